package org.example;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Priors;
import org.seqbayes.core.exponential.MultiparameterFamily;
import org.seqbayes.core.exponential.Support;

/** Ratings of 1, 2 or 3 stars, with a Dirichlet prior on their probabilities. Groups are ranked by the mean rating. */
public final class Ratings extends MultiparameterFamily {
    private static final Estimand SCORE = Estimand.of("mean rating", p -> p[0] + 2 * p[1] + 3 * p[2]);

    public Ratings() {
        super("ratings", List.of("ones", "twos", "threes"), Support.wholeNumbers(1, 3), SCORE);
    }

    @Override
    protected double[] statistic(double stars) {
        return new double[] {stars == 1 ? 1 : 0, stars == 2 ? 1 : 0, stars == 3 ? 1 : 0};
    }

    @Override
    protected double[] drawParameters(double[] counts, RandomGenerator random) {
        double[] gammas = Arrays.stream(counts)
                .map(count -> Priors.gamma(count, 1).distribution().draw(random))
                .toArray();
        double sum = gammas[0] + gammas[1] + gammas[2];
        return new double[] {gammas[0] / sum, gammas[1] / sum, gammas[2] / sum};
    }

    @Override
    protected double draw(double[] p, RandomGenerator random) {
        double uniform = random.nextDouble();
        return uniform < p[0] ? 1 : (uniform < p[0] + p[1] ? 2 : 3);
    }
}
