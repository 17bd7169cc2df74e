package org.seqbayes.validation.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Recomputes the papers. With {@code -Dpapers=write} it writes the page; otherwise it fails if the page is stale. */
class PapersTest {
    static final Path DOCS = Path.of("../docs");

    @Test
    void thePageIsCurrent() throws IOException {
        Page page = new Page().paragraph("""
                # The papers, recomputed

                Each cell reads *printed / ours*. Ours is exact unless it has a standard error, and is bold where it differs by
                more than two units in the last printed digit. This page is generated, and a test fails when it is stale:

                ```sh
                mvn -q -pl validation -am test -Dtest=PapersTest -Dsurefire.failIfNoSpecifiedTests=false -Dpapers=write
                ```
                """);
        String curves = new SongRekab(page).write();
        SelectionPapers.guptaLiang(page);
        SelectionPapers.sobel(page);
        CensoringPapers.epstein(page);
        CensoringPapers.gastaldiGupta(page);
        for (Map.Entry<String, String> file :
                Map.of("papers.md", page.toString(), "excess-risk.svg", curves).entrySet()) {
            Path path = DOCS.resolve(file.getKey());
            if ("write".equals(System.getProperty("papers"))) {
                Files.writeString(path, file.getValue());
            }
            assertThat(Files.readString(path))
                    .as("%s is stale; docs/papers.md has the command that writes it", path)
                    .isEqualTo(file.getValue());
        }
    }
}
