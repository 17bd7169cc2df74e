package org.seqbayes.censoring.models;

import java.util.Collection;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Finds values that scatter too little to be lifetimes, by Menon's (1963) estimate of the Weibull shape, which has no upper limit. */
public final class MeasurementCheck {
    /** Even lives that end by wear rarely have a Weibull shape above this. */
    private static final double STEEPEST_LIFE = 8;

    /** With fewer degrees of freedom, real lives often lie that close together by chance. */
    private static final int FEWEST_DEGREES = 3;

    private MeasurementCheck() {}

    /** Warns of such values, if none is censored. The logarithm of a Weibull life has the standard deviation π/(√6·shape). */
    public static void warn(Notes notes, Collection<Lifetimes> groups) {
        double squares = 0;
        double degrees = 0;
        for (Lifetimes group : groups) {
            if (group.survivors() > 0 || group.entries().stream().anyMatch(entry -> entry.time() == 0)) {
                return;
            }
            double mean = group.entries().stream()
                            .mapToDouble(entry -> (double) entry.failures() * Math.log(entry.time()))
                            .sum()
                    / (double) Math.max(1, group.failures());
            if (group.entries().size() > 1) {
                squares += group.entries().stream()
                        .mapToDouble(entry -> (double) entry.failures() * Math.pow(Math.log(entry.time()) - mean, 2))
                        .sum();
                degrees += (double) (group.failures() - 1);
            }
        }
        double shape = Math.PI * Math.sqrt(degrees / (6 * squares));
        if (degrees >= FEWEST_DEGREES && shape > STEEPEST_LIFE) {
            notes.warn(
                    Note.Kind.READING,
                    "The values were read as lifetimes, but their Weibull shape, about %s, is far above that of real lives. If they are measurements, give {withData measurements}.",
                    Numbers.rounded(shape, 2));
        }
    }
}
