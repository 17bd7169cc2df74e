package org.seqbayes.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.io.table.InputException;

class DataFileTest {
    private static final String CLEAN = "group,time,status\nÄ,1234.5,1\nÄ,6,0\nB,2,1\nB,2,1\n";
    private static final Map<String, Lifetimes> EXPECTED =
            Map.of("Ä", Lifetimes.builder().failed(1234.5, 1).survived(6, 1).build(), "B", Lifetimes.ofFailures(2, 2));

    private static DataFile open(byte[] bytes, ReadOptions options) {
        return DataFile.open(new ByteArrayInputStream(bytes), "data", options);
    }

    private static DataFile open(String text) {
        return open(text.getBytes(UTF_8), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "sep=;\r\nGROUP;Time (h);Event;Qty\r\nÄ;1.234,5;Failed;1\r\nÄ;6;Suspended;1\r\nB;2,0;failed;2\r\n",
                "Run 7, bench 2\n\n,,,\n, Lot ,Hours,Censored,\n,Ä, \"1,234.5\",no\n,Ä,6,YES\n,,,\n,B,2,no\n,B,2,no",
                "\"\",\"vendor\",\"days\",\"failed\"\r1,Ä,1234.5,T\r2,Ä,6,F\r3,B,2,T\r4,B,2,T\r",
                "group  time (h)  state\nÄ  1234.5  F\nÄ  6  S\nB  2  F\nB  2  F\n",
                "\"group\" \"time\"\n\"1\" \"Ä\" 1234.5\n\"2\" \"Ä\" 6+\n\"3\" \"B\" 2\n\"4\" \"B\" 2\n",
                "# exported\ngroup\tcycles\tresult\n\t(k)\t\nÄ\t1 234,5\tF\nÄ\t\t6\tC\nB\t2\tF\nB\t2e0\tF\n",
                "Ä,B\n1234.5,2\n6+,\n,2\n",
                "group,time,mode\nÄ,1234.5,surge\nÄ,6,Suspended\ngroup,time,mode\nB,2,wear\nB,2,wear\nTotal,1244.5,\n"
            })
    void everyFormGivesTheCleanResult(String text) {
        assertThat(open(text).lifetimes().data().lifetimes()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void everyEncodingGivesTheCleanResult(String encoding) {
        assertThat(open(CLEAN.getBytes(Charset.forName(encoding)), ReadOptions.DEFAULT)
                        .lifetimes()
                        .data()
                        .lifetimes())
                .isEqualTo(EXPECTED);
    }

    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Endurance run");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "A title");
                sheet.value(2, 1, "Group");
                sheet.value(2, 2, "Time");
                sheet.value(2, 3, "Failed");
                for (int row = 0; row < 4; row++) {
                    sheet.value(3 + row, 1, row < 2 ? "Ä" : "B");
                    sheet.value(
                            3 + row,
                            2,
                            name.equals("bad") && row == 1
                                    ? -6
                                    : List.of(1234.5, 6.0, 2.0, 2.0).get(row));
                    sheet.value(3 + row, 3, row != 1);
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void workbooksAreReadBySheet() throws IOException {
        assertThat(open(workbook("data"), ReadOptions.DEFAULT)
                        .lifetimes()
                        .data()
                        .lifetimes())
                .isEqualTo(EXPECTED);
        byte[] two = workbook("data", "bad");
        assertThat(open(two, ReadOptions.DEFAULT.withSheet("2"))
                        .lifetimes()
                        .data()
                        .lifetimes())
                .isEqualTo(EXPECTED);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(two, ReadOptions.DEFAULT))
                .withMessageContaining("withSheet one of [About, data, bad]");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> open(two, ReadOptions.DEFAULT.withSheet("BAD")).lifetimes())
                .withMessageStartingWith("data, line 5: '-6'");
    }

    @Test
    void aWorkbookNeedsNoStyles(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(Files.write(folder.resolve("styled.xlsx"), workbook("data"))
                        .toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : in.stream().toList()) {
                if (!entry.getName().contains("styles")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(new String(in.getInputStream(entry).readAllBytes(), UTF_8)
                            .replaceAll("<[^<>]*styles[^<>]*/>", "")
                            .getBytes(UTF_8));
                }
            }
        }
        assertThat(open(bytes.toByteArray(), ReadOptions.DEFAULT)
                        .lifetimes()
                        .data()
                        .lifetimes())
                .isEqualTo(EXPECTED);
    }

