package org.seqbayes.censoring.demonstration;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;
import org.seqbayes.censoring.lifetest.SequentialTrialsPlan;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Optionals;

/** Finds the test that a specification states, or asks for. */
final class TestFinder {
    final FixedTestSolver solver;
    final AcceptanceTest test;

    /** The search's result, if it was for a fixed life test under both classical risks. */
    Optional<FixedPlan<?>> fixedPlan = Optional.empty();

    /** A bound on the mean trials of any test, if the search gave one. */
    OptionalDouble lowerBound = OptionalDouble.empty();

    /** Present if the test was chosen by its cost. */
    final Optional<TestEconomics> economics;

    private final Specification spec;
    private final DemonstrationOptions options;
    private boolean usedConsumer;
    private boolean usedProducer;

    TestFinder(Specification spec) {
        this.spec = spec;
        options = spec.options;
        solver = new FixedTestSolver(spec);
        economics = options.weighsCosts() ? Optional.of(new CheapestTest(spec, solver).find()) : Optional.empty();
        test = economics.map(this::cheapest).orElseGet(() -> spec.sequential ? sequential() : fixed());
        spec.notes.ignored(
                "withReplace",
                options.replace && options.units == null && !spec.onClock && options.logged == null,
                "without {withUnits}");
        spec.notes.ignored(
                "withProducerRisk",
                spec.producerRisk.isPresent() && spec.good.isEmpty() && !usedProducer,
                "without a good life or reliability");
    }

    /** Warns of what was asked of a test that is only followed, and not assessed, if that did not shape it. */
    void warnOfIdleTargets(boolean requirementUsed, boolean confidenceUsed) {
        String situation = "on a test that is stated";
        options.good.forEach(level -> spec.notes.ignored(
                level.option(),
                !usedProducer,
                usedConsumer ? "without {withProducerRisk}, or with the failures stated" : situation));
        options.bad.forEach(level -> spec.notes.ignored(level.option(), !usedConsumer && !requirementUsed, situation));
        spec.notes.ignored(
                "withConsumerRisk", !usedConsumer && !confidenceUsed && options.consumerRisk != null, situation);
        spec.notes.ignored("withConfidence", !usedConsumer && !confidenceUsed && options.confidence != null, situation);
        spec.notes.ignored("withRisk", !usedConsumer && options.risk != null, situation);
    }

    /** Where no test is worth making, this is still the cheapest one, in case it is made all the same. */
    private AcceptanceTest cheapest(TestEconomics costs) {
        usedConsumer = true;
        return Collections.min(costs.options(), Comparator.comparingDouble(TestEconomics.Option::expectedCost))
                .test();
    }

    private AcceptanceTest fixed() {
        if (solver.isSized() && spec.rejectAt.isPresent()) {
            return solver.sized(spec.rejectAt.getAsInt());
        }
        usedConsumer = true;
        if (solver.isSized()) {
            return solver.mostFailures();
        }
        if (spec.rejectAt.isPresent() || spec.producerRisk.isEmpty() || (spec.isBayesian() && spec.good.isEmpty())) {
            return solver.smallest(spec.rejectAt.orElse(1));
        }
        usedProducer = true;
        if (spec.isBayesian() || !spec.knowsItsShape()) {
            return solver.keepingBoth();
        }
        if (spec.model.passFail()) {
            return fixedTrials();
        }
        fixedPlan = Optional.of(classicalLifeTest());
        return fixedPlan.get().best().test();
    }

    private PassFailTest fixedTrials() {
        return PassFailTest.fewestUnits(
                spec.requiredGood(), spec.requiredBad(), spec.requiredProducerRisk(), spec.requiredConsumerRisk());
    }

    private FixedPlan<?> classicalLifeTest() {
        if (!spec.onClock) {
            return FixedPlan.shortestTotalTime(spec.requirement());
        }
        return options.units != null
                ? FixedPlan.shortestTime(spec.requirement(), options.rig().orElseThrow(), spec.model.lifetimes())
                : FixedPlan.fewestUnits(spec.requirement(), solver.deadline(), options.replace, spec.model.lifetimes());
    }

    private AcceptanceTest sequential() {
        if (options.boundaries != null) {
            return Tables.test(spec.model.passFail(), options.boundaries.noting(spec.notes::addAll));
        }
        usedConsumer = true;
        usedProducer = spec.producerRisk.isPresent();
        if (spec.isBayesian()) {
            return new PosteriorBoundaries(spec, bayesianCap()).test();
        }
        if (spec.is(Demonstration.Type.WALD)) {
            return wald(classicalCap());
        }
        if (!spec.model.passFail()) {
            return SequentialPlan.shortest(spec.requirement(), classicalCap()).test();
        }
        SequentialTrialsPlan plan = SequentialTrialsPlan.shortest(
                spec.requiredGood(), spec.requiredBad(), spec.requiredProducerRisk(), spec.requiredConsumerRisk(), (int)
                        classicalCap());
        lowerBound = plan.lowerBound();
        return plan.test();
    }

    private AcceptanceTest wald(double cap) {
        if (!spec.model.passFail()) {
            return SequentialPlan.wald(spec.requirement(), cap).test();
        }
        return SequentialTrialsPlan.wald(
                        spec.requiredGood(),
                        spec.requiredBad(),
                        spec.requiredProducerRisk(),
                        spec.requiredConsumerRisk(),
                        (int) cap)
                .test();
    }

    private OptionalDouble statedCap() {
        if (options.maxTrials != null) {
            return OptionalDouble.of(Require.within("maxTrials", options.maxTrials, 1, SequentialTrials.MAX_TRIALS));
        }
        return Optionals.map(Optionals.of(options.maxTotalTime), cap -> Require.positive("maxTotalTime", cap));
    }

    private double classicalCap() {
        return statedCap()
                .orElseGet(() -> spec.model.passFail()
                        ? SequentialTrialsPlan.defaultMaxTrials(
                                spec.requiredGood(),
                                spec.requiredBad(),
                                spec.requiredProducerRisk(),
                                spec.requiredConsumerRisk())
                        : SequentialPlan.defaultMaxTotalTime(spec.requirement()));
    }

    /** Without two risks no fixed plan gives a scale, so the cap is the test that allows three failures. */
    private double bayesianCap() {
        return statedCap().orElseGet(() -> {
            boolean both = spec.good.isPresent() && spec.producerRisk.isPresent();
            AcceptanceTest fixed = both ? solver.keepingBoth() : solver.smallest(4);
            double length = (both ? 1.5 : 1)
                    * (fixed instanceof PassFailTest trials
                            ? (double) trials.units()
                            : ((TotalTimeTest) fixed).totalTime());
            return spec.model.passFail()
                    ? Require.within("maxTrials", Math.ceil(length), 1, SequentialTrials.MAX_TRIALS)
                    : length;
        });
    }

    /** Returns the tests that a sequential plan that was searched for is weighed against, by name. */
    Map<String, AcceptanceTest> comparators() {
        if (!Tables.isSequential(test)
                || options.boundaries != null
                || spec.is(Demonstration.Type.WALD)
                || spec.isBayesian()) {
            return Map.of();
        }
        if (test instanceof SequentialTest lives) {
            return ImmutableMap.of(
                    "fixed",
                    FixedPlan.shortestTotalTime(spec.requirement()).best().test(),
                    "wald",
                    wald(lives.maxTotalTime()));
        }
        return ImmutableMap.of("fixed", fixedTrials(), "wald", wald(classicalCap()));
    }
}
