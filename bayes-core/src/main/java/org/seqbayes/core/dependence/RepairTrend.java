package org.seqbayes.core.dependence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;

/**
 * The test of MIL-HDBK-189 that repairs come at a steady rate. Then 2·Σ ln(T/t), over the repairs at times t of systems that were watched
 * until T, is chi-squared on two degrees of freedom for each repair. One that ends its system's record does not count.
 */
public final class RepairTrend {
    private final List<Double> ends = new ArrayList<>();
    private double logs;
    private double counted;
    private double repairs;

    /** Adds a system that was watched for some time. */
    public void addSystem(double end) {
        ends.add(end);
    }

    /** Adds repairs of the last system, at a time from the start of its record. */
    public void addRepairs(double time, long count) {
        double end = ends.get(ends.size() - 1);
        repairs += (double) count;
        if (time > 0 && time < end) {
            logs += (double) count * Math.log(end / time);
            counted += (double) count;
        }
    }

    /** Returns the two-sided p-value. */
    double pValue() {
        if (counted == 0) {
            return 1;
        }
        Distribution steady = Distributions.gamma(counted, 1);
        return 2 * Math.min(steady.cdf(logs), steady.survival(logs));
    }

    /** Warns of each group with a trend, and gives its current MTBF under the power-law process of Crow (1974). */
    public static void check(Map<String, RepairTrend> groups, Notes notes) {
        groups.forEach((name, trend) -> {
            if (trend.pValue() < Check.LEVEL / groups.size()) {
                double power = trend.repairs / trend.logs;
                double longest = Collections.max(trend.ends);
                double systems = trend.ends.stream()
                        .mapToDouble(end -> Math.pow(end / longest, power))
                        .sum();
                Check.ofModel()
                        .failsIf(
                                true,
                                "The repairs%s show a trend (%s): they come ever %s often, but these figures take a steady rate. By a power law, the MTBF is now about %s.",
                                groups.size() > 1 ? " of " + name : "",
                                Check.quote(trend.pValue()),
                                power > 1 ? "more" : "less",
                                Numbers.rounded(longest * systems / (power * trend.repairs), 3))
                        .make(notes);
            }
        });
    }
}
