package org.seqbayes.censoring.demonstration;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.support.Optionals;

/**
 * A test's risks as posterior probabilities: of a bad lot given a pass, and of a good lot given a failed test. They are taken at the
 * most doubtful outcome, or averaged over all outcomes as in Hamada and others (2008).
 */
sealed class PosteriorRisks permits UncertainShape.Risks {
    private static final double TOLERANCE = 1e-11;
    private static final double NO_MASS = 1e-200;
    private static final double FAR = 1e-3;

    /** A tail is followed until the logarithm of its probability has fallen by this much. */
    private static final double DEEPEST = 40;

    /** Beyond these, a mean life acts as 0 or as infinity in any test. */
    private static final double EXTREME = 1e150;

    final Belief prior;
    final Demonstration.Risk basis;
    private final TestModel model;
    private final Distribution distribution;

    /** The two qualities, as values of θ. */
    private final OptionalDouble good;

    private final OptionalDouble bad;

    /** A search asks for the same quantiles for every test that it tries. */
    private final Map<Double, Double> quantiles = new HashMap<>();

    private final Map<Double, Double> upperQuantiles = new HashMap<>();

    PosteriorRisks(Belief prior, TestModel model, Qualities qualities, Demonstration.Risk basis) {
        this.prior = prior;
        this.model = model;
        this.basis = basis;
        distribution = prior.distribution();
        good = Optionals.map(qualities.good(), model::theta);
        bad = Optionals.map(qualities.bad(), model::theta);
    }

    PosteriorRisks(PosteriorRisks other) {
        prior = other.prior;
        model = other.model;
        basis = other.basis;
        distribution = other.distribution;
        good = other.good;
        bad = other.bad;
    }

    /** Returns the prior probability of a bad lot. */
    double badBeforehand() {
        return badAfter(0, 0);
    }

    /** Returns the prior probability of a pass, with a bad lot and with any other. */
    Sides passes(AcceptanceTest test) {
        return sides(bad.orElseThrow(), theta -> test.acceptProbability(seen(test, theta)));
    }

    /** Returns the prior probability of a failed test, with a lot that is short of good and with a good one. */
    Sides failures(AcceptanceTest test) {
        return sides(good.orElseGet(bad::orElseThrow), theta -> test.rejectProbability(seen(test, theta)));
    }

    /** Returns the probability of a bad lot after so many failures in a length of test. */
    double badAfter(double failures, double length) {
        return after(failures, length).cdf(bad.orElseThrow());
    }

    /** Returns the probability of a good lot after the same. If no good quality was stated, any that is not bad is good. */
    double goodAfter(double failures, double length) {
        return after(failures, length).survival(good.orElseGet(bad::orElseThrow));
    }

    private Distribution after(double failures, double length) {
        return prior.update(model.evidence(failures, length)).distribution();
    }

    double consumer(AcceptanceTest test) {
        if (basis == Demonstration.Risk.WORST) {
            return ends(test, true)
                    .mapToDouble(end -> badAfter(end.failures, end.length))
                    .max()
                    .orElse(0);
        }
        Sides passes = passes(test);
        return share(passes.below, passes.above);
    }

    double producer(AcceptanceTest test) {
        if (basis == Demonstration.Risk.WORST) {
            return ends(test, false)
                    .mapToDouble(end -> goodAfter(end.failures, end.length))
                    .max()
                    .orElse(0);
        }
        Sides failures = failures(test);
        return share(failures.above, failures.below);
    }

    /** Returns the expected loss from a wrong verdict, where every lot that is not bad is good. */
    double expectedLoss(AcceptanceTest test, double release, double rejection) {
        double requirement = bad.orElseThrow();
        Sides passes = sides(requirement, theta -> test.acceptProbability(seen(test, theta)));
        return release * passes.below + rejection * Math.max(0, distribution.survival(requirement) - passes.above);
    }

    private static double share(double part, double rest) {
        return part == 0 ? 0 : part / (part + rest);
    }

