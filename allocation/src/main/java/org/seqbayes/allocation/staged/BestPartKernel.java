package org.seqbayes.allocation.staged;

import org.seqbayes.allocation.model.FactorMoments;

/**
 * {@link PairStages#firstPart} at a stage that follows the best fixed design, for a block of normal pairs. The steps are
 * those of {@link FactorMoments#bestPart}, in loops short and plain enough to become vector instructions.
 */
final class BestPartKernel {
    private final double noise;
    private final double otherNoise;
    private final double weight;

    /** The two components' weights together, before the stage and at the end. */
    private final double before;

    private final double all;
    private final double size;
    private final double rest;

    /** Takes the priors' moments, and a stage counted from 0 that is not the first. */
    BestPartKernel(PairStages plan, int stage, FactorMoments first, FactorMoments second) {
        noise = first.noise();
        otherNoise = second.noise();
        weight = first.weight();
        before = weight + second.weight() + plan.totals[stage - 1];
        size = plan.totals[stage] - plan.totals[stage - 1];
        rest = plan.totals[plan.totals.length - 1] - plan.totals[stage - 1];
        all = before + rest;
    }

    /** Writes the first component's part, given its tests so far; {@code mine} and {@code theirs} are working space. */
    void decide(double[] means, double[] otherMeans, double[] made, double[] mine, double[] theirs, double[] parts) {
        pull(noise, otherNoise, before - weight, -1, otherMeans, made, mine);
        pull(otherNoise, noise, weight, 1, means, made, theirs);
        roundDown(mine, theirs, made, parts);
        compare(mine, theirs, made, parts);
        share(mine, parts);
    }

    /** What a component's leftover variance counts for, when the other's weight is {@code base + sign·made}. */
    private void pull(double own, double other, double base, double sign, double[] means, double[] made, double[] out) {
        double end = all;
        for (int i = 0; i < out.length; i++) {
            out[i] = own * (means[i] * means[i] * end + other * (end / (base + sign * made[i]) - 1));
        }
    }

    private void roundDown(double[] mine, double[] theirs, double[] made, double[] parts) {
        double end = all;
        double start = weight;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Math.floor(end / (1 + Math.sqrt(theirs[i] / mine[i])) - start - made[i]);
        }
    }

    /** Leaves in {@code mine} a number that is positive if one more test is better. */
    private void compare(double[] mine, double[] theirs, double[] made, double[] parts) {
        double end = all;
        double start = weight;
        for (int i = 0; i < parts.length; i++) {
            double here = start + made[i] + parts[i];
            mine[i] = mine[i] * (end - here) * (end - here - 1) - theirs[i] * here * (here + 1);
        }
    }

    private void share(double[] gains, double[] parts) {
        double most = rest;
        double now = size;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Math.max(0, Math.min(most, parts[i] + Math.ceil(Math.max(0, Math.min(1, gains[i])))));
        }
        if (now < most) {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = Math.floor(parts[i] * now / most + 0.5);
            }
        }
    }
}
