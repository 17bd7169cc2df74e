package org.seqbayes.selection.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/** Moves normal and Student's t posteriors to an origin among the contenders, so that a large common offset costs no more digits. */
public final class CentredNormals {
    /** The fewest doubles that must lie within one standard deviation of the gap between two contenders. */
    private static final double FEWEST_STEPS = 20;

    /** Groups this many standard deviations apart do not contend. */
    private static final double REACH = 8;

    private CentredNormals() {}

    /** Returns about how far the rounding of their centres may move a probability of being best; 0 for other posteriors. */
    public static double roundingError(List<? extends Distribution> posteriors, int sign) {
        if (!posteriors.stream().allMatch(Distributions::isBellShaped)) {
            return 0;
        }
        List<Distribution> contenders = contenders(posteriors, sign);
        Distribution leader = contenders.get(0);
        // The normal density is at most 0.4, and each of two means may be off by one step.
        return contenders.stream()
                .skip(1)
                .mapToDouble(rival -> 0.8 * Math.ulp(Distributions.centre(leader)) / gapSd(leader, rival))
                .max()
                .orElse(0);
    }

    static List<Distribution> of(List<? extends Distribution> normals, int sign) {
        List<Distribution> contenders = contenders(normals, sign);
        double origin =
                Distributions.centre(Collections.min(contenders, Comparator.comparingDouble(Distributions::scale)));
        Require.that(
                roundingError(normals, sign) <= 0.8 / FEWEST_STEPS,
                "means near %s can be compared only if their difference has a standard deviation of %s or more; subtract a common offset from the data and the prior",
                origin,
                Numbers.rounded(FEWEST_STEPS * Math.ulp(origin), 2));
        return normals.stream()
                .map(normal -> Distributions.shifted(normal, -origin))
                .toList();
    }

    /** Returns the leader, and after it those that might beat it. */
    private static List<Distribution> contenders(List<? extends Distribution> normals, int sign) {
        List<Distribution> sorted = new ArrayList<>(normals);
        sorted.sort(Comparator.comparingDouble(normal -> -sign * Distributions.centre(normal)));
        Distribution leader = sorted.get(0);
        double slack = 2 * Math.ulp(Distributions.centre(leader));
        return sorted.stream()
                .filter(rival -> Math.abs(Distributions.centre(leader) - Distributions.centre(rival))
                        <= REACH * gapSd(leader, rival) + slack)
                .toList();
    }

    private static double gapSd(Distribution one, Distribution other) {
        return Math.hypot(Distributions.scale(one), Distributions.scale(other));
    }
}
