package org.seqbayes.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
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
 * <p>Keep to priors with a finite variance. Data are drawn from the family itself. Formulas must agree to six digits, and
 * draws to five standard errors. A failure names the law, the prior and the data.
 */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
public abstract class FamilyContract {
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

    private void check(String law, long seed, Consumer<Example> test) {
        var random = Simulation.stream(seed, 0);
        // Cubing favours the low end of each range, where priors are weak and mistakes show most.
        double[] parameters = IntStream.range(0, lowest.size())
                .mapToDouble(i -> lowest.get(i) + Math.pow(random.nextDouble(), 3) * (highest.get(i) - lowest.get(i)))
                .toArray();
        String input = family.name() + ":" + Arrays.toString(parameters);
        try {
            Example example = new Example(family, parameters, random);
            input += " with observations " + example.observations;
            test.accept(example);
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("Law broken: " + law + ". For " + input + ": " + e.getMessage(), e);
        }
    }

    /** Updating with a batch is updating with its observations one at a time, in any order. */
    @Property(seed = "1")
    public final void updatesAgreeInAnyOrder(@ForAll("seeds") long seed) {
        check("batch and sequential updating agree in any order", seed, UpdateLaws::anyOrder);
    }

    /** Empty data change nothing, and a belief is the prior with its parameters. */
    @Property(seed = "2")
    public final void emptyDataChangeNothing(@ForAll("seeds") long seed) {
        check("empty data change nothing", seed, UpdateLaws::emptyData);
    }

    /** The predictive distribution sums to one. */
    @Property(seed = "3")
    public final void predictiveSumsToOne(@ForAll("seeds") long seed) {
        check("the predictive sums to one", seed, DistributionLaws::predictiveMass);
    }

    /** The predictive is the ratio of marginal likelihoods, which are the likelihood averaged over the prior. */
    @Property(seed = "4")
    public final void predictiveIsARatioOfMarginals(@ForAll("seeds") long seed) {
        check("the predictive is the ratio of marginal likelihoods", seed, UpdateLaws::marginals);
    }

    /** The posterior is proportional to the prior times the likelihood. */
    @Property(seed = "5")
    public final void posteriorIsPriorTimesLikelihood(@ForAll("seeds") long seed) {
        check("the posterior is proportional to prior times likelihood", seed, UpdateLaws::proportional);
    }

    /** The posterior mean is a martingale. */
    @Property(seed = "6")
    public final void posteriorMeanIsAMartingale(@ForAll("seeds") long seed) {
        check("the posterior mean is a martingale", seed, UpdateLaws::martingale);
    }

    /** The variance expected after m observations is the variance times r/(r + m). */
    @Property(seed = "7")
    public final void varianceShrinksWithWeight(@ForAll("seeds") long seed) {
        check("the expected posterior variance follows r/(r + m)", seed, UpdateLaws::shrinkage);
    }

    /** Moments, density, tails, quantiles and draws describe one distribution. */
    @Property(seed = "8")
    public final void distributionsAreConsistent(@ForAll("seeds") long seed) {
        check("moments, tails, quantiles and draws agree", seed, DistributionLaws::consistent);
    }

    /** A larger total moves the posterior up in likelihood ratio. */
    @Property(seed = "9")
    public final void posteriorsAreOrdered(@ForAll("seeds") long seed) {
        check("posteriors are ordered by likelihood ratio", seed, UpdateLaws::ordered);
    }

    /** Parameters that are not finite, and data that cannot occur, throw {@link IllegalArgumentException}. */
    @Property(seed = "10")
    public final void badValuesAreRejected(@ForAll("seeds") long seed) {
        check("bad values are rejected", seed, UpdateLaws::badValues);
    }
}