    @Test
    void clockTimesAreNotReadAsDays() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("data");
            sheet.value(0, 0, "Time (h)");
            for (int row = 1; row < 4; row++) {
                sheet.value(row, 0, 0.5 * row);
                sheet.style(row, 0).format(row < 3 ? "0.0 \"h:\"" : "[h]:mm:ss").set();
            }
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(bytes.toByteArray(), ReadOptions.DEFAULT).lifetimes())
                .withMessageContaining("line 4: '36:00:00 (a clock or duration cell)'");
    }

    @Test
    void aFileIsKnownByItsPath(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("lives.csv"), CLEAN);
        DataFile file = DataFile.open(path);
        assertThat(file.lifetimes().data().lifetimes()).isEqualTo(EXPECTED);
        assertThat(file.name()).isEqualTo(path.toString());
        assertThat(file).hasToString("DataFile " + path);
    }

    @Test
    void aStatedEncodingIsUsed() {
        Charset mac = Charset.forName("x-MacRoman");
        LifeLog log = open(CLEAN.getBytes(mac), ReadOptions.DEFAULT.withEncoding(mac))
                .lifetimes()
                .data();
        assertThat(log.lifetimes()).isEqualTo(EXPECTED);
    }

    @Test
    void aSurvivorKeepsItsCandidates() {
        assertThat(open("time,cause\n1,a\n2,b\n3+,a\n").masked().data())
                .isEqualTo(MaskedLifetimes.builder(List.of())
                        .failed(1, List.of("a"), 1)
                        .failed(2, List.of("b"), 1)
                        .survived(3, List.of("a"), 1)
                        .build());
    }

    @Test
    void repairLogsBecomeTimesBetweenRepairs() {
        LifeLog log = open("unit,hours,event\n1,5,Repair\n2,4,End\n1,2,Repair\n1,9,End\n")
                .lifetimes()
                .data();
        assertThat(log.lifetimes().get("all"))
                .isEqualTo(Lifetimes.builder()
                        .failed(2, 1)
                        .failed(3, 1)
                        .survived(4, 2)
                        .build());
        assertThat(log.allEvents().failuresAt(4)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,causes\n1,1|2\n2,2\n3,censored\n",
                "time,causes\n1,(1 2)\n2,(2)\n3,Suspended\n",
                "time,causes,status\n1,\"{1, 2}\",1\n2,2,1\n3,,0\n",
                "time,causes,status\n1,,1\n2,2,1\n3,1;2,0\n",
                "t,1,2,delta\n1,T,T,T\n2,F,T,T\n3,F,F,F\n"
            })
    void candidatesComeInManyForms(String text) {
        MaskedLifetimes data = open(text).masked().data();
        assertThat(data.causes()).containsExactlyInAnyOrder("1", "2");
        assertThat(List.of(
                        data.certainFailures("2"),
                        data.possibleFailures("1"),
                        data.lifetimes().survivors()))
                .containsExactly(1L, 1L, 1L);
    }

    @Test
    void limitsAreRefusedByName(@TempDir Path folder) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            file.setLength(DataFile.MAX_FILE_BYTES + 1);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataFile.open(folder.resolve("huge"), ReadOptions.DEFAULT))
                .withMessageContaining("1024 MB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(CLEAN + "x".repeat(DataFile.MAX_LINE + 1)))
                .withMessageContaining("line 6");
        StringBuilder many = new StringBuilder("group,time\n");
        IntStream.rangeClosed(0, DataFile.MAX_GROUPS)
                .forEach(i -> many.append(i).append(",1\n"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(many.toString()).lifetimes())
                .withMessageContaining("10000 groups");
    }

    @Property(seed = "8", tries = 60)
    void generatedTablesReadBack(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -999_999, max = 999_999) Integer> cents,
            @ForAll @IntRange(max = 3) int separator,
            @ForAll boolean comma) {
        String between = List.of(",", ";", "\t", " ").get(separator);
        StringBuilder text = new StringBuilder(String.join(between, "group", "time", "status\n"));
        Lifetimes.Builder expected = Lifetimes.builder();
        for (int value : cents) {
            String time = BigDecimal.valueOf(Math.abs(value), 2).toString();
            text.append(String.join(
                    between, "A", comma && separator > 0 ? time.replace('.', ',') : time, value < 0 ? "S\n" : "F\n"));
            expected.failed(Math.abs(value) / 100.0, value < 0 ? 0 : 1)
                    .survived(Math.abs(value) / 100.0, value < 0 ? 1 : 0);
        }
        assertThat(open(text.toString()).lifetimes().data().lifetimes())
                .containsExactly(Map.entry("A", expected.build()));
    }

    @Property(seed = "9", tries = 400)
    void damagedFilesGiveAResultOrAClearError(
            @ForAll @IntRange(max = 7) int sample,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1_000_000) Integer> wounds)
            throws IOException {
        List<String> samples = List.of(
                CLEAN,
                "A B\n1.5 2\n6+ (3)\n",
                "component;trials;successes\nA;1.000;3\n",
                "time,causes\n1,\"{a,b}\"\n2,censored\n",
                "failures,reject,accept\n0,,2\n1,2,\n",
                "name,prior,cost\nA,\"beta:1,1\",2\n",
                "unit\ttime\tevent\n1\t2\trepair\n1\t3\tend\n");
        byte[] bytes = sample < samples.size() ? samples.get(sample).getBytes(UTF_8) : workbook("data");
        byte[] poison = "\0\n\r\t ,;\"+-.e9(#ÿ".getBytes(StandardCharsets.ISO_8859_1);
        wounds.forEach(wound -> bytes[wound % bytes.length] = poison[wound / bytes.length % poison.length]);
        List<Consumer<DataFile>> readers = new ArrayList<>(
                List.of(DataFile::lifetimes, DataFile::masked, DataFile::boundaries, DataFile::components));
        for (Belief prior :
                List.of(Priors.beta(1, 1), Priors.gamma(1, 1), Priors.normal(0, 1, 1), Priors.inverseGamma(2, 1))) {
            readers.add(file -> file.statistics(List.of(prior), name -> prior));
        }
        succeedsOrNamesTheFile(() -> {
            DataFile file = open(bytes, ReadOptions.DEFAULT);
            readers.forEach(reader -> succeedsOrNamesTheFile(() -> reader.accept(file)));
        });
    }

    private static void succeedsOrNamesTheFile(Runnable action) {
        try {
            action.run();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("data");
        }
    }
}
