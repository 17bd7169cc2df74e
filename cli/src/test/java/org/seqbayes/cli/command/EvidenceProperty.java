package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Simulation;
import tools.jackson.databind.JsonNode;

/**
 * What must hold of {@code select} at the values that users bring: rates from 1e-5 to 1 − 1e-5, tests far shorter than the lives,
 * U-shaped priors, and groups with no data. Each property draws its own case, and can be tried on any build of the command line.
 */
enum EvidenceProperty {
    AN_UNTESTED_GROUP_IS_TESTED_BEFORE_ANY_STOP {
        @Override
        void check(Program program, RandomGenerator random) {
            long trials = (long) logUniform(random, 200, 1e7);
            String log = "group,trials,successes\nold,%d,%d\n".formatted(trials, Math.round(trials * rate(random)));
            String prior = pick(random, "", "--prior beta:0.1,0.1", "--prior beta:0.01,0.5");
            for (String stop : List.of("--stop-at 0.9", "--max-loss 0.01", "--price 0.01")) {
                JsonNode advice = program.json("select next - --groups new " + QUICK + stop + " " + prior, log);
                assertThat(advice.at("/next/new").asInt())
                        .as("%s %s %s", log, stop, prior)
                        .isOne();
            }
        }
    },

    A_SURVIVOR_THAT_ANY_MEAN_EXPECTS_MOVES_NO_DECISION {
        @Override
        void check(Program program, RandomGenerator random) {
            double time = logUniform(random, 1e-2, 1e4);
            int fleet = (int) logUniform(random, 3e4, 1e6);
            String before = "group,time,status,count\nold,%s,failed,%d\nold,%s,suspended,%d\n"
                    .formatted(time / 2, 3 + random.nextInt(10), time, fleet);
            String after = before + "new,%s,suspended,%d\n".formatted(time, 1 + random.nextInt(5));
            String next = "select next - --groups new --stop-at 0.9 --censor-at " + time + " " + QUICK;
            assertThat(program.json(next, after).get("next"))
                    .as(after)
                    .isEqualTo(program.json(next, before).get("next"));
            for (String model : List.of("", "--model weibull --shape 2", "--model lognormal --shape 1")) {
                assertThat(program.json("select best - " + model, after)
                                .get("shownBest")
                                .asBoolean())
                        .as("%s %s", after, model)
                        .isFalse();
            }
        }
    },

    A_STATED_PRIOR_THAT_RULES_A_GROUP_OUT_IS_NAMED {
        @Override
        void check(Program program, RandomGenerator random) {
            int passes = random.nextInt(4);
            String log = "group,trials,successes\nold,100000,%d\nnew,%d,%d\n"
                    .formatted(100_000 - (int) logUniform(random, 1, 100), passes, passes);
            for (String command : List.of("select best -", "select next - --stop-at 0.95 " + QUICK)) {
                assertThat(program.json(command + " --prior beta:2,2", log)
                                .get("warnings")
                                .toString())
                        .as(log)
                        .contains("the prior that puts group new behind old");
            }
        }
    },

    AN_UNTESTED_GROUP_UNDER_THE_ARCSINE_PRIOR_HAS_ITS_INTEGRAL {
        @Override
        void check(Program program, RandomGenerator random) {
            for (int passes = 1 + random.nextInt(2); passes < 9; passes += 2) {
                // With p = sin²θ the prior is uniform in θ, and the likelihood of the passes is a power of sin θ.
                double ahead = 0;
                double all = 0;
                for (double share = 5e-5; share < 1; share += 1e-4) {
                    double likelihood = Math.pow(Math.sin(share * Math.PI / 2), 2 * passes);
                    ahead += share * likelihood;
                    all += likelihood;
                }
                String log = "group,trials,successes\nA,%d,%d\nB,0,0\n".formatted(passes, passes);
                assertThat(program.json("select best - --prior beta:0.5,0.5", log)
                                .at("/groups/0/probabilityBest")
                                .asDouble())
                        .as(log)
                        .isCloseTo(ahead / all, within(1e-6));
            }
        }
    },

