package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * The units, or the test time, for which the limits of a B-life will be within a factor. The factor is the square root of the upper
 * limit over the lower, and the limits are those of {@link LifeDataAnalysis}. It varies from test to test, so it is simulated from a
 * rough shape and scale. This is the command {@code lifetest precision}.
 *
 * <pre>{@code
 * long units = PrecisionAnalysis.create().withShape(2).withScale(1000).withStopTime(800).withFactor(2).run().units();
 * }</pre>
 */
public final class PrecisionAnalysis {
    /** A simulated share above this is not given as a figure. */
    private static final double NEARLY_ALL = 0.999;

    private static final int USUAL_REPLICATIONS = 400;
    private static final int MAX_REPLICATIONS = 20_000;

    /** A quantile and its error need so many replications on each side. */
    private static final int FEWEST_BEYOND = 5;

    private final PrecisionOptions options;

    private PrecisionAnalysis(PrecisionOptions options) {
        this.options = options;
    }

    /** Returns the analysis with no option set. */
    public static PrecisionAnalysis create() {
        return new PrecisionAnalysis(new PrecisionOptions());
    }

    private PrecisionAnalysis with(Consumer<PrecisionOptions> change) {
        return new PrecisionAnalysis(Copyable.changed(options, change));
    }

    /** Sets the model: exponential, lognormal, or by default Weibull. */
    public PrecisionAnalysis withModel(LifeDistribution model) {
        Require.that(
                model != LifeDistribution.GAMMA && model != LifeDistribution.OTHER,
                "{withModel} must be one of exponential, weibull, lognormal, but is '%s'",
                Words.name(model));
        return with(next -> next.model = model);
    }

    /** Sets a guess of the Weibull shape, or of the lognormal's standard deviation of log life. The fit does not take it as known. */
    public PrecisionAnalysis withShape(double shape) {
        return with(next -> next.shape = Require.within("shape", shape, 0.1, 20));
    }

    /** Sets a guess of the Weibull scale, the lognormal median or the exponential mean. */
    public PrecisionAnalysis withScale(double scale) {
        return with(next -> next.scale = Require.within("scale", scale, 1e-100, 1e100));
    }

    /** Plans for the life by which this percentage has failed; the default is 10. */
    public PrecisionAnalysis withPercentile(double percentile) {
        Require.that(
                percentile > 0 && percentile < 100,
                "{percentile} must be above 0 and below 100, but is %s",
                percentile);
        return with(next -> next.percentile = percentile);
    }

