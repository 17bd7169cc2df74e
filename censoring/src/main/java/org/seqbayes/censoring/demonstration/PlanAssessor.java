package org.seqbayes.censoring.demonstration;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** Makes one {@link DemonstrationPlan}. */
final class PlanAssessor {
    private static final List<Double> FACTORS = List.of(1.5, 2.0, 3.0, 5.0, 10.0);
    private static final List<Long> USUAL_UNITS = List.of(1L, 2L, 5L, 10L, 20L, 50L, 100L);
    private static final List<Double> MULTIPLES = List.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 4.0);

    private final Notes notes = new Notes();
    private final Specification spec;
    private final TestFinder finder;
    private final AcceptanceTest test;

    PlanAssessor(DemonstrationOptions options) {
        spec = new Specification(options, notes);
        finder = new TestFinder(spec);
        test = finder.test;
        Require.that(
                spec.good.isPresent() || spec.bad.isPresent(),
                "%s is needed to give a stated test's risks; or see lifetest curve",
                Message.of(
                        spec.model.passFail()
                                ? "{withGoodReliability} or {withBadReliability}"
                                : "{withGoodLife} or {withBadLife}"));
        boolean needsUnits = spec.sequential || !(spec.onClock || options.replace);
        if (needsUnits && !spec.model.passFail() && !spec.model.isExponential() && options.units != null) {
            Require.that(
                    options.units >= test.rejectAt(),
                    "this plan may need %s failures to reject, but {withUnits} is %s, so a bad lot could be left without a verdict; test more units",
                    test.rejectAt(),
                    options.units);
        }
    }

    DemonstrationPlan plan() {
        Assessment assessment = assess(test);
        OperatingCharacteristic characteristic = spec.characteristic(test);
        noteRisks(assessment);
        PiledPrior.warnOfTest(spec, test);
        spec.noteTheModel();
        noteTheAge(characteristic);
        List<OperatingPoint> points = DoubleStream.concat(spec.bad.stream(), spec.good.stream())
                .mapToObj(characteristic::at)
                .toList();
        return new DemonstrationPlan(new DemonstrationPlan.Parts(
                spec.type(),
                characteristic,
                assessment,
                spec.bad,
                points,
                betterProducts(characteristic),
                finder.fixedPlan.map(FixedPlan::best),
                neighbours().map(this::assess).toList(),
                tradeOff(),
                ImmutableMap.copyOf(Maps.transformValues(finder.comparators(), this::assess)),
                finder.lowerBound,
                spec.posterior.map(this::priorView),
                finder.economics,
                notes.toList()));
    }

    private void noteRisks(Assessment assessment) {
        spec.posterior.ifPresent(posterior -> notes.assume(
                Note.Kind.METHOD,
                "The posterior risks are the probabilities of a bad lot after a pass, and of a good one after a failed test, %s. The true risks are the chances of a wrong verdict at each stated quality.",
                posterior.basis == Demonstration.Risk.WORST
                        ? "at the most doubtful outcome"
                        : "on average over the outcomes"));
        if (!assessment.keepsRisks()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "This test does not keep the risks that were asked for.%s",
                    spec.isBayesian() && spec.sequential && spec.options.boundaries == null
                            ? " It must reject at its cap, before the posterior is sure enough; a longer cap helps."
                            : "");
        } else if (spec.consumerRisk.isPresent() && spec.rejectAt.isPresent()) {
            notes.assume(
                    Note.Kind.PLAN,
                    "It keeps the consumer's risk of %s that was asked for.",
                    Words.level(spec.consumerRisk.getAsDouble()));
        }
        if (spec.onClock
                && spec.options.units == null
                && spec.options.stopTime == null
                && !spec.options.choosesUnitsAndTime()) {
            notes.assume(
                    Note.Kind.PLAN,
                    "Each unit runs for the time in the requirement; give {withUnits} or {withStopTime} for another test.");
        }
        if (spec.options.mission != null && spec.options.shape == null && spec.options.model == null) {
            notes.assume(
                    Note.Kind.MODEL, "The failure rate is taken to be constant; give {withShape} if units wear out.");
        }
    }

    /** A total of powers of ages says little to a reader, so it is also given as an age. */
    private void noteTheAge(OperatingCharacteristic characteristic) {
        Long units = spec.options.units;
        if (units == null || spec.onClock || spec.model.passFail() || spec.model.isExponential()) {
            return;
        }
        OptionalDouble total = test instanceof TotalTimeTest fixed
                ? OptionalDouble.of(fixed.totalTime())
                : characteristic.boundaries().get(0).acceptAtOrAbove();
        total.ifPresent(needed -> notes.assume(
                Note.Kind.PLAN,
                "If none of the %s fails, the test accepts when they reach an age of %s.",
                Words.count((double) units, "unit"),
                spec.model.time(needed / (double) units)));
    }

    private Assessment assess(AcceptanceTest other) {
        OperatingCharacteristic characteristic = spec.characteristic(other);
        OptionalDouble length = OptionalDouble.empty();
        if (Tables.isSequential(test) && spec.good.isPresent() && spec.bad.isPresent()) {
            // A fixed pass/fail plan is known by its trials in full.
            length = other instanceof PassFailTest fixed
                    ? OptionalDouble.of((double) fixed.units())
                    : DoubleStream.of(spec.good.getAsDouble(), spec.bad.getAsDouble())
                            .map(characteristic::expectedLength)
                            .average();
        }
        return new Assessment(new Assessment.Parts(
                other,
                Optionals.map(spec.good, characteristic::rejectProbability),
                Optionals.map(spec.bad, characteristic::acceptProbability),
                underPrior(spec.good.isPresent(), risks -> risks.producer(other)),
                underPrior(spec.bad.isPresent(), risks -> risks.consumer(other)),
                underPrior(true, risks -> risks.passProbability(other)),
                spec.isMetBy(other),
                length));
    }

    private OptionalDouble underPrior(boolean wanted, ToDoubleFunction<PosteriorRisks> figure) {
        return spec.posterior.filter(risks -> wanted).stream()
                .mapToDouble(figure)
                .findAny();
    }

    private DemonstrationPlan.PriorView priorView(PosteriorRisks posterior) {
        OptionalDouble risk = underPrior(spec.bad.isPresent(), PosteriorRisks::badBeforehand);
        OptionalDouble length = OptionalDouble.empty();
        if (test instanceof SequentialTest lives) {
            length = OptionalDouble.of(posterior.average(test, lives::expectedTotalTime));
        } else if (test instanceof SequentialTrials trials) {
            length = OptionalDouble.of(posterior.average(test, trials::expectedTrials));
        }
        boolean suffices = risk.orElse(1) <= spec.consumerRisk.orElse(0);
        return new DemonstrationPlan.PriorView(posterior.basis, risk, suffices, length);
    }

    private Map<Double, OperatingPoint> betterProducts(OperatingCharacteristic characteristic) {
        if (spec.bad.isEmpty() || characteristic.isEmpty()) {
            return Map.of();
        }
        double bad = spec.bad.getAsDouble();
        return Maps.toMap(
                FACTORS, factor -> characteristic.at(spec.model.passFail() ? 1 - (1 - bad) / factor : bad * factor));
    }

    private boolean hasTarget() {
        return !spec.sequential && spec.bad.isPresent() && spec.consumerRisk.isPresent();
    }

    private Stream<AcceptanceTest> neighbours() {
        if (finder.fixedPlan.isPresent()) {
            return finder.fixedPlan.get().neighbours().stream().map(FixedPlan.Option::test);
        }
        if (!hasTarget()) {
            return Stream.empty();
        }
        DemonstrationOptions options = spec.options;
        long most = spec.onClock && options.units != null && !options.replace
                ? Math.min(options.units, LifeTest.MAX_FAILURES)
                : LifeTest.MAX_FAILURES;
        return IntStream.rangeClosed(Math.max(1, test.rejectAt() - 2), (int) Math.min(most, test.rejectAt() + 2))
                .mapToObj(finder.solver::smallest);
    }

    private List<TimeLimitedTest> tradeOff() {
        if (!hasTarget() || spec.model.passFail()) {
            return List.of();
        }
        Optional<Long> units = test instanceof TimeLimitedTest timed
                ? Optional.of(timed.rig().units())
                : Optional.ofNullable(spec.options.units);
        Stream<Long> counts = units.isPresent()
                ? MULTIPLES.stream().map(multiple -> Math.round(multiple * (double) units.get()))
                : USUAL_UNITS.stream().map(count -> count * test.rejectAt());
        return counts.distinct()
                .filter(count -> count >= (spec.options.replace ? 1 : test.rejectAt()) && count <= Rig.MAX_UNITS)
                .map(count -> finder.solver.quickest(count, test.rejectAt()))
                .filter(TimeLimitedTest.class::isInstance)
                .map(TimeLimitedTest.class::cast)
                .toList();
    }
}