    /** Returns the prior mean of a bounded figure of a test, which is given the quality that the test sees. */
    double average(AcceptanceTest test, DoubleUnaryOperator figure) {
        Sides halves = sides(distribution.quantile(0.5), theta -> figure.applyAsDouble(seen(test, theta)));
        return halves.below + halves.above;
    }

    double passProbability(AcceptanceTest test) {
        return Math.min(1, average(test, test::acceptProbability));
    }

    /** The prior probability of an event, with the quality below a value and above it. */
    record Sides(double below, double above) {}

    /**
     * Integrates a function over the prior on each side of θ, in the logarithm of a tail's probability, in which a quantile is smooth.
     * The sides share one tolerance, since one of them may be so small that it is mostly rounding.
     */
    private Sides sides(double theta, DoubleUnaryOperator function) {
        double below = distribution.cdf(theta);
        double above = distribution.survival(theta);
        DoubleUnaryOperator lower =
                tail -> tail * function.applyAsDouble(quantiles.computeIfAbsent(tail, distribution::quantile));
        DoubleUnaryOperator upper = tail ->
                tail * function.applyAsDouble(upperQuantiles.computeIfAbsent(tail, distribution::upperQuantile));
        DoubleUnaryOperator ofBelow = side(below, above, lower, upper);
        DoubleUnaryOperator ofAbove = side(above, below, upper, lower);
        double[] sums = Quadrature.integrate(
                2,
                (depth, values) -> {
                    values[0] = ofBelow.applyAsDouble(depth);
                    values[1] = ofAbove.applyAsDouble(depth);
                },
                null,
                TOLERANCE,
                new double[] {0, 0.01, 0.5, 3, 12, DEEPEST});
        return new Sides(sums[0], sums[1]);
    }

    /** A side that reaches far into the other tail is taken there in that tail's probability, which keeps its digits. */
    private static DoubleUnaryOperator side(
            double mass, double rest, DoubleUnaryOperator ownTail, DoubleUnaryOperator otherTail) {
        if (mass < NO_MASS) {
            return depth -> 0;
        }
        if (rest > FAR) {
            return depth -> ownTail.applyAsDouble(mass * Math.exp(-depth));
        }
        double pace = Math.log(0.5 / Math.max(rest, NO_MASS)) / DEEPEST;
        return depth -> ownTail.applyAsDouble(0.5 * Math.exp(-depth))
                + pace * otherTail.applyAsDouble(0.5 * Math.exp(-pace * depth));
    }

    private double seen(AcceptanceTest test, double theta) {
        if (model.passFail()) {
            return theta;
        }
        double seen = test instanceof TimeLimitedTest
                ? model.quality(theta) / model.acceleration()
                : theta / model.clock(model.acceleration());
        return Math.min(Math.max(seen, 1 / EXTREME), EXTREME);
    }

    private record End(double failures, double length) {}

    /** Returns the most doubtful ways to pass, or to fail. On the clock, a pass is most doubtful when its failures come at once. */
    private Stream<End> ends(AcceptanceTest test, boolean passing) {
        if (Tables.isSequential(test)) {
            return OperatingCharacteristic.of(test, model, Optional.empty()).boundaries().stream()
                    .flatMap(row -> (passing ? row.acceptAtOrAbove() : row.rejectAtOrBelow())
                            .stream()
                                    .filter(length -> !model.passFail() || length >= row.failures())
                                    .mapToObj(length -> new End(row.failures(), length)));
        }
        if (!passing && test instanceof TotalTimeTest total && total.totalTime() == 0) {
            return Stream.empty();
        }
        int failures = passing ? test.rejectAt() - 1 : test.rejectAt();
        if (test instanceof TimeLimitedTest timed) {
            long running = timed.rig().units() - (passing && !timed.rig().replace() ? failures : 0);
            return Stream.of(new End(failures, (double) running * model.clock(timed.stopTime())));
        }
        return Stream.of(new End(
                failures,
                test instanceof TotalTimeTest total ? total.totalTime() : (double) ((PassFailTest) test).units()));
    }
}
