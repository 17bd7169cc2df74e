package org.seqbayes.censoring.demonstration;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.BayesPlan;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.censoring.lifetest.engine.SampleSizeSearch;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Notes;

/** Finds the test that some options state, or ask for. */
final class TestFinder {
    private static final String TO_PLAN =
            "to find a plan; or state the test, as with {withRejectAt} and {withTotalTime}";

    final Demonstration.Type type;

    /** The search's result, unless the failures are stated or only the consumer is to be protected. */
    final Optional<FixedPlan<?>> fixedPlan;

    private final DemonstrationOptions options;

    TestFinder(DemonstrationOptions options) {
        this.options = options;
        type = options.checkedType();
        fixedPlan = search();
    }

    Requirement requirement() {
        return new Requirement(
                Require.given("withGoodLife", options.goodLife, TO_PLAN),
                Require.given("withBadLife", options.badLife, TO_PLAN),
                Require.given("withProducerRisk", options.producerRisk, TO_PLAN),
                Require.given("withConsumerRisk", options.consumerRisk, TO_PLAN));
    }

    private Optional<FixedPlan<?>> search() {
        boolean oneRisk = options.goodLife == null && options.producerRisk == null && options.totalTime == null;
        if (options.rejectAt != null
                || !(type == Demonstration.Type.TIME || (type == Demonstration.Type.TOTAL_TIME && !oneRisk))) {
            return Optional.empty();
        }
        Require.that(options.totalTime == null, "{withRejectAt} is needed with {withTotalTime}");
        if (type == Demonstration.Type.TOTAL_TIME) {
            return Optional.of(FixedPlan.shortestTotalTime(requirement()));
        }
        Require.that(
                (options.units == null) != (options.stopTime == null),
                "either {withStopTime}, to find the fewest units, or {withUnits}, to find the shortest time, is needed; with both, give {withRejectAt}");
        return Optional.of(
                options.stopTime == null
                        ? FixedPlan.shortestTime(requirement(), options.rig().orElseThrow(), options.weibullShape())
                        : FixedPlan.fewestUnits(
                                requirement(), options.stopTime, options.replace, options.weibullShape()));
    }

    AcceptanceTest test(Notes notes) {
        notes.ignored(
                "withReplace",
                options.replace && options.units == null && type != Demonstration.Type.TIME && !options.judging,
                "without {withUnits}");
        notes.ignored(
                "withProducerRisk",
                options.producerRisk != null && options.goodLife == null && options.goodReliability == null,
                "without a good life or reliability");
        if (fixedPlan.isPresent()) {
            return fixedPlan.get().best().test();
        }
        return switch (type) {
            case PASS_FAIL -> passFail();
            case BAYES -> bayes().test();
            case WALD -> SequentialPlan.wald(requirement(), cap()).test();
            case SEQUENTIAL ->
                options.boundaries == null
                        ? SequentialPlan.shortest(requirement(), cap()).test()
                        : options.boundaries.noting(notes::addAll);
            case TIME ->
                TimeLimitedTest.of(
                                new Rig(
                                        Require.given(
                                                "withUnits", options.units, "with {withRejectAt} and {withStopTime}"),
                                        options.replace),
                                failures(),
                                Require.given("withStopTime", options.stopTime, "with {withRejectAt}"))
                        .withWeibullShape(options.weibullShape());
            case TOTAL_TIME ->
                options.totalTime != null
                        ? new TotalTimeTest(failures(), Require.positive("totalTime", options.totalTime))
                        : TotalTimeTest.demonstrating(
                                Require.given("withBadLife", options.badLife, TO_PLAN), consumer(), failures());
        };
    }

    /** Warns of what was asked of a test that is only followed, and not assessed, if that did not shape it. */
    void warnOfIdleTargets(Notes notes) {
        boolean stated = options.boundaries != null
                || options.totalTime != null
                || (options.units != null && (type == Demonstration.Type.PASS_FAIL || options.stopTime != null));
        boolean oneRisk = stated || options.rejectAt != null || options.producerRisk == null;
        String situation = "on a test that is stated";
        notes.ignored("withGoodLife", oneRisk && options.goodLife != null, situation);
        notes.ignored("withGoodReliability", oneRisk && options.goodReliability != null, situation);
        notes.ignored("withBadLife", stated && options.badLife != null, situation);
        notes.ignored("withBadReliability", stated && options.badReliability != null, situation);
        notes.ignored("withConsumerRisk", stated && options.consumerRisk != null, situation);
    }

    private PassFailTest passFail() {
        if (options.units != null) {
            return new PassFailTest(options.units, Require.given("withRejectAt", options.rejectAt, "with {withUnits}"));
        }
        double bad = Require.given(
                "withBadReliability",
                options.badReliability,
                "to find a plan; or state the test with {withUnits} and {withRejectAt}");
        if (options.rejectAt != null || (options.goodReliability == null && options.producerRisk == null)) {
            return PassFailTest.demonstrating(bad, consumer(), failures());
        }
        return PassFailTest.fewestUnits(
                Require.given("withGoodReliability", options.goodReliability, "with {withProducerRisk}"),
                bad,
                Require.given("withProducerRisk", options.producerRisk, "with {withGoodReliability}"),
                consumer());
    }

    BayesPlan bayes() {
        LifetimeBelief prior =
                Require.given("withPrior", options.prior, "for a Bayesian plan").lifetimeBelief();
        double bad = Require.given("withBadLife", options.badLife, "for a Bayesian plan");
        IntFunction<BayesPlan> plan = rejectAt -> BayesPlan.of(prior, bad, consumer(), rejectAt);
        Double risk = options.producerRisk;
        if (options.rejectAt != null || options.goodLife == null || risk == null) {
            return plan.apply(failures());
        }
        Require.above("goodLife", options.goodLife, bad);
        return plan.apply(
                SampleSizeSearch.firstFailures(rejectAt -> posteriorProducerRisk(plan.apply(rejectAt)) <= risk));
    }

    /** Returns the probability of a good lot after the most doubtful rejection: at the very end of the test. */
    double posteriorProducerRisk(BayesPlan plan) {
        Statistic rejection = new Statistic(plan.test().rejectAt(), plan.test().totalTime());
        return Objects.requireNonNull(options.prior)
                .lifetimeBelief()
                .update(rejection)
                .distribution()
                .survival(Objects.requireNonNull(options.goodLife));
    }

    private double cap() {
        return options.maxTotalTime == null ? SequentialPlan.defaultMaxTotalTime(requirement()) : options.maxTotalTime;
    }

    private double consumer() {
        return Require.given("withConsumerRisk", options.consumerRisk, "to find a plan");
    }

    private int failures() {
        return Objects.requireNonNullElse(options.rejectAt, 1);
    }
}
