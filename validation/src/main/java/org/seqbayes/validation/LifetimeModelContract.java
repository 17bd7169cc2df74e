package org.seqbayes.validation;

import static org.seqbayes.validation.Example.equal;
import static org.seqbayes.validation.Example.holds;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.validation.Laws.Law;
import org.seqbayes.validation.Laws.Need;

/**
 * Seeded jqwik properties for a lifetime model. Extend it in a test class, and give it a range of mean lives:
 *
 * <pre>{@code
 * class GammaLivesTest extends LifetimeModelContract {
 *     GammaLivesTest() {
 *         super(LifetimeModel.gamma(3), 0.01, 1e6);
 *     }
 * }
 * }</pre>
 *
 * <p>Tolerances and failures are as in {@link FamilyContract}.
 */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
@AddLifecycleHook(value = Laws.SkipConsequences.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class LifetimeModelContract {
    private static final String SEED = "1";
    private static final List<Double> LEVELS = List.of(1e-4, 0.05, 0.3, 0.6, 0.95, 0.9999);

    private static final Laws<Lives> LAWS = new Laws<>(List.of(
            new Law<>("tails", "lives are continuous and never negative", Lives::positive),
            new Law<>("tails", "density, tails, quantiles and draws agree", Lives::consistent),
            new Law<>("mean", "the mean life is as stated", Lives::meanAsStated),
            new Law<>("growth", "lives grow with the mean", Lives::grow),
            new Law<>(
                    "clock",
                    "the clock makes lives exponential",
                    new Need<>("a clock", Lives::hasClock),
                    Lives::exponentialOnClock)));

    private final LifetimeModel model;
    private final double shortest;
    private final double longest;

    /** Takes the model, with its shape if it needs one, and the shortest and longest mean life to try. */
    protected LifetimeModelContract(LifetimeModel model, double shortest, double longest) {
        Require.that(!model.needsShape(), "the %s model needs its shape before it can be checked", model.name());
        Require.that(
                shortest > 0 && shortest < longest && Double.isFinite(longest),
                "the mean lives must be finite and rise from above 0, but run from %s to %s",
                shortest,
                longest);
        this.model = model;
        this.shortest = shortest;
        this.longest = longest;
    }

    /** Returns the seeds from which mean lives are drawn. */
    @Provide
    public final Arbitrary<Long> seeds() {
        return Arbitraries.longs().withoutEdgeCases();
    }

    private void check(String property, long seed) {
        LAWS.check(property, model.name(), () -> {
            RandomGenerator random = Simulation.stream(seed, 0);
            double mean = shortest * Math.pow(longest / shortest, random.nextDouble());
            return new Lives(model, mean, mean * Math.pow(longest / mean, random.nextDouble()), random);
        });
    }

    /** Lives are continuous and never negative, and their density, tails, quantiles and draws describe one distribution. */
    @Property(seed = SEED)
    public final void tailsAreConsistent(@ForAll("seeds") long seed) {
        check("tails", seed);
    }

    /** The distribution has the mean life that was asked for. */
    @Property(seed = SEED)
    public final void meanIsAsStated(@ForAll("seeds") long seed) {
        check("mean", seed);
    }

    /** A longer mean life lowers the reliability at no age. */
    @Property(seed = SEED)
    public final void livesGrowWithTheMean(@ForAll("seeds") long seed) {
        check("growth", seed);
    }

    /** A clock, if there is one, starts at 0 and makes lives exponential. */
    @Property(seed = SEED)
    public final void clockMakesLivesExponential(@ForAll("seeds") long seed) {
        check("clock", seed);
    }

    private record Lives(LifetimeModel model, double mean, double longer, RandomGenerator random) {
        void positive() {
            Distribution life = model.at(mean);
            holds(!life.isDiscrete(), "the distribution is discrete");
            holds(life.lowest() >= 0, "lives start at " + life.lowest());
        }

        void consistent() {
            Distribution life = model.at(mean);
            DistributionLaws.agree("the life", life, random);
            for (double tail : new double[] {1e-3, 1e-6}) {
                equal("the probability below the quantile at " + tail, life.cdf(life.quantile(tail)), tail);
                equal(
                        "the probability above the upper quantile at " + tail,
                        life.survival(life.upperQuantile(tail)),
                        tail);
            }
        }

        void meanAsStated() {
            Distribution life = model.at(mean);
            equal("the mean by quadrature", Distributions.expectation(life, age -> age, 1e-9), mean);
            equal("the distribution's mean()", life.mean(), mean);
        }

        void grow() {
            for (double level : LEVELS) {
                double age = model.at(mean).quantile(level);
                holds(
                        model.at(longer).cdf(age) <= level * (1 + 1e-6),
                        "more units fail by age " + age + " at the mean life " + longer);
            }
        }

        boolean hasClock() {
            return model.clock().isPresent();
        }

        /** Lives are exponential on the clock if it is proportional to their cumulative hazard. */
        void exponentialOnClock() {
            DoubleUnaryOperator clock = model.clock().orElseThrow();
            Distribution life = model.at(mean);
            equal("the clock at age 0", clock.applyAsDouble(0), 0);
            double clockMean = clock.applyAsDouble(life.quantile(0.5)) / Math.log(2);
            holds(clockMean > 0 && Double.isFinite(clockMean), "the mean life on the clock is " + clockMean);
            for (double level : LEVELS) {
                double age = life.quantile(level);
                equal("the clock at age " + age, clock.applyAsDouble(age), -clockMean * Math.log1p(-level));
            }
        }

        @Override
        public String toString() {
            return "lives of mean " + mean;
        }
    }
}