    SWAPPING_PASSES_WITH_FAILURES_CHANGES_NO_ADVICE {
        @Override
        void check(Program program, RandomGenerator random) {
            String passes = "group,trials,successes\n";
            String failures = passes;
            double rate = rate(random);
            for (String group : random.nextBoolean() ? List.of("few", "none") : List.of("few", "many", "none")) {
                long trials = switch (group) {
                    case "few" -> 1 + random.nextInt(10);
                    case "many" -> (long) logUniform(random, 10, 1e6);
                    default -> 0;
                };
                long successes = group.equals("few") ? trials : Math.round(trials * rate);
                passes += "%s,%d,%d\n".formatted(group, trials, successes);
                failures += "%s,%d,%d\n".formatted(group, trials, trials - successes);
            }
            for (String prior : List.of("beta:0.5,0.5", "beta:0.05,0.05")) {
                String next = "select next - --batch 7 --stop-at 0.99 --prior " + prior + " " + QUICK;
                JsonNode largest = program.json(next, passes);
                JsonNode smallest = program.json(next + " --best smallest", failures);
                assertThat(smallest.get("next")).as(passes).isEqualTo(largest.get("next"));
                assertThat(smallest.get("confidence").asDouble())
                        .as(passes)
                        .isCloseTo(largest.get("confidence").asDouble(), within(1e-6));
            }
        }
    },

    RESCALING_TIME_AND_COST_CHANGES_NO_ADVICE {
        @Override
        void check(Program program, RandomGenerator random) {
            double time = logUniform(random, 1e-6, 1e6);
            double cost = logUniform(random, 1e-3, 1e3);
            int survivors = (int) logUniform(random, 1, 1e5);
            BiFunction<Double, Double, JsonNode> advice = (hour, coin) -> program.json(
                    "select next - --groups new --batch 9 --stop-at 0.95 %s --censor-at %s --cost %s --cost B=%s --budget %s"
                            .formatted(QUICK, hour, coin, 3 * coin, 1e6 * coin),
                    "group,time,status,count\nA,%s,failed,2\nA,%s,suspended,%d\nB,%s,failed,1\nB,%s,suspended,40\n"
                            .formatted(0.3 * hour, hour, survivors, 0.7 * hour, hour));
            assertThat(advice.apply(time, cost).get("next"))
                    .as("time %s, cost %s", time, cost)
                    .isEqualTo(advice.apply(1.0, 1.0).get("next"));
        }
    },

    THE_ORDER_OF_THE_GROUPS_CHANGES_NO_PLAN {
        @Override
        void check(Program program, RandomGenerator random) {
            double first = rate(random);
            double second = first + 0.2 * Math.min(first, 1 - first);
            String plan =
                    "select plan --data pass-fail --replications 500 --design equal,adaptive,ocba,thompson --budget %d --means %s,%s --cost 1=%d --cost 2=%d";
            int budget = 3 + 2 * random.nextInt(5);
            for (int cost : List.of(1, 2)) {
                assertThat(program.json(plan.formatted(budget, first, second, 1, cost), "")
                                .get("designs"))
                        .as("%s and %s, budget %s", first, second, budget)
                        .isEqualTo(program.json(plan.formatted(budget, second, first, cost, 1), "")
                                .get("designs"));
            }
        }
    },

    A_FEW_TESTS_OF_RARE_EVENTS_ARE_A_GUESS {
        @Override
        void check(Program program, RandomGenerator random) {
            double rate = logUniform(random, 1e-5, 1e-3);
            String plan = "select plan --data pass-fail --replications 2000 --means %s,%s --budget %d "
                    .formatted(rate, 1.2 * rate, 3 + 2 * random.nextInt(5));
            for (String more : List.of("--design equal,adaptive,halving", "--design equal --cost 1=1 --cost 2=3")) {
                // Four standard errors, and the most that an event could add.
                assertThat(program.json(plan + more, "").get("designs"))
                        .as(plan + more)
                        .allSatisfy(design -> assertThat(
                                        design.get("correctSelection").asDouble())
                                .isCloseTo(0.5, within(0.05)));
            }
        }
    },

    NO_PLAN_STOPS_BEFORE_EVERY_GROUP_IS_TESTED {
        @Override
        void check(Program program, RandomGenerator random) {
            double rate = logUniform(random, 0.5, 20);
            String plan =
                    "select plan --prior gamma:0.001,0.001 --means %s,%s,%s --max-loss %s --budget 60 --replications 20"
                            .formatted(rate, 2 * rate, 4 * rate, 50 * rate);
            assertThat(program.json(plan, "").get("designs"))
                    .as(plan)
                    .allSatisfy(design ->
                            assertThat(design.get("expectedTests").asDouble()).isGreaterThanOrEqualTo(3));
        }
    },

