package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.selection.Logbook;
import org.seqbayes.selection.PlugIns;

class SelectionLogTest {
    private static final SequentialSelection NEXT = SequentialSelection.create();
    private static final DataSource TRIALS = totals(DataKind.PASS_FAIL, new Statistic(4, 3), new Statistic(2, 0));
    private static final Map<String, Lifetimes> LIVES = ImmutableMap.of(
            "A", Lifetimes.builder().failed(1, 1).failed(6, 1).survived(9, 3).build(), "B", Lifetimes.ofFailures(2, 7));

    private static DataSource totals(DataKind kind, Statistic first, Statistic second) {
        return DataSource.ofStatistics(kind, ImmutableMap.of("A", first, "B", second));
    }

    private static DataSource measured(Sample first, Sample second) {
        return DataSource.ofMeasurements(ImmutableMap.of("A", first, "B", second));
    }

    @Test
    void beforeAnyDataTheKindGivesThePrior() {
        SequentialSelection two = NEXT.withGroups(2);
        assertThat(two.withData(DataKind.PASS_FAIL).next().groups().get(1).estimate())
                .hasValue(0.5);
        SelectionAdvice measurements = two.withData(DataKind.MEASUREMENTS).next();
        assertThat(measurements.groups().get(1).estimate()).isEmpty();
        assertThat(assumptions(measurements)).contains("learned from its own data", "no probabilities yet: group 1");
        assertRefused("withPrior is needed before any data", two::next);
        assertRefused("withGroups is needed", NEXT.withData(DataKind.PASS_FAIL)::next);
        assertRefused("different names", NEXT.withGroups(List.of("A", "A"))::next);
        assertRefused("an empty name", NEXT.withGroups(List.of("A", " "))::next);
        assertThat(NEXT.withPrior("X", Priors.beta(1, 1))
                        .withPrior("Y", Priors.beta(1, 2))
                        .next()
                        .next())
                .containsOnlyKeys("X", "Y");
        assertRefused(
                "priors of one family",
                NEXT.withPrior("X", Priors.beta(1, 1)).withPrior("Y", Priors.gamma(1, 2))::next);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta:1,1; PASS_FAIL",
                "gamma:2,1; COUNTS",
                "normal:0,1,1; MEASUREMENTS",
                "inverse-gamma:3,1; LIFETIMES"
            })
    void aPriorIsDoubtedForEveryOtherKindOfData(String prior, DataKind suited) {
        for (DataKind kind : List.of(DataKind.PASS_FAIL, DataKind.COUNTS, DataKind.MEASUREMENTS, DataKind.LIFETIMES)) {
            assertThat(warnings(NEXT.withGroups(2)
                                    .withPrior(Priors.parse(prior))
                                    .withData(kind)
                                    .next())
                            .contains("another kind"))
                    .isEqualTo(kind != suited);
        }
    }

    @Test
    void aPlugInMayBeForCounts() {
        assertThat(NEXT.withGroups(2)
                        .withPrior(PlugIns.foreign(Priors.gamma(2, 1)))
                        .withData(DataKind.COUNTS)
                        .next()
                        .warnings())
                .isEmpty();
    }

    @Test
    void groupsAreAddedToALogByName() {
        assertThat(NEXT.withGroups(List.of(" C ", "A")).next(TRIALS).next().keySet())
                .containsExactly("A", "B", "C");
        assertThat(NEXT.withGroups(List.of("C")).next(TRIALS).warnings()).isEmpty();
        assertThat(warnings(NEXT.withGroups(List.of("3")).next(TRIALS))).contains("3 is read as the name of a group");
        DataSource numbered = DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("1", new Statistic(2, 1)));
        assertThat(NEXT.withGroups(List.of("2")).next(numbered).warnings()).isEmpty();
        assertRefused("two groups or more, but there are [1]", () -> NEXT.next(numbered));
        assertRefused(
                "withGroups is 3, but the data has 2 groups",
                () -> NEXT.withGroups(3).next(TRIALS));
        assertThat(NEXT.withGroups(2).withData(DataKind.PASS_FAIL).next(TRIALS)).isEqualTo(NEXT.next(TRIALS));
        assertRefused("withData is COUNTS", () -> NEXT.withData(DataKind.COUNTS).next(TRIALS));
    }

    @Test
    void aPriorsWorthIsStatedOnlyIfItWasGiven() {
        assertThat(assumptions(NEXT.next(TRIALS)))
                .contains("The prior for each is")
                .doesNotContain("worth", "A test is one");
        assertThat(assumptions(NEXT.withPrior(Priors.beta(2, 1)).next(TRIALS))).contains("worth 3 trials");
    }

    @Test
    void countsAreTestedByUnitsOfExposure() {
        DataSource counts = totals(DataKind.COUNTS, new Statistic(2, 7), new Statistic(3, 4));
        assertThat(assumptions(NEXT.next(counts))).contains("A test is one unit of exposure.");
        assertRefused(
                "group 'C' has no exposure", () -> NEXT.withGroups(List.of("C")).next(counts));
        assertThat(NEXT.withGroups(List.of("C"))
                        .withPrior(Priors.gamma(2, 1))
                        .next(counts)
                        .spent())
                .isEqualTo(5);
    }

    @Test
    void measurementsNeedThreeValuesThatDiffer() {
        Sample enough = Sample.of(1, 2, 4, 5);
        assertThat(NEXT.next(measured(enough, Sample.of(3, 5, 6))).confidence()).isPresent();
        SelectionAdvice two = NEXT.next(measured(enough, Sample.of(3, 5)));
        assertThat(two.confidence()).isEmpty();
        assertThat(assumptions(two)).contains("Student's t", "group B has too few measurements");
        assertRefused(
                "the spread of group 'B' is not known",
                () -> NEXT.next(measured(enough, Sample.of(new Statistic(2, 8)))));
        assertThat(NEXT.next(measured(enough, Sample.of(new Statistic(1, 8)))).next())
                .containsEntry("B", 1);
        assertRefused("needs single lifetimes", () -> NEXT.withCensorAt(3).next(measured(enough, enough)));
    }

    @Test
    void everyUnitOfALifeTestCountsAsATest() {
        DataSource lives = DataSource.ofLifetimes(LIVES);
        SelectionAdvice advice = NEXT.withBudget(20).next(lives);
        assertThat(advice.groups()).extracting(GroupAdvice::tests).containsExactly(5.0, 2.0);
        assertThat(assumptions(advice)).contains("Lifetimes are exponential.", "run until it fails.");
        assertThat(warnings(advice)).contains("The log has survivors").doesNotContain("single units");
        SelectionAdvice censored =
                NEXT.withCensorAt(9).withPrior(Priors.inverseGamma(2, 6)).next(lives);
        assertThat(censored.warnings()).isEmpty();
        assertThat(assumptions(censored)).contains("run until it fails or reaches 9.");
        assertRelative(censored.groups().get(0).estimate().orElseThrow(), (6 + 34) / 3.0, 1e-12);
        assertRefused(
                "'C' has an infinite mean life",
                () -> NEXT.withGroups(List.of("C"))
                        .withPrior(Priors.inverseGamma(1, 6))
                        .next(lives));
        assertRefused(
                "withCensorAt has no use without lifetimes",
                () -> NEXT.withCensorAt(9).next(TRIALS));
    }

    @Test
    void livesThatHardlyScatterAreDoubted() {
        Lifetimes steady = Lifetimes.ofFailures(100.1, 100.3, 100.2);
        String warnings = warnings(NEXT.next(DataSource.ofLifetimes(Map.of("A", steady, "B", steady))));
        assertThat(warnings)
                .contains("If they are measurements", "exponential model is rejected")
                .doesNotContain("survivors");
    }

    @Test
    void withoutSingleUnitsOnlyFailuresCount() {
        DataSource totals = totals(DataKind.TOTAL_TIMES, new Statistic(2, 34), new Statistic(2, 9));
        for (DataSource data : List.of(totals, new Logbook(new LifeLog(LIVES, LIVES, true, false), Map.of()))) {
            assertThat(NEXT.next(data).spent()).isEqualTo(4);
            assertThat(warnings(NEXT.next(data))).doesNotContain("only its failures count");
            assertThat(warnings(NEXT.withBudget(9).next(data))).contains("only its failures count");
        }
        assertThat(assumptions(NEXT.next(totals))).contains("which totals cannot check");
    }
}
