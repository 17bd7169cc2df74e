package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import tools.jackson.databind.JsonNode;

/**
 * What must not change the answer of {@code allocate}, {@code race} and {@code lifetest}: the order of the groups, which outcome is
 * called a pass, and the units of time and cost. The inputs are extreme: chances from 1e-5 to 1 − 1e-5, U-shaped priors, parts with no
 * data, and tests far shorter than the lives. Exact figures must agree to 1e-6 of their size, and simulated ones to 4 standard errors.
 */
@PropertyDefaults(tries = 10, shrinking = ShrinkingMode.OFF)
class PlanningPropertiesTest {
    private static final double RELATIVE_TOLERANCE = 1e-6;
    private static final double STANDARD_ERRORS = 4;
    private static final String FEW_REPLICATIONS = " --replications 2000";

    /** A pass/fail component with its beta prior, the cost of a test, and its results so far. */
    private record Part(String name, double alpha, double beta, double cost, int passes, int failures) {
        Part mirrored() {
            return new Part(
                    name, /* alpha= */ beta, /* beta= */ alpha, cost, /* passes= */ failures, /* failures= */ passes);
        }

        Part dearer(double factor) {
            return new Part(name, alpha, beta, cost * factor, passes, failures);
        }
    }

    /** A group in a race. */
    private record Entrant(String name, int units, double meanLife, List<Double> failures) {}

    /** Each try gets its own stream; a failure's message has the command lines. */
    @Provide
    Arbitrary<SplittableRandom> streams() {
        return Arbitraries.randomValue(random -> new SplittableRandom(random.nextLong()));
    }

