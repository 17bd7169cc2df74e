package org.seqbayes.censoring.demonstration;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.models.ClockLikelihood;
import org.seqbayes.censoring.models.EarlierPrior;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;

/**
 * A demonstration whose shape has a prior. The requirement and any prior on a life mean the same at every shape, so each risk is an
 * average over the demonstrations at a few shapes. Only a test to a time on the clock can be run without knowing the shape.
 */
final class UncertainShape {
    /** The shapes are the prior's quantiles at equally spaced normal scores, weighted by the trapezoid rule. */
    private static final int SHAPES = 21;

    private static final double REACH = 4;

    /** The demonstration at one shape, with that shape's probability. */
    record Case(double share, DemonstrationOptions options) {}

    private UncertainShape() {}

    /** Returns the options at the likeliest of the shapes, which carry those at the others. */
    static DemonstrationOptions resolve(DemonstrationOptions options, Prior prior) {
        String situation = "with {withShapePrior}";
        Require.unused("withShape", options.shape, situation);
        Require.that(
                options.prior == null,
                "{withPrior} is on scale^shape, which has no meaning while the shape is unknown; give {withLifePrior}");
        Require.that(
                (options.type == null || options.type == Demonstration.Type.TIME)
                        && options.totalTime == null
                        && options.boundaries == null
                        && options.maxTotalTime == null,
                "{withShapePrior} needs a test to a time on the clock, {withType time}, since a total time depends on the shape");
        Require.that(!options.weighsCosts(), "the cheapest test needs a known {withShape}, not {withShapePrior}");
        Require.that(
                options.risk != Demonstration.Risk.WORST,
                "{withRisk worst} needs a known {withShape}; with {withShapePrior} the risks are averages");
        Require.unused("withFailureDistribution", options.failureDistribution, situation);
        Require.unused("withEndedBy", !options.endedBy.isEmpty(), situation);
        LifetimeModel model = Objects.requireNonNullElse(options.model, LifetimeModel.weibull());
        Require.that(model.needsShape(), "{withShapePrior} has no use with %s lifetimes; leave it out", model.name());
        ShapePrior range = ShapePrior.of(model, prior);
        Distribution shapes =
                prior.density().orElseGet(() -> prior.conjugateBelief().distribution());
        DoubleUnaryOperator at = score -> Doubles.constrainToRange(
                shapes.quantile(LogLife.NORMAL.cdf(score)),
                Math.exp(range.from()) * (1 + 1e-9),
                Math.exp(range.to()) * (1 - 1e-9));
        double[] scores = IntStream.range(0, SHAPES)
                .mapToDouble(node -> REACH * (2.0 * node / (SHAPES - 1) - 1))
                .toArray();
        List<DemonstrationOptions> all = Arrays.stream(scores)
                .mapToObj(score -> atShape(options, at.applyAsDouble(score)))
                .toList();
        DoubleUnaryOperator evidence = evidence(options, model);
        double[] logs = Arrays.stream(scores)
                .map(score -> evidence.applyAsDouble(at.applyAsDouble(score)) - score * score / 2)
                .toArray();
        double top = Doubles.max(logs);
        double total = Arrays.stream(logs).map(log -> Math.exp(log - top)).sum();
        return Copyable.changed(
                all.get(Doubles.indexOf(logs, top)),
                next -> next.atShapes = IntStream.range(0, SHAPES)
                        .mapToObj(node -> new Case(Math.exp(logs[node] - top) / total, all.get(node)))
                        .toList());
    }

    private static DemonstrationOptions atShape(DemonstrationOptions options, double shape) {
        DemonstrationOptions known = TestPrior.atKnownShape(Copyable.changed(options, next -> {
            next.shape = shape;
            next.risk = null;
        }));
        return Copyable.changed(
                known, next -> next.risk = known.prior == null ? options.risk : Demonstration.Risk.AVERAGE);
    }

    /** Returns the log-likelihood of a shape in any earlier lives, at their weight. */
    private static DoubleUnaryOperator evidence(DemonstrationOptions options, LifetimeModel model) {
        EarlierData earlier = options.earlier;
        if (earlier == null || earlier.weight() == 0 || !(earlier.source() instanceof DataSource source)) {
            return shape -> 0;
        }
        ScalePrior prior = new EarlierPrior(
                LifePrior.of(Prior.ofLife(options.lifePrior.get(0), options.lifePrior.get(1)), options.lifeRequired()),
                new LifeLikelihood(
                        model, Inspections.of(source.pooledLifetimes().data().allEvents())),
                earlier.weight());
        return shape -> prior.update(ClockLikelihood.of(LifeLaw.of(model, shape), Statistic.NONE))
                .logEvidence();
    }

    /** Returns a test as it goes under a model. One that has no time on the clock is no test at all, and the same under any. */
    static AcceptanceTest under(TestModel model, AcceptanceTest test) {
        return test instanceof TimeLimitedTest timed ? timed.withModel(model.lifetimes()) : test;
    }

    /** The posterior risks over all shapes. A verdict shifts the shapes' probabilities by how likely each makes it. */
    static final class Risks extends PosteriorRisks {
        private final List<Specification> cases;
        private final double[] shares;

        Risks(PosteriorRisks central, List<Case> atShapes) {
            super(central);
            cases = atShapes.stream()
                    .map(known -> new Specification(known.options, new Notes()))
                    .toList();
            shares = atShapes.stream().mapToDouble(Case::share).toArray();
        }

        private double average(AcceptanceTest test, ToDoubleBiFunction<PosteriorRisks, AcceptanceTest> figure) {
            return IntStream.range(0, shares.length)
                    .mapToDouble(i -> shares[i]
                            * figure.applyAsDouble(
                                    cases.get(i).posterior.orElseThrow(), under(cases.get(i).model, test)))
                    .sum();
        }

        @Override
        double badBeforehand() {
            return IntStream.range(0, shares.length)
                    .mapToDouble(i ->
                            shares[i] * cases.get(i).posterior.orElseThrow().badBeforehand())
                    .sum();
        }

        @Override
        double passProbability(AcceptanceTest test) {
            return Math.min(1, average(test, PosteriorRisks::passProbability));
        }

        @Override
        Sides passes(AcceptanceTest test) {
            return mix(test, PosteriorRisks::passes);
        }

        @Override
        Sides failures(AcceptanceTest test) {
            return mix(test, PosteriorRisks::failures);
        }

        private Sides mix(AcceptanceTest test, BiFunction<PosteriorRisks, AcceptanceTest, Sides> outcome) {
            double below = 0;
            double above = 0;
            for (int i = 0; i < shares.length; i++) {
                Sides own = outcome.apply(cases.get(i).posterior.orElseThrow(), under(cases.get(i).model, test));
                below += shares[i] * own.below();
                above += shares[i] * own.above();
            }
            return new Sides(below, above);
        }
    }
}
