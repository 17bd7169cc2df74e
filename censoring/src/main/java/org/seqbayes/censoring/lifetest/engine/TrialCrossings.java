package org.seqbayes.censoring.lifetest.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The first-passage probabilities of Bernoulli trials through a {@link BoundaryTable}, by the direct method of Aroian (1968). */
public final class TrialCrossings {
    private final double[] accepted;
    private final double[] rejected;
    private double trials;

    /** Takes a table in whole trials. A failure that rejects is counted before an acceptance at the same trial. */
    public TrialCrossings(BoundaryTable table, double reliability) {
        int rows = table.rows();
        accepted = new double[rows + 1];
        rejected = new double[rows + 1];
        // The test is running with at least `fewest` failures, and at most `most`.
        double[] running = new double[rows];
        running[0] = 1;
        int fewest = 0;
        int most = 0;
        for (int trial = 1; fewest <= most; trial++) {
            double failing = 0;
            for (int failures = fewest; failures <= most; failures++) {
                double mass = running[failures];
                trials += mass;
                running[failures] = mass > 1e-280 ? mass * reliability + failing : failing;
                failing = mass * (1 - reliability);
            }
            if (most + 1 == rows || trial <= table.rejectBy(most + 1)) {
                rejected[most + 1] += failing;
            } else {
                running[++most] = failing;
            }
            for (; fewest <= most && trial >= table.acceptAt(fewest); fewest++) {
                accepted[fewest] = running[fewest];
            }
        }
    }

    /** Returns the probability of accepting. */
    public double acceptProbability() {
        return Math.min(1, Arrays.stream(accepted).sum());
    }

    /** Returns the probability of rejecting. */
    public double rejectProbability() {
        return Math.min(1, Arrays.stream(rejected).sum());
    }

    /** Returns the probabilities of ending after 0, 1, … failures. */
    public List<Double> failureDistribution() {
        return IntStream.range(0, accepted.length)
                .mapToObj(k -> accepted[k] + rejected[k])
                .toList();
    }

    /** Returns the mean trials at the end. */
    public double expectedTrials() {
        return trials;
    }
}
