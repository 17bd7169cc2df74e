package org.seqbayes.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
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
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.validation.Laws.Law;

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
 * <p>Keep to priors with a finite variance. Data are drawn from the family itself. Formulas must agree to six digits, and
 * draws to five standard errors. A law that needs a {@link org.seqbayes.core.Capability} applies only to priors that have it.
 * A failure names the most basic law that broke, the prior and the data; properties that fail in its wake are reported as skipped.
 */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
@AddLifecycleHook(value = Laws.SkipConsequences.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class FamilyContract {
    private static final String SEED = "1";
    private static final Predicate<Example> BY_TOTAL = Example::totalSuffices;
    private static final Predicate<Example> LINEAR = Example::isLinear;

    private static final Laws<Example> LAWS = new Laws<>(List.of(
            new Law<>(
                    "empty",
                    "each prior in the ranges can be made and drawn from",
                    example -> Example.across(example.prior)),
            new Law<>("empty", "empty data change nothing", UpdateLaws::emptyData),
            new Law<>("empty", "a belief is the prior with its parameters", UpdateLaws::remade),
            new Law<>("order", "batch and sequential updating agree in any order", UpdateLaws::anyOrder),
            new Law<>("summaries", "a total that does not suffice is refused", DataLaws::totals),
            new Law<>("summaries", "a sample or its summary gives what its observations give", DataLaws::summaries),
            new Law<>("consistent", "moments, tails, quantiles and draws agree", DistributionLaws::consistent),
            new Law<>(
                    "martingale",
                    "samples have the stated mean, so that the posterior mean is a martingale",
                    UpdateLaws::unbiased),
            new Law<>("ordered", "posteriors are ordered by likelihood ratio", BY_TOTAL, UpdateLaws::ordered),
            new Law<>("summaries", "the posterior's moments match quadrature", BY_TOTAL.negate(), DataLaws::moments),
            new Law<>(
                    "proportional",
                    "the posterior is proportional to prior times likelihood",
                    UpdateLaws::proportional),
            new Law<>(
                    "shrinkage",
                    "the weight r of r/(r + m) is an observation's expected variance over the belief's",
                    UpdateLaws::weight),
            new Law<>(
                    "martingale",
                    "the posterior mean is a martingale, linear in the total",
                    LINEAR,
                    UpdateLaws::linear),
            new Law<>("shrinkage", "the expected posterior variance follows r/(r + m)", LINEAR, UpdateLaws::shrinkage),
            new Law<>("predictive", "the predictive sums to one", DistributionLaws::predictiveMass),
            new Law<>(
                    "shrinkage",
                    "the predictive has the variance of a future total",
                    DistributionLaws::predictiveVariance),
            new Law<>(
                    "marginals",
                    "the predictive is the ratio of marginal likelihoods",
                    BY_TOTAL,
                    UpdateLaws::marginals),
            new Law<>(
                    "marginals",
                    "the predictive is the ratio of marginal likelihoods",
                    BY_TOTAL.negate(),
                    UpdateLaws::nextObservation),
            new Law<>(
                    "censoring",
                    "failures and total time on test give the censored likelihood, or are refused",
                    DataLaws::takesCensoredData,
                    DataLaws::censored),
            new Law<>(
                    "censoring",
                    "a LifetimeBelief is the inverse gamma of its shape and scale",
                    example -> example.prior instanceof LifetimeBelief,
                    DataLaws::shapeAndScale),
            new Law<>("bad", "bad values are rejected", UpdateLaws::badValues)));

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
        LAWS.check(
                property,
                family.name() + ":" + Arrays.toString(parameters),
                () -> new Example(family, parameters, Simulation.stream(seed, 1)));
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
}