    /** Sets the probability within the limits; the default is 0.95. */
    public PrecisionAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = Require.within("confidence", confidence, 0.5, 0.9999));
    }

    /** Sets the share of tests that must be within the factor; the default is 0.8. */
    public PrecisionAnalysis withTarget(double target) {
        return with(next -> next.target = Require.within("target", target, 0.01, 0.99));
    }

    /** Sets the factor to reach. Without it, the factor of a stated test is found. */
    public PrecisionAnalysis withFactor(double factor) {
        return with(next -> next.factor = Require.above("factor", factor, 1));
    }

    /** Sets the units on test. Without them, they are found. */
    public PrecisionAnalysis withUnits(long units) {
        return with(next -> next.units = Require.within("units", units, 1, PrecisionSearch.MAX_UNITS));
    }

    /** Sets the time at which the test stops. Without it, it is found from the units and the factor, or else every unit runs to failure. */
    public PrecisionAnalysis withStopTime(double stopTime) {
        return with(next -> next.stopTime = Require.positive("stopTime", stopTime));
    }

    /** Sets how the tests are simulated. */
    public PrecisionAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /**
     * Finds the test, or the precision of the one that was stated.
     *
     * @throws IllegalArgumentException if the planning values are incomplete, or the test would be beyond the limits on units and failures
     */
    public PrecisionPlan run() {
        boolean exponential = options.model == LifeDistribution.EXPONENTIAL;
        if (exponential) {
            Require.unused("withShape", options.shape, "with {withModel exponential}");
        }
        double shape =
                exponential ? 1 : Require.given("withShape", options.shape, "as a rough guess, to simulate the test");
        double scale = Require.given("withScale", options.scale, "as a rough guess, to simulate the test");
        long fewest = (long) Math.ceil(FEWEST_BEYOND / Math.min(options.target, 1 - options.target) - 1e-9);
        Simulation simulation = options.simulation.simulation(Math.max(USUAL_REPLICATIONS, fewest));
        Require.within("replications", simulation.replications(), fewest, MAX_REPLICATIONS);
        PrecisionSimulator simulator = new PrecisionSimulator(options, shape, scale, simulation);
        PrecisionSimulator.Outcome test = test(simulator);

        double size = (double) simulation.replications();
        Optional<Figure> chance = Optional.ofNullable(options.factor)
                .map(test::shareWithin)
                .map(share -> Figure.simulated(share, Math.sqrt(share * (1 - share) / size)));
        return new PrecisionPlan(new PrecisionPlan.Parts(
                options.percentile,
                options.confidence,
                options.target,
                test.units(),
                Double.isFinite(test.stopTime()) ? OptionalDouble.of(test.stopTime()) : OptionalDouble.empty(),
                (double) test.units() * simulator.failedBy(test.stopTime()),
                simulator.life(options.percentile / 100),
                factor(test),
                options.factor == null ? OptionalDouble.empty() : OptionalDouble.of(options.factor),
                chance,
                test.factors(),
                simulation,
                notes(shape, scale, simulator, test, simulation)));
    }

    private PrecisionSimulator.Outcome test(PrecisionSimulator simulator) {
        double stopTime = Objects.requireNonNullElse(options.stopTime, Double.POSITIVE_INFINITY);
        Long units = options.units;
        if (units == null) {
            return new PrecisionSearch(
                            simulator,
                            Require.given(
                                    "withFactor",
                                    options.factor,
                                    "to find the units; or give {withUnits} to find the factor"),
                            options.target)
                    .units(stopTime);
        }
        if (options.stopTime == null && options.factor != null) {
            return new PrecisionSearch(simulator, options.factor, options.target).stopTime(units);
        }
        Require.that(
                (double) units * simulator.failedBy(stopTime) <= PrecisionSearch.MAX_FAILURES,
                "this test expects more than the limit of %s failures",
                PrecisionSearch.MAX_FAILURES);
        return simulator.run(units, stopTime);
    }

    /** The standard error of a quantile is half the distance between the order statistics one binomial error to each side. */
    private Optional<Figure> factor(PrecisionSimulator.Outcome test) {
        double reach =
                Math.sqrt(options.target * (1 - options.target) / test.factors().size());
        double high = test.factor(options.target + reach);
        return Double.isFinite(high)
                ? Optional.of(
                        Figure.simulated(test.factor(options.target), (high - test.factor(options.target - reach)) / 2))
                : Optional.empty();
    }

    private List<Note> notes(
            double shape,
            double scale,
            PrecisionSimulator simulator,
            PrecisionSimulator.Outcome test,
            Simulation simulation) {
        Notes notes = new Notes();
        double unfit = 1 - test.shareWithin(Double.MAX_VALUE);
        if (unfit >= 0.05) {
            notes.warn(
                    Note.Kind.PLAN,
                    "%s such tests have too few failures to give both limits.",
                    unfit > NEARLY_ALL ? "Nearly all" : "About " + Words.percent(unfit) + " of");
        }
        if (simulator.life(options.percentile / 100) > LifeDataNotes.BEYOND * test.stopTime()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The test stops well before the B%s life, so its limits will be an extrapolation that rests on the model.",
                    options.percentile);
        }
        String guess = switch (options.model) {
            case EXPONENTIAL -> Words.fill("mean %s", scale);
            case WEIBULL, GAMMA, OTHER -> Words.fill("shape %s and scale %s", shape, scale);
            case LOGNORMAL -> Words.fill("log-sd %s and median %s", shape, scale);
        };
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are %s with %s. The plan rests on that guess, which the fit will not use; try others.",
                options.model,
                guess);
        notes.assume(
                Note.Kind.METHOD,
                "The factor is the square root of the upper limit over the lower. The limits need not be symmetric about the estimate.");
        notes.simulation(simulation);
        return notes.toList();
    }
}
