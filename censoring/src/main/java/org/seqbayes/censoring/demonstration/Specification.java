package org.seqbayes.censoring.demonstration;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Risks;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** What a demonstration's options come to: a requirement, a kind of data, a schedule and a view of risk. */
final class Specification {
    final DemonstrationOptions options;
    final Notes notes;
    final TestModel model;
    final boolean sequential;

    /** Whether a fixed life test ends at a time on the clock, and not at a total time. */
    final boolean onClock;

    final OptionalDouble good;
    final OptionalDouble bad;
    final OptionalDouble producerRisk;
    final OptionalDouble consumerRisk;
    final OptionalInt rejectAt;

    /** Present if there is a prior. */
    final Optional<PosteriorRisks> posterior;

    Specification(DemonstrationOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
        model = new TestModel(isPassFail(), lifetimes(options), Objects.requireNonNullElse(options.acceleration, 1.0));
        sequential = is(Demonstration.Type.SEQUENTIAL)
                || is(Demonstration.Type.WALD)
                || options.boundaries != null
                || options.maxTotalTime != null
                || options.maxTrials != null;
        onClock = !model.passFail() && !sequential && endsOnTheClock();
        refuseMisfits();

        Qualities qualities = Qualities.of(options, model, notes);
        good = qualities.good();
        bad = qualities.bad();
        producerRisk =
                Optionals.map(Optionals.of(options.producerRisk), risk -> Require.probability("producerRisk", risk));
        consumerRisk = consumerRisk();
        rejectAt = rejectAt();
        posterior = Optional.ofNullable(options.prior)
                .map(prior -> new PosteriorRisks(
                        belief(prior.noting(notes::addAll)),
                        model,
                        qualities,
                        Objects.requireNonNullElse(options.risk, Demonstration.Risk.WORST)))
                .map(central -> knowsItsShape() ? central : new UncertainShape.Risks(central, options.atShapes));
    }

    boolean knowsItsShape() {
        return options.atShapes.isEmpty();
    }

