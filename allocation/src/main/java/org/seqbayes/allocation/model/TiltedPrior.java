package org.seqbayes.allocation.model;

import java.util.random.RandomGenerator;

/**
 * Importance sampling of the true means. A risk can come almost wholly from rare draws of the prior: all parts good in a
 * long series, all parts bad in a parallel group. So most draws are from the prior times g, the square of the system's
 * mean η or of 1 − η, and the rest from the prior itself: a defensive mixture (Hesterberg 1995).
 *
 * <p>The weight is that of the data and not of the draw, and so needs only E[g | data]. That is at least the posterior
 * variance of η, so a weighted risk is bounded.
 */
public final class TiltedPrior {
    private static final double UNTILTED_SHARE = 0.25;

    private final BeliefState start;
    private final Tilt tilt;
    private final double priorMean;

    /** A function g of the true means, by which the prior is multiplied. */
    interface Tilt {
        /** Returns E[g] in a state, whose fixed risk is given. */
        double mean(BeliefState state, FixedDesignRisk risk);

        /** Draws true means, and one minus each, from the prior times g. */
        void draw(RandomGenerator random, double[] means, double[] complements);
    }

    /** Takes a problem, whose budget does not matter. */
    public TiltedPrior(DecisionProblem problem) {
        start = problem.start();
        tilt = problem.passFail ? new StructureTilt(start) : new ProductTilt(problem);
        priorMean = tilt.mean(start, start.fixedRisk());
    }

    /** Draws true means, and one minus each. */
    public void draw(RandomGenerator random, double[] means, double[] complements) {
        if (random.nextDouble() < UNTILTED_SHARE) {
            start.draw(random, means, complements);
        } else {
            tilt.draw(random, means, complements);
        }
    }

    /** Returns the weight of anything that depends only on the data behind a state, whose fixed risk is given. */
    public double weight(BeliefState state, FixedDesignRisk risk) {
        return weight(tilt.mean(state, risk));
    }

    /** Returns the weight of a draw for pass/fail components, given the system with those means known. */
    public double weightOfDraw(FixedDesignRisk known) {
        return weight(start, known);
    }

    private double weight(double posteriorMean) {
        return 1 / (UNTILTED_SHARE + (1 - UNTILTED_SHARE) * (posteriorMean / priorMean));
    }
}
