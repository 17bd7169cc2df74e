package org.seqbayes.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seqbayes.core.support.Notes;

class TextTest {
    private static String decoded(byte[] bytes, Optional<String> stated, Notes notes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = Text.of(Source.of(bytes, "data"), stated, notes).open()) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    private static String decoded(String hex) throws IOException {
        return decoded(HexFormat.of().parseHex(hex), Optional.empty(), new Notes());
    }

    @Test
    void aByteOrderMarkOutranksTheUserAndIsDropped() throws IOException {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            byte[] bytes = "\uFEFFtime Ä".getBytes(Charset.forName(name));
            assertThat(decoded(bytes, Optional.of("KOI8-R"), new Notes()))
                    .as(name)
                    .isEqualTo("time Ä");
        }
    }

    @Test
    void anotherEncodingIsStatedOrGuessedAloud() throws IOException {
        Notes notes = new Notes();
        byte[] bytes = {(byte) 0xC4};
        assertThat(decoded(bytes, Optional.of("windows-1251"), notes)).isEqualTo("Д");
        assertThat(notes.toList()).isEmpty();
        assertThat(decoded(bytes, Optional.empty(), notes)).isEqualTo("Ä");
        assertThat(notes.toList()).singleElement().asString().contains("read as Windows-1252");
        assertThat(decoded("80")).isEqualTo("€");
        assertThat(decoded("81c4")).isEqualTo("\u0081Ä");
    }

    @Test
    void zerosOnOneSideAreUtf16() throws IOException {
        assertThat(decoded("6100".repeat(20) + "0001")).isEqualTo("a".repeat(20) + "Ā");
        assertThat(decoded("0061".repeat(20) + "0100")).isEqualTo("a".repeat(20) + "Ā");
    }

    @Test
    void otherFilesAreRefusedByKind() {
        assertThatThrownBy(() -> decoded("d0cf11e0a1")).hasMessageContaining("old or encrypted Excel");
        assertThatThrownBy(() -> decoded("efbbbfc4")).hasMessageContaining("not valid UTF-8");
        for (String hex :
                List.of("1f8b08", "255044462d", "6100006161000061", "6161616161616100", "0000" + "6100".repeat(8))) {
            assertThatThrownBy(() -> decoded(hex)).as(hex).hasMessageContaining("neither text nor an xlsx");
        }
    }

    @Test
    void aFileThatCannotBeReadSaysWhy(@TempDir Path folder) {
        assertThatThrownBy(() -> Source.of(folder)).hasMessageEndingWith("this is a folder, not a file");
        assertThatThrownBy(() -> Source.of(folder.resolve("absent")))
                .hasMessageEndingWith("absent: there is no such file");
        Map.of(
                        new java.nio.file.AccessDeniedException("data"),
                        "permission denied",
                        new IOException("disk gone"),
                        "disk gone")
                .forEach((fault, reason) -> {
                    Source source = new Source("data", () -> {
                        throw fault;
                    });
                    assertThatThrownBy(() -> source.head(1)).hasMessage("data: it cannot be read: " + reason);
                });
    }

    @Test
    void quotesInProseAreBlankedHoweverTheTextArrives() throws IOException {
        String text =
                "a \"title\r\n\"two\n\"A\",1\nB,2\n# a \"b\n\"x\n# y\",\"z\"\n#1,\"w\"\nC, \"q\n# r\"\nD\"\n# c\"\n";
        String blanked =
                "a  title\r\n two\n\"A\",1\nB,2\n# a  b\n\"x\n# y\",\"z\"\n#1,\"w\"\nC, \"q\n# r\"\nD\"\n# c \n";
        for (int size = 1; size <= text.length(); size++) {
            StringBuilder read = new StringBuilder();
            char[] buffer = new char[size + 3];
            try (Reader reader = new ProseQuotes(new StringReader(text), ',', 2)) {
                for (int count = 0; count >= 0; count = reader.read(buffer, 3, size)) {
                    read.append(buffer, 3, count);
                }
            }
            assertThat(read).as("%s at a time", size).hasToString(blanked);
        }
    }
}
