package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.io.columns.ColumnRole;

class ColumnsTest {
    private static DataFile file(String text, ReadOptions options) {
        return DataFile.open(
                new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), "file", options);
    }

    private static Reading<LifeLog> read(String text) {
        return file(text, ReadOptions.DEFAULT).pooledLifetimes();
    }

    private static Statistic sum(Reading<LifeLog> log) {
        return log.data().lifetimes().values().stream()
                .map(Lifetimes::statistic)
                .reduce(Statistic.NONE, Statistic::plus);
    }

    private static List<String> warnings(Reading<?> reading) {
        return reading.notes().stream()
                .filter(Note::isWarning)
                .map(Note::toString)
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ';',
            value = {
                "lifelines; T,E|4,1|9,0|5,1; 2; 18",
                "lifelines in words; duration,observed|4,True|9,False; 1; 13",
                "SurPyval; x,c,n|3,0,2|20,1,4; 2; 86",
                "R with late entry; id,start,stop,event|1,0,4,0|1,4,9,1|2,3,5,1; 2; 11",
                "Minitab; Time,Censor,Freq|4,F,2|9,C,3; 2; 35",
                "Weibull++; Number in State,State F or S,State End Time,Subset ID|2,F,4,a|3,S,9,a; 2; 35",
                "covariates; time,status,age,temperature|4,1,60,150|9,0,71,170|7,1,44,150; 2; 20",
                "serial numbers; unit no,hours|1,4|2,9|3,7; 3; 20",
                "a start row; unit,hours,event|7,100,Start|7,120,Repair|7,600,End; 1; 500",
                "end rows that count 0; engine,days,count,event|1,7,2,Replacement|1,10,0,End|2,11,0,End; 2; 21"
            })
    void aKnownLayoutIsReadWithNoWarning(String layout, String text, double failures, double totalTime) {
        assertThat(sum(read(text))).isEqualTo(new Statistic(failures, totalTime));
        assertThat(warnings(read(text))).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ';',
            value = {
                "a second time; time,status,test days|4,1,8|9,0,3; withTime('test days')",
                "rising times; system id,hours|a,1|a,5|b,2|b,7; withData(repairs)",
                "a status in another language; time,kaputt|4,ja|9,nein|5,ja; withStatus(kaputt)",
                "ticks; time,xyz|4,1|9,|5,1; withStatus(xyz)",
                "bare outcomes; 0|1|1|0; withData(pass-fail)",
                "an empty status; time,status|4,|9,; is empty",
                "an index among groups; k,A,B|1,4,6|2,9,3|3,5,8|4,2,2; withIgnore(k)",
                "a status among groups; A,B,relapse|4,6,1|9,3,0|5,8,1; only 0 and 1",
                "revenue; status,revenue|1,30.5|0,0|0,0; withData(pass-fail)"
            })
    void aDoubtIsAWarningThatNamesWhatSettlesIt(String doubt, String text, String advice) {
        assertThat(warnings(read(text))).singleElement().asString().contains(advice);
    }

    /** Each of 75 seeded files hides one column under a random name, anywhere among the others. */
    @ParameterizedTest
    @EnumSource(names = {"STATUS", "COUNT", "START"})
    void aColumnUnderARandomNameIsUsedOrWarnedOf(ColumnRole role) {
        for (int seed = 0; seed < 25; seed++) {
            RandomGenerator random = Simulation.stream(seed, role.name().hashCode());
            String name = random.ints(random.nextInt(2, 9), 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            String text = hiding(role, name, random);
            ReadOptions settled = ReadOptions.DEFAULT.withColumn(role, name);
            Reading<LifeLog> truth = file(text, role == ColumnRole.STATUS ? settled.withFailed("1") : settled)
                    .lifetimes();
            assertThat(warnings(truth)).as(text).isEmpty();
            DataFile unsettled = file(text, ReadOptions.DEFAULT);
            for (Function<DataFile, Reading<LifeLog>> reader :
                    List.<Function<DataFile, Reading<LifeLog>>>of(DataFile::lifetimes, DataFile::pooledLifetimes)) {
                assertThat(outcome(() -> reader.apply(unsettled), sum(truth)))
                        .as(text)
                        .containsAnyOf("read right", "'" + name + "'");
            }
        }
    }

    private static String outcome(Supplier<Reading<LifeLog>> reader, Statistic truth) {
        try {
            Reading<LifeLog> reading = reader.get();
            return sum(reading).equals(truth) ? "read right" : warnings(reading).toString();
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    private static String hiding(ColumnRole role, String name, RandomGenerator random) {
        boolean grouped = random.nextBoolean();
        boolean status = role != ColumnRole.STATUS && random.nextBoolean();
        int place = random.nextInt(2);
        int largestCount = random.nextInt(3, 60);
        int rows = random.nextInt(5) == 0 ? random.nextInt(100, 150) : random.nextInt(8, 30);
        StringJoiner text = new StringJoiner("|");
        for (int row = -1; row < rows; row++) {
            int time = random.nextInt(20, 900);
            int hidden = switch (role) {
                case STATUS -> row < 2 ? Math.abs(row) : random.nextInt(2);
                case COUNT -> random.nextInt(1, largestCount + 1);
                default -> random.nextInt(time);
            };
            List<String> cells = new ArrayList<>(List.of(row < 0 ? "time" : String.valueOf(time)));
            if (grouped) {
                cells.add(row < 0 ? "group" : "g" + row % 3);
            }
            if (status) {
                cells.add(row < 0 ? "status" : String.valueOf(random.nextInt(2)));
            }
            cells.add(place, row < 0 ? name : String.valueOf(hidden));
            text.add(String.join(",", cells));
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {101, 102, 300})
    void aRepairLogMeansTheSameAtAnySizeAndInAnyOrder(int systems) {
        for (String header : List.of("unit", "pump")) {
            String repairs = IntStream.range(0, systems)
                    .mapToObj(i -> "|" + i + ",400,Replacement")
                    .collect(Collectors.joining());
            String ends = IntStream.range(0, systems)
                    .mapToObj(i -> "|" + i + ",1000,End")
                    .collect(Collectors.joining());
            assertThat(sum(read(header + ",days,event" + repairs + ends)))
                    .isEqualTo(new Statistic(systems, 1000.0 * systems));
        }
    }

    @Test
    void aSurvivorIsSeenAfterAnyNumberOfModes() {
        String modes = IntStream.range(0, 300).mapToObj(i -> "|1,mode " + i).collect(Collectors.joining());
        assertThat(sum(read("time,mode" + modes + "|50,censored"))).isEqualTo(new Statistic(300, 350));
    }

    @Test
    void anEmptyCellIsASurvivorOnlyWhenTheUserSaysSo() {
        ReadOptions blanks = ReadOptions.DEFAULT.withSurvived("");
        assertThatThrownBy(() -> read("unit,hours|1,4|2,"))
                .hasMessageContaining("still running")
                .hasMessageNotContaining("withSkipIncomplete");
        assertThat(sum(file("unit,hours|1,4|2,", blanks).censoredAt(10).pooledLifetimes()))
                .isEqualTo(new Statistic(1, 14));
        assertThat(sum(file("hours,status|4,F|9,", blanks).pooledLifetimes())).isEqualTo(new Statistic(1, 13));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "variant,visitors,conversions|A,3,1",
                "ad,day,impressions,clicks|A,1,2,1|A,2,1,0",
                "variant,converted,revenue|A,1,9.5|A,0,0|A,0,0",
                "group,failed|A,1|A,0|A,1"
            })
    void passFailRowsAreNeverLifetimes(String text) {
        DataFile file = file(text, ReadOptions.DEFAULT.withGroup(text.split(",", 2)[0]));
        Belief uniform = Priors.beta(1, 1);
        assertThat(file.kind()).isEqualTo(DataKind.PASS_FAIL);
        assertThat(file.statistics(List.of(uniform), group -> uniform).data())
                .containsExactly(Map.entry("A", new Statistic(3, 1)));
        assertThatThrownBy(file::lifetimes).hasMessageContaining("pass/fail");
    }

    @Test
    void aColumnOfCountsIsNeverOfferedAsCodes() {
        assertThatThrownBy(() -> read("hours,inspected,failed|10,50,4|20,50,6|30,50,9"))
                .hasMessageContaining("inspection")
                .hasMessageNotContaining("withFailed");
    }

    @Test
    void anIgnoredColumnRaisesNoDoubt() {
        assertThat(warnings(read("time,flag|4,1|9,0"))).hasSize(1);
        assertThat(warnings(file("time,flag|4,1|9,0", ReadOptions.DEFAULT.withIgnore("flag"))
                        .pooledLifetimes()))
                .isEmpty();
    }
}