    private static double logUniform(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static double chance(SplittableRandom random) {
        double tail = logUniform(random, 1e-5, 0.5);
        return random.nextBoolean() ? tail : 1 - tail;
    }

    private static List<Part> parts(SplittableRandom random) {
        boolean equalCosts = random.nextBoolean();
        List<Part> parts = new ArrayList<>();
        for (String name : List.of("A", "B", "C").subList(0, random.nextInt(2, 4))) {
            double mean = random.nextBoolean() ? chance(random) : random.nextDouble(0.1, 0.9);
            double weight = logUniform(random, 0.1, 100);
            int trials = random.nextBoolean() ? 0 : random.nextInt(1, 4);
            int passes = random.nextInt(trials + 1);
            double cost = equalCosts ? 1 : random.nextInt(1, 4);
            parts.add(new Part(name, mean * weight, (1 - mean) * weight, cost, passes, trials - passes));
        }
        return parts;
    }

    private static String structure(String gate, List<Part> parts) {
        StringBuilder flags = new StringBuilder();
        parts.forEach(part -> flags.append(" --prior " + part.name + "=beta:" + part.alpha + "," + part.beta));
        return flags + " --system " + gate + "(" + joined(parts, Part::name) + ")";
    }

    private static String system(String gate, List<Part> parts) {
        StringBuilder flags = new StringBuilder(structure(gate, parts));
        parts.forEach(part -> flags.append(" --cost " + part.name + "=" + part.cost));
        return flags + FEW_REPLICATIONS;
    }

    private static String results(List<Part> parts) {
        return parts.stream()
                .map(part -> part.name + "," + (part.passes + part.failures) + "," + part.passes + "\n")
                .collect(Collectors.joining("", "component,trials,successes\n", ""));
    }

    /** A command's answer, or a part of it, with the command for a failure's message. */
    private record Answer(String command, JsonNode json) {
        static Answer of(String line, String input) {
            return new Answer(line + "\n" + input, Run.json(line, input));
        }

        Answer at(String pointer) {
            return new Answer(command, json.requiredAt(pointer));
        }

        double number(String key) {
            return json.required(key).asDouble();
        }

        double error(String key) {
            return json.path(key + "StandardError").asDouble(0);
        }

        /** Asserts that another answer has this figure times a factor, or that neither has it. */
        void assertScaled(Answer other, String key, double factor) {
            String both = key + " of\n" + command + "\n" + other.command;
            assertThat(other.json.required(key).isNull())
                    .as(both)
                    .isEqualTo(json.required(key).isNull());
            if (json.required(key).isNull() || isDoubtful(key) || other.isDoubtful(key)) {
                return;
            }
            double expected = factor * number(key);
            double tolerance = RELATIVE_TOLERANCE * Math.abs(expected)
                    + STANDARD_ERRORS * Math.hypot(factor * error(key), other.error(key));
            assertThat(other.number(key)).as(both).isCloseTo(expected, within(tolerance));
        }

        /** A figure that is marked approximate states no error to hold it to. */
        private boolean isDoubtful(String key) {
            return json.path(key + "Accuracy").asString("").equals("approximate");
        }

        void assertSame(Answer other, String... keys) {
            for (String key : keys) {
                if (json.required(key).isNumber()) {
                    assertScaled(other, key, 1);
                } else {
                    assertThat(other.json.required(key))
                            .as("%s of\n%s\n%s", key, command, other.command)
                            .isEqualTo(json.required(key));
                }
            }
        }
    }

    /** The published two- and three-stage rules are left out, since they round in favour of the second component. */
    private static List<String> designs(List<Part> parts) {
        return parts.size() == 2
                ? List.of("equal", "fixed", "staged", "sequential", "optimal")
                : List.of("equal", "fixed", "staged", "sequential");
    }

    private static Answer allocatePlan(String gate, List<Part> parts, double budget) {
        String flags = " --budget " + budget + " --design " + String.join(",", designs(parts));
        return Answer.of("allocate plan" + system(gate, parts) + flags, "");
    }

    private static void assertSameRisks(Answer plan, Answer other) {
        for (int i = 0; i < plan.json.required("designs").size(); i++) {
            plan.at("/designs/" + i).assertSame(other.at("/designs/" + i), "name", "risk");
        }
    }

    private static List<Part> mirrored(List<Part> parts) {
        return parts.stream().map(Part::mirrored).toList();
    }

    private static List<Part> dearer(List<Part> parts, double factor) {
        return parts.stream().map(part -> part.dearer(factor)).toList();
    }

    @Property(seed = "1")
    void risksIgnoreTheOrderOfTheParts(@ForAll("streams") SplittableRandom random) {
        List<Part> parts = parts(random);
        int budget = random.nextInt(1, 14);
        assertSameRisks(allocatePlan("series", parts, budget), allocatePlan("series", Lists.reverse(parts), budget));
    }

    @Property(seed = "2")
    void aSeriesOfPassesHasTheRisksOfAParallelOfFailuresInAnyCurrency(@ForAll("streams") SplittableRandom random) {
        List<Part> parts = parts(random);
        int budget = random.nextInt(1, 14);
        double factor = Math.pow(10, random.nextInt(-3, 4));
        Answer plan = allocatePlan("series", parts, budget);
        assertSameRisks(plan, allocatePlan("parallel", mirrored(parts), budget));
        assertSameRisks(plan, allocatePlan("series", dearer(parts, factor), budget * factor));
    }

    private static Answer allocateNext(String gate, List<Part> parts, double budget, String design) {
        String flags = " --budget " + budget + " --design " + design;
        return Answer.of("allocate next -" + system(gate, parts) + flags, results(parts));
    }

    @Property(seed = "3")
    void theNextBatchIgnoresOrderMirroringAndCurrency(@ForAll("streams") SplittableRandom random) {
        List<Part> parts = parts(random);
        double spent = parts.stream()
                .mapToDouble(part -> part.cost * (part.passes + part.failures))
                .sum();
        double budget = spent + random.nextInt(1, 8);
        double factor = Math.pow(10, random.nextInt(-3, 4));
        String design = designs(parts).get(random.nextInt(designs(parts).size()));
        Answer next = allocateNext("series", parts, budget, design);

        Answer reversed = allocateNext("series", Lists.reverse(parts), budget, design);
        // The optimum for a pair often has two tests that are equally good to begin with, and takes the first listed.
        boolean mayTie = parts.size() == 2 && List.of("sequential", "optimal").contains(design);
        if (!mayTie) {
            next.assertSame(reversed, "next");
        }
        next.at("/estimate").assertSame(reversed.at("/estimate"), "mean", "sd");

        Answer mirrored = allocateNext("parallel", mirrored(parts), budget, design);
        next.assertSame(mirrored, "next");
        next.at("/estimate").assertSame(mirrored.at("/unreliability"), "mean", "sd");

        next.assertSame(allocateNext("series", dearer(parts, factor), budget * factor, design), "next");
    }

    @Property(seed = "4")
    void aBudgetFoundForATargetMeetsItAndSoDoLargerOnes(@ForAll("streams") SplittableRandom random) {
        List<Part> parts = parts(random);
        String design = designs(parts).get(random.nextInt(designs(parts).size()));
        String plan = "allocate plan" + system("series", parts) + " --design " + design;
        // A target just above what some small budget reaches keeps the search short.
        double target = 1.000001
                * Answer.of(plan + " --budget " + random.nextInt(3, 10), "")
                        .at("/designs/0")
                        .number("sd");
        double found =
                Answer.of(plan + " --target-sd " + target, "").at("/designs/0").number("smallestBudget");
        for (int more = 0; more < 4; more++) {
            Answer larger = Answer.of(plan + " --budget " + (found + more), "").at("/designs/0");
            assertThat(larger.number("risk") - STANDARD_ERRORS * larger.error("risk"))
                    .as("%s, beside --target-sd %s", larger.command, target)
                    .isLessThanOrEqualTo(target * target * (1 + RELATIVE_TOLERANCE));
        }
    }

    /** The first group is the best by the ratio 2 or more. Lives stay within a factor of 40, since a race simulates every failure. */
    private static List<Entrant> entrants(SplittableRandom random) {
        boolean even = random.nextBoolean();
        List<Entrant> entrants = new ArrayList<>();
        for (String name : List.of("A", "B", "C").subList(0, random.nextInt(2, 4))) {
            double meanLife = entrants.isEmpty() ? 2 : logUniform(random, random.nextBoolean() ? 0.8 : 0.05, 1);
            int failures = entrants.isEmpty() ? random.nextInt(2) : random.nextInt(1, 9);
            entrants.add(new Entrant(
                    name,
                    even ? 10 : random.nextInt(8, 20),
                    meanLife,
                    random.doubles(failures).boxed().toList()));
        }
        return entrants;
    }

    private static String race(List<Entrant> entrants) {
        return " --ratio 2 --groups " + joined(entrants, Entrant::name) + " --units "
                + joined(entrants, Entrant::units);
    }

    private static <T> String joined(List<T> items, Function<T, Object> text) {
        return items.stream().map(text).map(String::valueOf).collect(Collectors.joining(","));
    }

    private static Answer racePlan(List<Entrant> entrants, String flags, double guarantee, double timeUnit) {
        String times = " --means " + joined(entrants, group -> group.meanLife * timeUnit) + " --guarantee "
                + guarantee * timeUnit;
        return Answer.of("race plan" + race(entrants) + times + flags + FEW_REPLICATIONS, "");
    }

    @Property(seed = "5")
    void aRaceKeepsItsConfidenceInAnyOrderAndUnitOfTime(@ForAll("streams") SplittableRandom random) {
        List<Entrant> entrants = entrants(random);
        double confidence = 1 - logUniform(random, 1e-5, 0.3);
        boolean replace = random.nextBoolean();
        String flags = " --confidence " + confidence + (replace ? "" : " --no-replace");
        double guarantee = random.nextBoolean() ? 0 : logUniform(random, 1e-5, 0.1);
        double timeUnit = logUniform(random, 1e-5, 1e5);
        Answer plan = racePlan(entrants, flags, guarantee, 1);

        Answer reversed = racePlan(Lists.reverse(entrants), flags, guarantee, 1);
        plan.assertSame(reversed, "rule", "expectedFailures", "expectedTime");
        assertSameChance(plan, reversed);

        Answer rescaled = racePlan(entrants, flags, guarantee, timeUnit);
        plan.assertSame(rescaled, "rule", "correctSelection", "expectedFailures");
        plan.assertScaled(rescaled, "expectedTime", timeUnit);

        // Without replacement the units can run out, which is no wrong choice.
        double notWrong = plan.number("correctSelection") + plan.number("undecided");
        assertThat(notWrong + slack(plan)).as(plan.command).isGreaterThanOrEqualTo(confidence);
    }

    /** Only the group with few units can run out, so the two do not win equally often. */
    @Example
    void ofEquallyGoodGroupsNeitherIsFavouredForBeingListedFirst() {
        List<Entrant> entrants = List.of(new Entrant("A", 3, 1, List.of()), new Entrant("B", 30, 1, List.of()));
        String flags = " --confidence 0.9 --no-replace";
        assertSameChance(racePlan(entrants, flags, 0, 1), racePlan(Lists.reverse(entrants), flags, 0, 1));
    }

    /** A simulated chance near 0 or 1 can have a standard error of 0, so it is also allowed a few runs. */
    private static double slack(Answer plan) {
        double fewRuns = plan.json.has("replications") ? 5 / plan.number("replications") : 0;
        return STANDARD_ERRORS * plan.error("correctSelection") + fewRuns + 1e-9;
    }

    private static void assertSameChance(Answer plan, Answer other) {
        assertThat(other.number("correctSelection"))
                .as("%s%s", plan.command, other.command)
                .isCloseTo(plan.number("correctSelection"), within(Math.hypot(slack(plan), slack(other))));
    }

    private static Answer raceDecide(List<Entrant> entrants, String flags, double timeUnit) {
        StringBuilder log = new StringBuilder("group,time\n");
        for (Entrant group : entrants) {
            group.failures.forEach(time -> log.append(group.name + "," + time * timeUnit + "\n"));
        }
        return Answer.of("race decide -" + race(entrants) + flags + " --now " + timeUnit, log.toString());
    }

    @Property(seed = "6")
    void aRacesVerdictIgnoresOrderAndTheUnitOfTime(@ForAll("streams") SplittableRandom random) {
        List<Entrant> entrants = entrants(random);
        String flags = " --confidence " + random.nextDouble(0.55, 0.9) + (random.nextBoolean() ? "" : " --no-replace");
        double timeUnit = logUniform(random, 1e-5, 1e5);
        Answer verdict = raceDecide(entrants, flags, 1);
        verdict.assertSame(raceDecide(Lists.reverse(entrants), flags, 1), "status", "selected", "decidedAt");

        Answer rescaled = raceDecide(entrants, flags, timeUnit);
        verdict.assertSame(rescaled, "status", "selected");
        verdict.assertScaled(rescaled, "decidedAt", timeUnit);
    }

    /** A life test of a mean life of 1, with a prior if its shape is above 0. A stop time of 0 makes it a test to a total time. */
    private record LifeTest(double risk, double ratio, double stopTime, double priorShape, double priorScale) {
        static LifeTest of(SplittableRandom random) {
            return new LifeTest(
                    logUniform(random, 1e-5, 0.3),
                    random.nextDouble(3, 10),
                    random.nextBoolean() ? 0 : logUniform(random, 1e-4, 0.1),
                    random.nextBoolean() ? 0 : logUniform(random, 0.1, 10),
                    logUniform(random, 1e-3, 1));
        }

        String flags(double timeUnit) {
            return " --bad-life " + timeUnit + " --good-life " + ratio * timeUnit
                    + " --consumer-risk " + risk + " --producer-risk 0.1"
                    + (stopTime == 0 ? "" : " --stop-time " + stopTime * timeUnit)
                    + (priorShape == 0 ? "" : " --prior inverse-gamma:" + priorShape + "," + priorScale * timeUnit);
        }
    }

    @Property(seed = "7")
    void aLifeTestKeepsItsRisksInAnyUnitOfTime(@ForAll("streams") SplittableRandom random) {
        LifeTest test = LifeTest.of(random);
        double timeUnit = logUniform(random, 1e-5, 1e5);
        Answer plan = Answer.of("lifetest plan" + test.flags(1), "");
        Answer rescaled = Answer.of("lifetest plan" + test.flags(timeUnit), "");
        plan.assertSame(rescaled, "rejectAt", "units", "producerRisk", "consumerRisk");
        plan.assertScaled(rescaled, "totalTime", timeUnit);
        assertThat(plan.number(test.priorShape == 0 ? "consumerRisk" : "posteriorConsumerRisk"))
                .as(plan.command)
                .isLessThanOrEqualTo(test.risk * (1 + RELATIVE_TOLERANCE));
    }

    private static Answer lifetestDecide(LifeTest test, List<Double> failures, double now, double timeUnit) {
        String log =
                failures.stream().map(time -> time * timeUnit + "\n").collect(Collectors.joining("", "time\n", ""));
        String rig = test.stopTime == 0 ? " --type total-time --units 100" : "";
        return Answer.of("lifetest decide -" + test.flags(timeUnit) + rig + " --now " + now * timeUnit, log);
    }

    @Property(seed = "8")
    void aLifeTestsVerdictIgnoresTheOrderOfTheRowsAndTheUnitOfTime(@ForAll("streams") SplittableRandom random) {
        LifeTest test = LifeTest.of(random);
        double now = logUniform(random, 1e-4, 1);
        double end = test.stopTime == 0 ? now : Math.min(now, test.stopTime);
        List<Double> failures =
                random.doubles(random.nextInt(4), 0, end).boxed().toList();
        double timeUnit = logUniform(random, 1e-5, 1e5);
        Answer verdict = lifetestDecide(test, failures, now, 1);
        Answer other = lifetestDecide(test, Lists.reverse(failures), now, timeUnit);
        verdict.assertSame(other, "decision", "failures");
        verdict.assertScaled(other, "decidedAt", timeUnit);
        verdict.assertScaled(other, "acceptsAt", timeUnit);
    }

    @Property(seed = "9")
    void trialsFoundForASystemIgnoreItsOrderAndMeetTheTargetAsDoMore(@ForAll("streams") SplittableRandom random) {
        List<Part> parts = parts(random);
        String gate = random.nextBoolean() ? "series" : "parallel";
        double risk = logUniform(random, 1e-3, 0.3);
        String requirement = "lifetest plan --reliability " + chance(random) + " --consumer-risk " + risk;
        String line = requirement + structure(gate, parts);
        Answer plan = Answer.of(line, "");
        plan.assertSame(
                Answer.of(requirement + structure(gate, Lists.reverse(parts)), ""), "units", "rejectAt", "priorRisk");
        for (int more = 0; more < 2; more++) {
            long trials = plan.json.required("units").asLong() + more;
            Answer stated = Answer.of(line + " --reject-at 1 --units " + trials, "");
            assertThat(stated.number("posteriorConsumerRisk"))
                    .as(stated.command)
                    .isLessThanOrEqualTo(risk * (1 + RELATIVE_TOLERANCE));
        }
    }
}
