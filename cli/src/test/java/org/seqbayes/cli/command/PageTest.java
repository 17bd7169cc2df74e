package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final String HOSTILE =
            "group,time\n<b>x</b>,9\n<b>x</b>,7\n=1+1,2\n</script><script>document.title='run'</script>,1\n";

    @TempDir
    Path folder;

    private String page(String line, String input) throws IOException {
        Path page = folder.resolve("report.html");
        Run.ok(line + " --report '" + page + "'", input);
        return Files.readString(page);
    }

    @Test
    void namesStayText() throws IOException {
        assertThat(page("select best - --seed 7", HOSTILE))
                .contains(
                        "Group &lt;b&gt;x&lt;/b&gt; is the choice",
                        "seed 7",
                        "seqbayes select best - --seed 7",
                        "Assumptions")
                .doesNotContain("<b>x", "<script>document", "<script src", "<link");
        assertThat(Run.ok("select best - --format csv", HOSTILE).out()).contains("\n'=1+1,");
        assertThat(Run.json("select best -", HOSTILE).at("/groups/1/name").asString())
                .isEqualTo("=1+1");
    }

    @Test
    void anInputIsNeverOverwrittenAndAFailureLeavesNothing() throws IOException {
        Path data = Files.writeString(folder.resolve("data.html"), HOSTILE);
        assertThat(Run.of("select best '" + data + "' --report '" + folder.resolve("./data.html") + "'", "")
                        .err())
                .contains("would overwrite");
        assertThat(Run.of("select best - --report '" + folder.resolve("new.html") + "'", "group,time\nA,-1\n")
                        .code())
                .isEqualTo(2);
        assertThat(data).hasContent(HOSTILE);
        assertThat(folder.toFile().list()).containsExactly("data.html");
    }

    /** Returns what Chromium has made of the page, without its scripts. */
    private String drawn(String line, String input) throws IOException, InterruptedException {
        page(line, input);
        Path dom = folder.resolve("dom.txt");
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("report.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root without it.
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        String html = Files.readString(dom);
        return html.substring(0, html.indexOf("</footer>"));
    }

    @Test
    @Tag("browser")
    void everyChartIsDrawn() throws IOException, InterruptedException {
        for (String example : DocsTest.helpExamples()) {
            String[] figures = drawn(example, "").split("<figure>", -1);
            assertThat(figures.length > 1)
                    .as(example)
                    .isEqualTo(!example.matches("select plan .*--ratio.*|inspect .*"));
            assertThat(List.of(figures).subList(1, figures.length))
                    .allSatisfy(figure ->
                            assertThat(figure).containsPattern("(?s)class=\"part\"|<svg.*stroke=\"#0072b2\""));
        }
    }

    @Test
    @Tag("browser")
    void namesStayTextInTheBrowser() throws IOException, InterruptedException {
        assertThat(drawn("select best - --censor-at 10 --prior inverse-gamma:2,1", HOSTILE))
                .contains("<title>seqbayes select best</title>", "&lt;b&gt;x&lt;/b&gt;</text>")
                .doesNotContain("<b>", "<script");
    }
}