    /** States the model of the data. */
    void noteTheModel() {
        if (knowsItsShape()) {
            model.note(notes, !onClock);
            return;
        }
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are %s, and their %s has the prior %s. Every risk is an average over that prior, and mean lives are those at %s.",
                LifetimeModels.title(model.lifetimes()),
                LifetimeModels.shapeName(model.lifetimes()),
                String.valueOf(options.shapePrior),
                model.lifetimes().shape().orElseThrow());
        model.noteTheAcceleration(notes);
    }

    boolean is(Demonstration.Type type) {
        return options.type == type;
    }

    /** Returns whether the risks that were asked for are posterior probabilities. Wald's test knows only the classical ones. */
    boolean isBayesian() {
        return options.prior != null && !is(Demonstration.Type.WALD);
    }

    /** Returns the type that was stated, or else the one that the options imply. */
    Demonstration.Type type() {
        if (options.type != null) {
            return options.type;
        }
        if (sequential) {
            return Demonstration.Type.SEQUENTIAL;
        }
        if (options.prior != null) {
            return Demonstration.Type.BAYES;
        }
        if (model.passFail()) {
            return Demonstration.Type.PASS_FAIL;
        }
        return onClock ? Demonstration.Type.TIME : Demonstration.Type.TOTAL_TIME;
    }

    /** A shape alone means Weibull lifetimes. */
    private LifetimeModel lifetimes(DemonstrationOptions options) {
        if (isPassFail()) {
            Require.unused("withModel", options.model, "in a pass-fail test");
        }
        if (options.shape == null) {
            return Objects.requireNonNullElse(options.model, LifetimeModel.exponential());
        }
        return options.model == null ? LifetimeModel.weibull(options.shape) : options.model.withShape(options.shape);
    }

    /** Totals of time, and priors on them, say all that is known only on a clock that makes lives exponential. */
    private void refuseWhatNeedsAClock() {
        String name = model.lifetimes().name();
        Require.that(
                options.prior == null,
                "{withPrior} needs exponential or Weibull lifetimes in a life test, but {withModel} is %s",
                name);
        Require.that(
                onClock,
                "a %s test needs exponential or Weibull lifetimes, but {withModel} is %s; use {withType time}",
                Words.name(type()),
                name);
        Require.that(
                model.acceleration() == 1 || LifetimeModels.isBuiltIn(model.lifetimes()),
                "{withAcceleration} needs a built-in model, whose mean life is a scale, but {withModel} is %s",
                name);
    }

    private boolean isPassFail() {
        if (is(Demonstration.Type.PASS_FAIL) || is(Demonstration.Type.TIME) || is(Demonstration.Type.TOTAL_TIME)) {
            return is(Demonstration.Type.PASS_FAIL);
        }
        if (!options.good.isEmpty() || !options.bad.isEmpty()) {
            return options.mission == null && states(measure -> measure == DemonstrationOptions.Measure.RELIABILITY);
        }
        return options.maxTrials != null
                || options.logged == DataKind.PASS_FAIL
                || (options.prior != null && !options.prior.data().isForLifetimes());
    }

    private boolean states(Predicate<DemonstrationOptions.Measure> measure) {
        return Stream.concat(options.good.stream(), options.bad.stream())
                .map(DemonstrationOptions.Level::measure)
                .anyMatch(measure);
    }

    /** Units with a mean life and a rejecting failure, or with a prior, only say how a total time is run. */
    private boolean endsOnTheClock() {
        if (is(Demonstration.Type.TIME) || is(Demonstration.Type.TOTAL_TIME) || options.totalTime != null) {
            return is(Demonstration.Type.TIME);
        }
        boolean runsATotal = !states(measure -> measure != DemonstrationOptions.Measure.LIFE)
                && (options.rejectAt != null || options.prior != null);
        return options.weighsCosts()
                || options.stopTime != null
                || options.shape != null
                || !model.isExponential()
                || (options.units != null && !runsATotal);
    }

    private void refuseMisfits() {
        String situation =
                "in a " + Words.name(model.passFail() && !sequential ? Demonstration.Type.PASS_FAIL : type()) + " test";
        if (model.passFail()) {
            String trials = "in a pass-fail test";
            Require.unused("withReplace", options.replace, trials);
            Require.unused("withShapePrior", options.shapePrior, trials);
            Require.unused("withShape", options.shape, trials);
            Require.unused("withAcceleration", options.acceleration, trials);
            Require.unused("withMission", options.mission, trials);
            Require.unused("withMaxTotalTime", options.maxTotalTime, trials);
            Require.unused("withUnits", sequential && options.units != null, "in a sequential pass-fail test");
        } else {
            Require.unused("withMaxTrials", options.maxTrials, "in a life test");
            Require.that(
                    !options.replace || model.isExponential(),
                    "{replace} works only with exponential lifetimes; leave out the replacement or the %s",
                    options.model == null ? "shape" : "model");
            if (!model.hasClock()) {
                refuseWhatNeedsAClock();
            }
        }
        boolean fixed = is(Demonstration.Type.TIME) || is(Demonstration.Type.TOTAL_TIME);
        Require.unused("withStopTime", options.stopTime != null && !onClock, situation);
        Require.unused(
                "withTotalTime", options.totalTime != null && (onClock || sequential || model.passFail()), situation);
        Require.unused(
                "withBoundaries", options.boundaries != null && (fixed || is(Demonstration.Type.WALD)), situation);
        Require.unused(
                "withMaxTotalTime", options.maxTotalTime != null && (fixed || options.boundaries != null), situation);
        Require.unused(
                "withMaxTrials", options.maxTrials != null && options.boundaries != null, "with {withBoundaries}");
        Require.unused("withRejectAt", options.rejectAt != null && sequential, situation);
        Require.unused("withAllowedFailures", options.allowedFailures != null && sequential, situation);
        boolean hasPrior = options.prior != null || !options.lifePrior.isEmpty();
        Require.unused("withRisk", options.risk != null && !hasPrior, "without {withPrior}");
        Require.that(hasPrior || !is(Demonstration.Type.BAYES), "{withPrior} is needed for a Bayesian plan");
    }

    private OptionalDouble consumerRisk() {
        if (options.confidence == null) {
            return Optionals.map(Optionals.of(options.consumerRisk), risk -> Require.probability("consumerRisk", risk));
        }
        Require.unused("withConsumerRisk", options.consumerRisk, "with {withConfidence}, which is one minus it");
        return OptionalDouble.of(BigDecimal.ONE
                .subtract(BigDecimal.valueOf(Require.probability("confidence", options.confidence)))
                .doubleValue());
    }

    private OptionalInt rejectAt() {
        if (options.allowedFailures == null) {
            return options.rejectAt == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(Require.within("rejectAt", options.rejectAt, 1, LifeTest.MAX_FAILURES));
        }
        Require.unused("withRejectAt", options.rejectAt, "with {withAllowedFailures}, which is one less");
        return OptionalInt.of(
                1 + Require.within("allowedFailures", options.allowedFailures, 0, LifeTest.MAX_FAILURES - 1));
    }

    private Belief belief(Prior prior) {
        Belief belief = prior.belief().orElse(null);
        Quantity wanted = model.passFail() ? Quantity.PROBABILITY_OF_SUCCESS : Quantity.MEAN_LIFE;
        if (belief == null || Quantity.of(belief) != wanted) {
            throw Require.refusal(
                    "{withPrior} must be %s here, but is %s", model.passFail() ? "beta" : "inverse-gamma", prior);
        }
        if (!model.passFail()) {
            Capability.EXPONENTIAL_LIFETIMES.require(belief, "a Bayesian life test");
        }
        if (options.lifePrior.isEmpty()) {
            TestPrior.warnOfUnit(belief, model, bad, options, notes);
        }
        if (options.earlier != null) {
            belief = TestPrior.withEarlier(belief, options.earlier, model, notes);
        }
        if (!knowsItsShape()) {
            return belief;
        }
        notes.assume(
                Note.Kind.PRIOR,
                "The prior on %s is %s.",
                model.passFail() ? "the reliability" : model.shape() == 1 ? "the mean life" : "scale^shape",
                options.earlier == null ? prior : Prior.of(belief));
        notes.worth(List.of(belief));
        return belief;
    }

    /** Returns the requirement as it was stated, if it was. */
    Optional<String> requirementInWords() {
        return options.bad.stream().findFirst().map(level -> switch (level.measure()) {
            case LIFE -> Words.fill("a mean life of %s", level.value());
            case RELIABILITY ->
                Words.fill(
                        "a reliability of %s%s",
                        level.value(), options.mission == null ? "" : " at " + Words.of(options.mission));
            case B_LIFE -> Words.fill("a B%s life of %s", options.percent(), level.value());
            case FAILURE_RATE -> Words.fill("a failure rate of %s", level.value());
            case FIT -> Words.fill("%s FIT", level.value());
        });
    }

    /** Returns the requirement, or refuses for want of it. */
    double requiredBad() {
        return bad.orElseThrow(
                () -> Require.refusal(
                        model.passFail()
                                ? "{withBadReliability} is needed to find a plan; or state the test with {withUnits} and {withRejectAt}"
                                : "{withBadLife} is needed to find a plan, or a reliability with {withMission}, {withBLife} or {withFailureRate}; or state the test, as with {withRejectAt} and {withTotalTime}"));
    }

    double requiredConsumerRisk() {
        return consumerRisk.orElseThrow(
                () -> Require.refusal("{withConsumerRisk} is needed to find a plan, or {withConfidence}"));
    }

    double requiredGood() {
        return good.orElseThrow(() -> Require.refusal(
                "%s is needed for the producer's risk",
                Message.of(model.passFail() ? "{withGoodReliability}" : "{withGoodLife}")));
    }

    double requiredProducerRisk() {
        return producerRisk.orElseThrow(() -> Require.refusal("{withProducerRisk} is needed for a sequential plan"));
    }

    /** Returns both classical risks and both lives, as a test of this kind sees them. */
    Requirement requirement() {
        DoubleUnaryOperator seen = onClock ? life -> life / model.acceleration() : model::inTotals;
        double worse = seen.applyAsDouble(requiredBad());
        return new Requirement(
                seen.applyAsDouble(requiredGood()), worse, requiredProducerRisk(), requiredConsumerRisk());
    }

    OperatingCharacteristic characteristic(AcceptanceTest test) {
        return new OperatingCharacteristic(new OperatingCharacteristic.Parts(
                test,
                model,
                options.rig(),
                options.lifeRequired() instanceof LifeEstimand.Percentile life
                        ? OptionalDouble.of(life.percent())
                        : OptionalDouble.empty(),
                Optionals.of(options.mission),
                options.atShapes.stream()
                        .map(known -> new OperatingCharacteristic.AtShape(
                                known.share(), new TestModel(false, lifetimes(known.options()), model.acceleration())))
                        .toList()));
    }

    /** Returns the consumer's risk of a test, in the view that was asked for. */
    double consumer(AcceptanceTest test) {
        double quality = requiredBad();
        return isBayesian()
                ? posterior.orElseThrow().consumer(test)
                : characteristic(test).acceptProbability(quality);
    }

    /** Returns the producer's risk of a test, in the view that was asked for. */
    double producer(AcceptanceTest test) {
        return isBayesian()
                ? posterior.orElseThrow().producer(test)
                : characteristic(test).rejectProbability(requiredGood());
    }

    /** Returns whether a test keeps each risk that was asked for with its quality. */
    boolean isMetBy(AcceptanceTest test) {
        Risks risks = new Risks(
                good.isPresent() && producerRisk.isPresent() ? producer(test) : 0,
                bad.isPresent() && consumerRisk.isPresent() ? consumer(test) : 0);
        return risks.within(producerRisk.orElse(1), consumerRisk.orElse(1));
    }
}
