package org.seqbayes.censoring.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.internal.Draws;

/**
 * Data augmentation (Tanner and Wong, 1987) for exponential components in series. A sweep draws the hidden causes given the
 * rates, which are multinomial, and then the rates given the causes, which are gamma. Mean rates are Rao–Blackwellised.
 */
final class GibbsSampler {
    /** Each rate's gamma posterior, given only the failures of certain cause. */
    private final double[] shapes;

    private final double[] exposures;

    /** Each set of several candidates, and its failures. */
    private final List<int[]> candidates = new ArrayList<>();

    private final List<Long> failures = new ArrayList<>();
    private double correlationTime = 1;

    GibbsSampler(MaskedLifetimes data, Map<String, ? extends LifetimeBelief> priors) {
        List<String> causes = data.causes();
        shapes = new double[causes.size()];
        exposures = new double[causes.size()];
        double time = data.lifetimes().totalTime();
        for (int j = 0; j < shapes.length; j++) {
            LifetimeBelief prior = priors.get(causes.get(j));
            if (prior == null) {
                throw new IllegalArgumentException("cause '" + causes.get(j) + "' has no prior");
            }
            shapes[j] = prior.shape() + (double) data.certainFailures(causes.get(j));
            exposures[j] = prior.scale() + time;
            correlationTime = Math.max(
                    correlationTime, (prior.shape() + (double) data.possibleFailures(causes.get(j))) / shapes[j]);
        }
        data.patterns().forEach((mask, count) -> {
            if (Long.bitCount(mask) > 1) {
                candidates.add(IntStream.range(0, shapes.length)
                        .filter(j -> (mask >>> j & 1) != 0)
                        .toArray());
                failures.add(count);
            }
        });
    }

    /** Returns a bound on the sweeps between independent draws: the most information there could be over the least. */
    double correlationTime() {
        return correlationTime;
    }

    /** Returns the cost of a sweep, in draws. */
    double work() {
        return shapes.length
                + 5.0 * candidates.stream().mapToInt(set -> set.length).sum();
    }

    /** Writes the mean of each rate, then the share of draws in which it is the lowest. */
    void run(RandomGenerator random, int warmUp, int kept, double[] out) {
        double[] rates = new double[shapes.length];
        Arrays.fill(rates, 1);
        // Wins are counted and divided once, since a sum of rounded shares can pass 1.
        int[] wins = new int[shapes.length];
        for (int sweep = -warmUp; sweep < kept; sweep++) {
            double[] blamed = blame(random, rates);
            int best = 0;
            for (int j = 0; j < rates.length; j++) {
                rates[j] = Math.max(Draws.gamma(random, blamed[j]) / exposures[j], Double.MIN_NORMAL);
                best = rates[j] < rates[best] ? j : best;
                out[j] += sweep < 0 ? 0 : blamed[j] / exposures[j] / kept;
            }
            wins[best] += sweep < 0 ? 0 : 1;
        }
        for (int j = 0; j < wins.length; j++) {
            out[wins.length + j] = (double) wins[j] / kept;
        }
    }

    /** Deals each set's failures among its candidates in proportion to their rates; returns the posterior shapes. */
    private double[] blame(RandomGenerator random, double[] rates) {
        double[] blamed = shapes.clone();
        double[] sums = new double[rates.length];
        for (int set = 0; set < candidates.size(); set++) {
            int[] members = candidates.get(set);
            for (int i = 0; i < members.length; i++) {
                sums[i] = rates[members[i]] + (i == 0 ? 0 : sums[i - 1]);
            }
            double left = failures.get(set).doubleValue();
            for (int i = members.length - 1; i >= 0 && left > 0; i--) {
                double own = Draws.binomial(random, left, rates[members[i]] / sums[i]);
                blamed[members[i]] += own;
                left -= own;
            }
        }
        return blamed;
    }
}
