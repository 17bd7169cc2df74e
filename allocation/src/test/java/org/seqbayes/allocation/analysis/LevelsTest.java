package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.NextBatch.Reason;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.notes.Note;

/** Checks the posterior of systems that are tested at several levels against importance sampling, which uses none of the engines. */
class LevelsTest {
    private static final int DRAWS = 400_000;
    private static final List<String> PARTS = List.of("a", "b", "c", "d");

    /** A system's text, and the reliabilities of its assembly "sub" and of the whole from those of a, b, c and d. */
    private record Case(String text, ToDoubleFunction<double[]> sub, ToDoubleFunction<double[]> whole, boolean exact) {
        @Override
        public String toString() {
            return text;
        }
    }

    private static double either(double x, double y) {
        return x + y - x * y;
    }

    private static double twoOf(double x, double y, double z) {
        return x * y + x * z + y * z - 2 * x * y * z;
    }

    static List<Case> systems() {
        return List.of(
                new Case(
                        "series(a,sub=parallel(b,c),d)",
                        p -> either(p[1], p[2]),
                        p -> p[0] * either(p[1], p[2]) * p[3],
                        true),
                new Case(
                        "parallel(a,sub=series(b,parallel(c,d)))",
                        p -> p[1] * either(p[2], p[3]),
                        p -> either(p[0], p[1] * either(p[2], p[3])),
                        true),
                new Case(
                        "series(3*a,sub=atleast(2,3*b),parallel(2*c,d))",
                        p -> twoOf(p[1], p[1], p[1]),
                        p -> Math.pow(p[0], 3) * twoOf(p[1], p[1], p[1]) * either(either(p[2], p[2]), p[3]),
                        true),
                new Case(
                        "series(d,parallel(2*sub=series(a,b)),c)",
                        p -> p[0] * p[1],
                        p -> p[2] * p[3] * either(p[0] * p[1], p[0] * p[1]),
                        true),
                new Case(
                        "series(a,sub=atleast(2,b,c,d))",
                        p -> twoOf(p[1], p[2], p[3]),
                        p -> p[0] * twoOf(p[1], p[2], p[3]),
                        false),
                new Case(
                        "parallel(sub=series(a,b),series(a,2*c,d))",
                        p -> p[0] * p[1],
                        p -> p[0] * either(p[1], p[2] * p[2] * p[3]),
                        false),
                new Case(
                        "series(2*a,sub=parallel(a,b),c,d)",
                        p -> either(p[0], p[1]),
                        p -> p[0] * p[0] * either(p[0], p[1]) * p[2] * p[3],
                        false));
    }

    private static StatisticSource log(Object... rows) {
        Map<String, Statistic> log = new LinkedHashMap<>();
        for (int at = 0; at < rows.length; at += 3) {
            int passes = (int) rows[at + 1];
            log.put((String) rows[at], new Statistic(passes + (int) rows[at + 2], passes));
        }
        return StatisticSource.of(log);
    }

