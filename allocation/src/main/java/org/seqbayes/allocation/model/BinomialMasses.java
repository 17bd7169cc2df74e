package org.seqbayes.allocation.model;

/** The probabilities of each number of successes in a batch of pass/fail tests. */
public final class BinomialMasses {
    private BinomialMasses() {}

    /** Returns them under a beta belief: the beta-binomial distribution. */
    public static double[] predicted(int tests, double successes, double failures) {
        return byRatios(tests, successes, failures, 1);
    }

    /** Returns them at a known probability. */
    public static double[] known(int tests, double probability) {
        return byRatios(tests, probability, 1 - probability, 0);
    }

    /** Works outwards from the mean by the ratio of neighbours, so that nothing overflows; a success adds {@code step}. */
    private static double[] byRatios(int tests, double successes, double failures, int step) {
        double[] masses = new double[tests + 1];
        int start = (int) Math.round(tests * (successes / (successes + failures)));
        masses[start] = 1;
        double sum = 1;
        for (int k = start; k < tests; k++) {
            masses[k + 1] = masses[k]
                    * ((tests - k) * (successes + step * k) / ((k + 1) * (failures + step * (tests - k - 1))));
            sum += masses[k + 1];
        }
        for (int k = start; k > 0; k--) {
            masses[k - 1] = masses[k]
                    * (k * (failures + step * (tests - k)) / ((tests - k + 1) * (successes + step * (k - 1))));
            sum += masses[k - 1];
        }
        for (int k = 0; k <= tests; k++) {
            // Products of smaller masses would be subnormal, which is slow.
            masses[k] = masses[k] > 1e-90 * sum ? masses[k] / sum : 0;
        }
        return masses;
    }
}
