package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.UnitOfTime;

class DataTableTest {
    private static DataFile file(String text) {
        return DataFile.open(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "the table", ReadOptions.DEFAULT);
    }

    @Test
    void columnsHaveTheRolesAndTheNotesOfTheSameFile() {
        Map<String, Object> columns = ImmutableMap.of(
                "group",
                List.of("a", "a", "b", "b"),
                "hours",
                new float[] {0.1f, 20, 35, 4},
                "failed",
                new boolean[] {true, false, true, true},
                "voltage",
                new int[] {5, 9, 6, 8});
        assertThat(DataTable.of(columns).lifetimes())
                .isEqualTo(file("group,hours,failed,voltage\na,0.1,true,5\na,20,false,9\nb,35,true,6\nb,4,true,8\n")
                        .lifetimes());
    }

    private static double firstTime(List<Object> times, ReadOptions options) {
        return DataTable.of(Map.of("time", times), options)
                .lifetimes()
                .data()
                .allEvents()
                .entries()
                .get(0)
                .time();
    }

    @Test
    void commasInTextAreJudgedAsInAFileAndNumbersKeepTheirValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> firstTime(List.of("1,125", "2,375"), ReadOptions.DEFAULT))
                .withMessageContaining("could be 1.125 or 1125");
        ReadOptions comma = ReadOptions.DEFAULT.withDecimal(',');
        assertThat(firstTime(List.of("1,125", "2,375"), comma)).isEqualTo(1.125);
        assertThat(firstTime(List.of("1,125", "2,375"), ReadOptions.DEFAULT.withDecimal('.')))
                .isEqualTo(1125);
        assertThat(firstTime(List.of(1.125, "3,5"), comma)).isEqualTo(1.125);
        assertThat(firstTime(List.of(1.125, "3,5"), ReadOptions.DEFAULT)).isEqualTo(1.125);
    }

    @Test
    void totalTimesRefuseAPriorOnARateAndBareSumsSayHowTheyWereRead() {
        DataFile lives = DataTable.ofTotalTimes(new String[] {"a"}, new int[] {5}, new double[] {40});
        assertThat(PosteriorAnalysis.of(lives)
                        .withPrior(Priors.inverseGamma(2, 8))
                        .run()
                        .groups()
                        .get(0)
                        .posterior()
                        .mean())
                .isEqualTo(8);
        assertThatIllegalArgumentException()
                .isThrownBy(PosteriorAnalysis.of(lives).withPrior(Priors.gamma(1, 1))::run);
        assertThat(PosteriorAnalysis.of(StatisticSource.of(Map.of("a", Statistic.ofFailures(5, 40))))
                        .withPrior(Priors.gamma(1, 1))
                        .run()
                        .notes()
                        .toString())
                .contains("Read as counts: 40 events in an exposure of 5.");
    }

    @Test
    void aNullColumnIsRefusedByNameAndAZonedMomentIsADate() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataTable.ofLifetimes(new double[] {1}, null))
                .withMessageContaining("column 'failed' must be an array or a list, but is null");
        ZonedDateTime start = ZonedDateTime.of(2020, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Paris"));
        DataFile dated = DataTable.of(
                ImmutableMap.of("installed", List.of(start), "removed", List.of(start.plusDays(12))),
                ReadOptions.DEFAULT.withTimeUnit(UnitOfTime.DAYS));
        assertThat(dated.lifetimes().data().allEvents().totalTime()).isEqualTo(12);
    }

    @Test
    void valuesThatAFileCouldMistakeStayAsTheyAre() {
        String[] groups = {"# no comment", "a,\"b\"\nc"};
        double[] times = {1.234, 1e-300};
        DataFile table = DataTable.ofLifetimes(groups, times, new boolean[] {true, false});
        times[0] = 7;
        assertThat(table.lifetimes().data().lifetimes())
                .containsExactly(
                        Map.entry(groups[0], Lifetimes.ofFailures(1.234)),
                        Map.entry(
                                groups[1],
                                Lifetimes.builder().survived(1e-300, 1).build()));
    }

    @Test
    void theUsualShapesNeedNoOptionAndDrawNoWarning() {
        String[] groups = {"a", "b"};
        Belief beta = Priors.beta(1, 1);
        Belief gamma = Priors.gamma(1, 1);
        List<Reading<Map<String, Statistic>>> read = List.of(
                DataTable.ofSuccesses(groups, new int[] {3, 0}, new int[] {4, 9})
                        .statistics(List.of(beta), name -> beta),
                DataTable.ofEvents(groups, new int[] {5, 0}, new double[] {40, 0.5})
                        .statistics(List.of(gamma), name -> gamma));
        assertThat(read.get(0).data()).containsEntry("a", Statistic.ofSuccesses(3, 4));
        assertThat(gamma.update(read.get(1).data().get("a")))
                .isEqualTo(gamma.update(Statistic.ofEvents(5, 40)))
                .isEqualTo(Priors.gamma(6, 41));
        assertThat(read).allSatisfy(reading -> assertThat(reading.notes()).noneMatch(Note::isWarning));
        assertThat(DataTable.ofMeasurements(groups, new double[] {-1, 2}).kind())
                .isEqualTo(DataKind.MEASUREMENTS);
        assertThat(DataTable.ofLifetimes(new double[] {1, 2}, new boolean[] {false, false})
                        .lifetimes()
                        .data()
                        .lifetimes()
                        .values())
                .singleElement()
                .satisfies(lives -> assertThat(lives.survivors()).isEqualTo(2));
    }

    @Test
    void aMissingValueIsRefusedAtItsRowUnlessItIsSkipped() {
        Map<String, Object> columns = Map.of("time", Arrays.asList(3.0, null, Double.NaN, 8.0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataTable.of(columns).lifetimes())
                .withMessageStartingWith("the table, line 2");
        assertThat(DataTable.of(columns, ReadOptions.DEFAULT.withSkipIncomplete())
                        .lifetimes()
                        .data()
                        .lifetimes()
                        .values())
                .containsExactly(Lifetimes.ofFailures(3, 8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataTable.ofLifetimes(new double[3], new boolean[2]))
                .withMessageContaining("'failed' has 2 values, but 'time' has 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataTable.of(Map.of("time", new int[2][2])))
                .withMessageContaining("one is a int[]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataTable.of(Map.of("time", 3)))
                .withMessageContaining("must be an array or a list");
    }

    @Test
    void aQueryIsReadByItsLabelsWithItsDatesAndNulls() throws SQLException {
        String query =
                "SELECT c1 AS installed, c2 AS \"failure date\" FROM (VALUES (DATE '2024-01-01', DATE '2024-01-11'), (DATE '2024-01-01', NULL))";
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            assertThat(DataTable.of(rows, ReadOptions.DEFAULT.withAsOf(LocalDate.of(2024, 1, 31)))
                            .lifetimes()
                            .data()
                            .lifetimes()
                            .values())
                    .containsExactly(
                            Lifetimes.builder().failed(10, 1).survived(30, 1).build());
        }
    }
}
