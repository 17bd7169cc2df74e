package org.seqbayes.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.seqbayes.core.Family;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;

/**
 * Seeded jqwik properties for a family. Extend it in a test class, and give it a range for each parameter of the prior:
 *
 * <pre>{@code
 * class GeometricTest extends FamilyContract {
 *     GeometricTest() {
 *         super(new Geometric(), List.of(1.0, 3.0), List.of(40.0, 40.0));
 *     }
 * }
 * }</pre>
 *
 * <p>The family may be an {@code ExponentialFamily}, a {@code MultiparameterFamily} or one whose beliefs are written by hand; for the last,
 * keep to priors with a finite variance. Data are drawn from the family itself. Formulas must agree to six digits, and draws to five
 * standard errors. A property that applies to none of the priors tried is reported as skipped, with what it needs.
 * A failure names the most basic law that broke, the prior and the data; properties that fail in its wake are reported as skipped.
 */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
@AddLifecycleHook(value = Laws.SkipConsequences.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
@AddLifecycleHook(value = Coverage.SkipUnchecked.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class FamilyContract {
    private static final String SEED = "1";

    /** The priors on which each theorem is tried. They are the first of those that the other properties see. */
    private static final int THEOREM_TRIES = 3;

    /** Which laws applied. jqwik makes a new contract for each property. */
    final Coverage coverage = new Coverage();

    private final Family family;
    private final List<Double> lowest;
    private final List<Double> highest;

    /** Takes the family, and the lowest and highest value to try for each of its parameters. */
    protected FamilyContract(Family family, List<Double> lowest, List<Double> highest) {
        int count = family.parameterNames().size();
        Require.that(
                lowest.size() == count && highest.size() == count,
                "each of %s needs a lowest and a highest value",
                family.parameterNames());
        this.family = family;
        this.lowest = List.copyOf(lowest);
        this.highest = List.copyOf(highest);
    }

    /** Returns the seeds from which priors and data are drawn. */
    @Provide
    public final Arbitrary<Long> seeds() {
        return Arbitraries.longs().withoutEdgeCases();
    }

    private void check(String property, long seed) {
        var random = Simulation.stream(seed, 0);
        // Cubing favours the low end of each range, where priors are weak and mistakes show most.
        double[] parameters = IntStream.range(0, lowest.size())
                .mapToDouble(i -> lowest.get(i) + Math.pow(random.nextDouble(), 3) * (highest.get(i) - lowest.get(i)))
                .toArray();
        FamilyLaws.ALL.check(
                property,
                family.name() + ":" + Arrays.toString(parameters),
                () -> new Example(family, parameters, Simulation.stream(seed, 1)),
                coverage);
    }

    /** Updating with a batch is updating with its observations one at a time, in any order. */
    @Property(seed = SEED)
    public final void updatesAgreeInAnyOrder(@ForAll("seeds") long seed) {
        check("order", seed);
    }

    /** Empty data change nothing, and a belief is the prior with its parameters. */
    @Property(seed = SEED)
    public final void emptyDataChangeNothing(@ForAll("seeds") long seed) {
        check("empty", seed);
    }

    /** The predictive distribution sums to one. */
    @Property(seed = SEED)
    public final void predictiveSumsToOne(@ForAll("seeds") long seed) {
        check("predictive", seed);
    }

    /** The predictive is the ratio of marginal likelihoods, which are the likelihood averaged over the prior. */
    @Property(seed = SEED)
    public final void predictiveIsARatioOfMarginals(@ForAll("seeds") long seed) {
        check("marginals", seed);
    }

    /** The posterior is proportional to the prior times the likelihood. */
    @Property(seed = SEED)
    public final void posteriorIsPriorTimesLikelihood(@ForAll("seeds") long seed) {
        check("proportional", seed);
    }

    /** The posterior mean is a martingale. */
    @Property(seed = SEED)
    public final void posteriorMeanIsAMartingale(@ForAll("seeds") long seed) {
        check("martingale", seed);
    }

    /** The variance expected after m observations is the variance times r/(r + m), if updating is linear. */
    @Property(seed = SEED)
    public final void varianceShrinksWithWeight(@ForAll("seeds") long seed) {
        check("shrinkage", seed);
    }

    /** Moments, density, tails, quantiles and draws describe one distribution. */
    @Property(seed = SEED)
    public final void distributionsAreConsistent(@ForAll("seeds") long seed) {
        check("consistent", seed);
    }

    /** A larger total moves the posterior up in likelihood ratio, if the total suffices. */
    @Property(seed = SEED)
    public final void posteriorsAreOrdered(@ForAll("seeds") long seed) {
        check("ordered", seed);
    }

    /** Parameters that are not finite, and data that cannot occur, throw {@link IllegalArgumentException}. */
    @Property(seed = SEED)
    public final void badValuesAreRejected(@ForAll("seeds") long seed) {
        check("bad", seed);
    }

    /** A sample, its summary and its total give the posterior of its single observations, but the last two may be refused. */
    @Property(seed = SEED)
    public final void summariesLoseNothing(@ForAll("seeds") long seed) {
        check("summaries", seed);
    }

    /** A belief that takes failures and total time on test gives the posterior of the censored likelihood. */
    @Property(seed = SEED)
    public final void censoredDataMatchTheirLikelihood(@ForAll("seeds") long seed) {
        check("censoring", seed);
    }

    /**
     * The draws of an exponential family lie in its support, and their statistic has the mean A′(η) and the variance A″(η).
     *
     * @since 1.2
     */
    @Property(seed = SEED)
    public final void drawsFollowTheLogPartition(@ForAll("seeds") long seed) {
        check("draws", seed);
    }

    /**
     * The estimand of an exponential family rises or falls strictly with η, out to the prior's tails of 0.1 %.
     *
     * @since 1.2
     */
    @Property(seed = SEED)
    public final void estimandIsMonotone(@ForAll("seeds") long seed) {
        check("estimand", seed);
    }

    /**
     * The exact law of the sum that an exponential family states is the law of the total of its draws.
     *
     * @since 1.2
     */
    @Property(seed = SEED)
    public final void lawOfTheSumMatchesTheDraws(@ForAll("seeds") long seed) {
        check("sum", seed);
    }

    /**
     * A closed form that an exponential family returns from {@code prior} is updated as its log-partition function says.
     *
     * @since 1.2
     */
    @Property(seed = SEED)
    public final void closedFormIsTheGeneralPosterior(@ForAll("seeds") long seed) {
        check("closed form", seed);
    }

    /**
     * With several parameters, a truth drawn from the prior ranks among the draws of its posterior as one of them would: simulation-based
     * calibration.
     *
     * @since 1.2
     */
    @Property(seed = SEED)
    public final void posteriorDrawsAreCalibrated(@ForAll("seeds") long seed) {
        check("calibrated", seed);
    }

    /**
     * With one parameter, data that speak for a larger value never lower a group's probability of being the best, to 1e-5.
     *
     * @since 1.2
     */
    @Property(seed = SEED, tries = THEOREM_TRIES)
    public final void selectionIsMonotone(@ForAll("seeds") long seed) {
        check("monotone", seed);
    }

    /**
     * After a large sample the truth lies between the posterior's tails of 1e-6, and four times the data take at least a quarter off the
     * posterior's width.
     *
     * @since 1.2
     */
    @Property(seed = SEED, tries = THEOREM_TRIES)
    public final void posteriorIsConsistent(@ForAll("seeds") long seed) {
        check("converges", seed);
    }

    /**
     * In an exponential family, the posterior after a large sample is normal to 0.03 in probability. With one parameter, its variance is
     * that of the Fisher information to 5 %.
     *
     * @since 1.2
     */
    @Property(seed = SEED, tries = THEOREM_TRIES)
    public final void posteriorTendsToNormal(@ForAll("seeds") long seed) {
        check("normal", seed);
    }

    /**
     * With a linear update and a large budget, the three-stage design leaves the product of two means with a variance within 5 % of the
     * least that any design can.
     *
     * @since 1.2
     */
    @Property(seed = SEED, tries = THEOREM_TRIES)
    public final void threeStageDesignIsEfficient(@ForAll("seeds") long seed) {
        check("efficient", seed);
    }

    /**
     * A selection with a guaranteed error of 10 % errs no more often, to four standard errors, at a tie and at a gap just beyond the
     * indifference.
     *
     * @since 1.2
     */
    @Property(seed = SEED, tries = THEOREM_TRIES)
    public final void guaranteeHoldsItsErrorRate(@ForAll("seeds") long seed) {
        check("guarantee", seed);
    }
}