    private static AllocationAnalysis system(String text, double successes) {
        return AllocationAnalysis.create()
                .withPrior(Priors.beta(successes, 1))
                .withSystem(Structure.parse(text))
                .withBudget(500)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(48_000));
    }

    private static SystemNode node(NextBatch result, String name) {
        return result.nodes().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Both sides are simulated, so each tolerance is about four of their joint standard errors. */
    @ParameterizedTest
    @MethodSource("systems")
    void everyFigureMatchesImportanceSampling(Case system) {
        NextBatch found =
                system(system.text, 5).withReliability(0.7).next(log("system", 16, 4, "sub", 7, 1, "a", 9, 1));
        SplittableRandom random = new SplittableRandom(29);
        double[] sums = new double[10];
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] p =
                    random.doubles(4).map(uniform -> Math.pow(uniform, 1 / 5.0)).toArray();
            double sub = system.sub.applyAsDouble(p);
            double whole = system.whole.applyAsDouble(p);
            double weight = Math.pow(whole, 16)
                    * Math.pow(1 - whole, 4)
                    * Math.pow(sub, 7)
                    * (1 - sub)
                    * Math.pow(p[0], 9)
                    * (1 - p[0]);
            double[] values = {
                p[0],
                p[1],
                p[2],
                p[3],
                sub,
                whole,
                whole * whole,
                whole >= 0.7 ? 1 : 0,
                whole < found.estimate().value().lower().value() ? 1 : 0,
                1
            };
            Arrays.setAll(sums, at -> sums[at] + weight * values[at]);
        }
        double[] means = Arrays.stream(sums).map(sum -> sum / sums[9]).toArray();
        for (int part = 0; part < PARTS.size(); part++) {
            assertThat(node(found, PARTS.get(part)).mean().value()).isCloseTo(means[part], within(0.005));
        }
        assertThat(node(found, "sub").mean().value()).isCloseTo(means[4], within(0.003));
        assertThat(found.estimate().value().mean()).isCloseTo(means[5], within(0.003));
        assertThat(found.estimate().sd()).isCloseTo(Math.sqrt(means[6] - means[5] * means[5]), within(0.002));
        assertThat(found.requirement().orElseThrow().probability().value()).isCloseTo(means[7], within(0.015));
        assertThat(means[8]).isCloseTo(0.025, within(0.006));
        assertThat(found.system().mean().accuracy())
                .isEqualTo(system.exact ? Figure.Accuracy.EXACT : Figure.Accuracy.SIMULATED);
    }

    /** With Q = 1 − R the sum of two exponentials to nine digits, Q is gamma(2), and each failure of the whole adds 1 to that shape. */
    @Test
    void failureProbabilitiesOfOneInABillionKeepTheirDigits() {
        NextBatch found = system("series(a,b)", 1e9).next(log("system", 199, 1));
        assertThat(found.estimate().unreliability().orElseThrow().mean()).isCloseTo(3e-9, withinPercentage(1e-4));
        assertThat(found.estimate().sd()).isCloseTo(Math.sqrt(3) * 1e-9, withinPercentage(1e-4));
        NextBatch spare = system("parallel(2*a)", 1e9).next(log("system", 200, 0));
        assertThat(spare.estimate().unreliability().orElseThrow().mean()).isCloseTo(2e-18, withinPercentage(1e-4));
        assertThat(spare.estimate().sd()).isCloseTo(Math.sqrt(24 - 4) * 1e-18, withinPercentage(1e-4));
    }

    /** A repeated name changes no reliability, but makes the system no tree. Plain importance sampling would keep almost no draw here. */
    @Test
    @Tag("slow")
    void temperingAgreesWithTheExactPosteriorWithinItsStatedErrorOverSeeds() {
        StatisticSource log = log("system", 190, 10);
        double exact = system("series(a,b,c,d)", 1).next(log).estimate().value().mean();
        double[] scores = LongStream.range(0, 20)
                .mapToObj(seed -> system("series(a,b,c,d,series(a))", 1)
                        .withSimulation(
                                SimulationOptions.DEFAULT.withReplications(4000).withSeed(seed))
                        .next(log)
                        .system()
                        .mean())
                .mapToDouble(mean -> (mean.value() - exact) / mean.standardError())
                .toArray();
        assertThat(Math.sqrt(Arrays.stream(scores)
                        .map(score -> score * score)
                        .average()
                        .orElseThrow()))
                .isBetween(0.55, 1.7);
    }

    @Test
    void aPartWithLifetimesEntersByItsReliabilityAtTheMission() {
        AllocationAnalysis mixed =
                system("series(valve,2*board)", 9).withPrior("board", Priors.inverseGamma(3, 40_000));
        DoubleUnaryOperator board = power -> Math.pow(40_000 / (40_000 + power * 2000), 3);
        assertThat(mixed.withMission(2000).next().estimate().value().mean())
                .isCloseTo(0.9 * board.applyAsDouble(2), within(1e-9));
        // After one pass and one failure of the whole, the mean is E[R² − R³]/E[R − R²].
        DoubleUnaryOperator whole = power -> 9 / (9 + power) * board.applyAsDouble(2 * power);
        assertThat(mixed.withMission(2000)
                        .next(log("system", 1, 1))
                        .estimate()
                        .value()
                        .mean())
                .isCloseTo(
                        (whole.applyAsDouble(2) - whole.applyAsDouble(3))
                                / (whole.applyAsDouble(1) - whole.applyAsDouble(2)),
                        within(1e-9));
        assertThatIllegalArgumentException().isThrownBy(mixed::next).withMessageContaining("withMission is needed");
        assertThat(mixed.withSystem(Structure.parse("series(valve,board)"))
                        .next()
                        .notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("withMission, board would enter"));
    }

    @Test
    void resultsThatContradictThePartsShowNothingUntilAnUntestablePartExplainsThem() {
        StatisticSource log = log("a", 300, 0, "b", 300, 0, "system", 24, 6);
        NextBatch doubted =
                system("series(a,b)", 9).withBudget(900).withReliability(0.9).next(log);
        assertThat(doubted.requirement().orElseThrow().probability().value()).isGreaterThan(0.99);
        assertThat(doubted.reason()).isEqualTo(Reason.MORE_TESTS);
        assertThat(doubted.notes())
                .anyMatch(note -> note.isRefutation() && note.toString().contains("'system' contradict"));
        NextBatch wider = system("series(a,b,joints)", 9)
                .withUntestable("joints")
                .withCost("system", 1)
                .withBudget(900)
                .next(log);
        assertThat(wider.notes()).noneMatch(Note::isWarning);
        assertThat(node(wider, "joints").mean().value()).isCloseTo(33.0 / 40, within(0.01));
        assertThat(wider.next()).containsEntry("system", 1).containsEntry("joints", 0);
    }

    /** One part that is beta(n + 1, 1) after n passes meets 0.9 with probability 1 − 0.9ⁿ⁺¹, which reaches 0.9 at n = 21. */
    @Test
    void aTestStopsWhenItsRequirementIsShownOrOutOfReach() {
        AllocationAnalysis one = system("a", 1).withReliability(0.9).withConfidence(0.9);
        assertThat(one.next(log("a", 23, 0)).reason()).isEqualTo(Reason.SHOWN);
        assertThat(one.next(log("a", 23, 0)).batch().isEmpty()).isTrue();
        assertThat(one.withBudget(21).next(log("a", 10, 0)).reason()).isEqualTo(Reason.MORE_TESTS);
        assertThat(one.withBudget(17).next(log("a", 10, 0)).reason()).isEqualTo(Reason.OUT_OF_REACH);
        // In parallel the parts' passes multiply: 150 of each show this.
        AllocationAnalysis spare = system("parallel(a,b)", 1)
                .withBudget(300)
                .withReliability(0.99985)
                .withConfidence(0.9);
        assertThat(spare.next(log("a", 150, 0, "b", 150, 0)).reason()).isEqualTo(Reason.SHOWN);
        assertThat(spare.next(log("a", 99, 0)).reason()).isEqualTo(Reason.MORE_TESTS);
        assertThat(system("series(a,b,c)", 1)
                        .withReliability(0.95)
                        .withCost("system", 1)
                        .next()
                        .reason())
                .as("vague priors alone")
                .isEqualTo(Reason.MORE_TESTS);
        assertThat(one.withBudget(1e6).next(log("a", 10, 10)).reason()).isEqualTo(Reason.OUT_OF_REACH);
        assertThat(one.withOneSided()
                        .next(log("a", 21, 0))
                        .estimate()
                        .value()
                        .lower()
                        .value())
                .isCloseTo(Math.pow(0.1, 1 / 22.0), within(1e-12));
        assertThat(system("a", 1).withTargetSd(0.05).next(log("a", 21, 0)).reason())
                .isEqualTo(Reason.TARGET_SD);
        assertThat(system("a", 1).withTargetSd(0.04).next(log("a", 21, 0)).reason())
                .isEqualTo(Reason.MORE_TESTS);
    }

    @Test
    void aPartMayBeCalledSystemOrLookLikeCopies() {
        assertThat(system("series(system,b)", 9)
                        .next(log("system", 10, 0))
                        .estimate()
                        .value()
                        .mean())
                .isCloseTo(0.95 * 0.9, within(1e-12));
        AllocationAnalysis beam = system("series(2*4 beam,b)", 9).withPrior("2*4 beam", Priors.beta(1, 1));
        assertThat(beam.next().estimate().value().mean()).isCloseTo(0.45, within(1e-12));
        Structure built = Structure.series(
                Structure.parallel(Structure.component("2*4, long").times(2))
                        .named("a=b")
                        .times(3));
        assertThat(Structure.parse(built.toString()))
                .isEqualTo(built)
                .hasToString("series(3*a=b=parallel(2*\"2*4, long\"))");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "series(v=parallel(a,b),v=series(c,d)) | a | the name 'v' for two nodes",
                "series(a=parallel(a,b)) | a | the name 'a' for two nodes",
                "series(system=parallel(a,b),c) | a | the name 'system', which is that of the whole",
                "series(a,v=parallel(b,c)) | valves | no part or assembly named 'valves'",
                "series(0*a,b) | a | number of copies must be from 1",
                "parallel(a,2*series(a,b)) | a | 'a' stands both within a copied assembly and outside",
                "6*a | a | copies must stand in a gate",
                "atleast(4,3*a) | a | from 1 to 3"
            })
    void faultsAreRefusedByName(String text, String tested, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system(text, 9).next(log(tested, 1, 0)))
                .withMessageContaining(message);
    }

    @Test
    void onlyResultsThatAreWorseThanExpectedBarAVerdictForTheSystem() {
        AllocationAnalysis lives = system("series(a,fan)", 999)
                .withPrior("fan", Priors.inverseGamma(100, 1e6))
                .withMission(100)
                .withReliability(0.95);
        StatisticSource failing = log("fan", 0, 4);
        StatisticSource trials = new StatisticSource() {
            @Override
            public String name() {
                return "trials";
            }

            @Override
            public Reading<Map<String, Statistic>> statistics(
                    Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
                return failing.statistics(kinds, priors);
            }

            @Override
            public Optional<Belief> usualPrior() {
                return Optional.of(Priors.beta(1, 1));
            }
        };
        assertThat(lives.next().reason()).isEqualTo(Reason.SHOWN);
        assertThat(lives.next(trials).reason()).isEqualTo(Reason.MORE_TESTS);
        assertThat(system("series(a,b)", 999)
                        .withReliability(0.95)
                        .next(log("a", 0, 4))
                        .reason())
                .isEqualTo(Reason.MORE_TESTS);
        assertThat(system("series(a,b,c,d)", 1)
                        .withBudget(1000)
                        .withReliability(0.8)
                        .next(log("system", 1000, 0))
                        .reason())
                .isEqualTo(Reason.SHOWN);
    }

    /** Eight million independent draws put 0.38 % of this system below the beta's 0.1 % point. */
    @Test
    void aBetaIsAlsoCheckedAtTheConfidenceAskedFor() {
        AllocationAnalysis parts = AllocationAnalysis.create()
                .withSystem(Structure.parse("series(a,parallel(b,c))"))
                .withPrior(Priors.beta(10, 1))
                .withPrior("a", Priors.beta(190, 10));
        assertThat(parts.withConfidence(0.9).systemPrior().notes()).noneMatch(Note::isWarning);
        assertThat(parts.withConfidence(0.999).systemPrior().notes()).anyMatch(Note::isWarning);
    }

    @Test
    void aBetaThatMisfitsARedundantSystemIsWarnedOf() {
        assertThat(system("parallel(a,2*b)", 21).systemPrior().notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("fits the system poorly"));
        assertThat(system("series(a,2*b)", 21).systemPrior().notes()).noneMatch(Note::isWarning);
    }

    @Test
    void aTargetBelowWhatAnUntestablePartLeavesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(system("series(a,j)", 9).withUntestable("j").withTargetSd(0.01)::compare)
                .withMessageContaining("no test shows j, which leaves a standard deviation of about 0.081");
    }
}