    A_SIZE_FOR_A_TARGET_MEETS_IT_AND_SO_DO_LARGER_ONES {
        @Override
        void check(Program program, RandomGenerator random) {
            double rate = logUniform(random, 0.005, 0.03);
            String plan =
                    "select plan --data pass-fail --design equal --replications 1000 --means %s,%s --cost 1=1 --cost 2=%d "
                            .formatted(rate, 4 * rate, 1 + random.nextInt(3));
            JsonNode found = program.json(plan + "--target 0.9", "").at("/designs/0");
            assertThat(found.get("correctSelection").asDouble()).as(plan).isGreaterThanOrEqualTo(0.9);
            double budget = found.get("budget").asDouble();
            for (double larger : List.of(budget + 1, budget + 2, 2 * budget, 5 * budget + 1)) {
                // Three standard errors.
                assertThat(program.json(plan + "--budget " + larger, "")
                                .at("/designs/0/correctSelection")
                                .asDouble())
                        .as("%s at %s", plan, larger)
                        .isGreaterThan(0.87);
            }
        }
    },

    A_SLIGHT_PRIOR_DOES_NOT_SIZE_A_LIFE_TEST {
        @Override
        void check(Program program, RandomGenerator random) {
            double life = logUniform(random, 100, 1e4);
            String plan =
                    "select plan --means %s,%s --censor-at 1 --target 0.9 --replications 1000 --prior 1=inverse-gamma:2,%s --prior 2=inverse-gamma:2,%s"
                            .formatted(2 * life, life, 1.1 * life, life);
            // Two Poisson counts with means m and 2m, ties going to the first, are in that order 90 % of the time at m
            // = 3.8.
            assertThat(program.json(plan, "").get("units").asDouble() / (2 * life))
                    .as(plan)
                    .isBetween(2.8, 4.8);
        }
    },

    A_BATCH_GOES_WHERE_IT_CAN_CHANGE_THE_CHOICE {
        @Override
        void check(Program program, RandomGenerator random) {
            long exposure = (long) logUniform(random, 1e3, 1e6);
            String log =
                    "group,events,exposure\nA,0,%d\nB,%d,%d\n".formatted(exposure, 3 + random.nextInt(5), exposure);
            // No run of zeros so short can bring B's rate below A's, but events of A can raise A's above B's.
            String next = "select next - --best smallest --batch 100 --budget " + (2 * exposure + 100);
            assertThat(program.json(next, log).at("/next/A").asInt()).as(log).isEqualTo(100);
        }
    },

    EQUAL_MEASUREMENTS_BLOCK_NO_STOP {
        @Override
        void check(Program program, RandomGenerator random) {
            StringBuilder log = new StringBuilder("group,value\n");
            for (int row = 20 + random.nextInt(20); row > 0; row--) {
                log.append("A,").append(10 + random.nextGaussian()).append("\nB,5\n");
            }
            for (String stop : List.of("--stop-at 0.95", "--max-loss 0.01", "--max-error 0.05")) {
                assertThat(program.json("select next - " + QUICK + stop, log.toString())
                                .get("selected"))
                        .as(stop)
                        .hasToString("[\"A\"]");
            }
        }
    };

    /** Shortens the forecast of the tests still needed, which no property reads. */
    private static final String QUICK = "--replications 2 ";

    /** Some build of the command line. */
    interface Program {
        JsonNode json(String line, String input);
    }

    /** Draws one case and asserts the property of it. */
    abstract void check(Program program, RandomGenerator random);

    /** Checks the property on a few seeded cases. */
    void checkAll(Program program) {
        for (int draw = 0; draw < 4; draw++) {
            check(program, Simulation.stream(20, draw));
        }
    }

    private static double logUniform(RandomGenerator random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static double rate(RandomGenerator random) {
        double small = logUniform(random, 1e-5, 0.5);
        return random.nextBoolean() ? small : 1 - small;
    }

    private static String pick(RandomGenerator random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
