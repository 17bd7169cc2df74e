package org.seqbayes.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;

class FormatsTest {
    private static final Provenance MADE = new Provenance("Title", "Made here.", "run 5 %");

    private static Document noted() {
        Document document = new Document(List.of(
                Note.assumption(Note.Kind.MODEL, Message.of("Lives are exponential.")),
                Note.warning(Note.Kind.DATA, Message.of("Few failures."))));
        document.say("Choose %s.", "A")
                .mainTable("groups", "Groups", List.of(group("A", 12.5), group("Bee", 3)))
                .body()
                .put("spent", "Spent", 20)
                .data("hidden", true);
        return document;
    }

    private static Fields group(String name, double mean) {
        return new Fields()
                .put("name", "group", name)
                .put("mean", "mean", mean)
                .put("empty", "empty", Optional.empty());
    }

    private static Document holding(Object value) {
        Document document = new Document(List.of());
        document.body().put("key", "Label", value).data("last", 1);
        return document;
    }

    private static String csvCell(Object value) {
        String csv = CsvFormat.render(holding(value));
        return csv.substring("key,last\n".length(), csv.length() - ",1\n".length());
    }

    @Test
    void textHasTheAnswerTheWarningsTheTablesAndTheAssumptions() {
        assertThat(TextFormat.render(noted())).isEqualTo("""
                Choose A.

                Warning: Few failures.

                Groups
                  group  mean
                  A      12.5
                  Bee     3.0

                  Spent  20

                Assumptions
                - Lives are exponential.
                - Figures are exact unless marked: ~ is approximate, and ± gives the standard error of a simulation.
                """);
    }

    @Test
    void linesBreakAtAHundredButNotInsideAFigure() {
        String start = "x".repeat(95);
        assertThat(TextFormat.render(new Document(List.of()).say(start + " four more")))
                .startsWith(start + " four\nmore\n");
        assertThat(TextFormat.render(new Document(List.of()).say(start + " 5 ± 1")))
                .startsWith(start + "\n5 ± 1\n");
        assertThat(TextFormat.render(new Document(List.of()).say(start + start)))
                .startsWith(start + start + "\n");
    }

    @Test
    void jsonHasEveryKeyInOrder() {
        assertThat(JsonFormat.render(noted())).startsWith("{\n  \"answer\"").isEqualToIgnoringWhitespace("""
                {"answer": "Choose A.",
                 "groups": [{"name": "A", "mean": 12.5, "empty": null}, {"name": "Bee", "mean": 3, "empty": null}],
                 "spent": 20, "hidden": true, "warnings": ["Few failures."], "assumptions": ["Lives are exponential."]}
                """);
    }

    @Test
    void jsonEscapesTextAndKeepsEveryDigit() {
        assertThat(JsonFormat.render(holding("a\"b\\c\n"))).contains("\"a\\\"b\\\\c\\n\"");
        assertThat(JsonFormat.render(holding(0.1 + 0.2))).contains("0.30000000000000004");
        assertThat(JsonFormat.render(holding(Double.POSITIVE_INFINITY))).containsPattern("\"key\" ?: null");
    }

    @Test
    void aValueThatIsNoNumberIsAFault() {
        assertThatThrownBy(() -> JsonFormat.render(holding(Double.NaN))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> CsvFormat.render(holding(Double.NaN))).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void csvIsTheMainTable() {
        assertThat(CsvFormat.render(noted())).isEqualTo("name,mean,empty\nA,12.5,\nBee,3,\n");
        assertThat(CsvFormat.render(holding(Figure.simulated(0.5, 0.01))))
                .isEqualTo("key,keyAccuracy,keyStandardError,last\n0.5,simulated,0.01,1\n");
    }

    @Test
    void csvKeepsTextFromBecomingAFormula() {
        assertThat(Stream.of("=1+1", "+1", "-1", "@a", " =1", "\ta"))
                .allSatisfy(text -> assertThat(csvCell(text)).isEqualTo("'" + text));
        assertThat(csvCell(-1.5)).isEqualTo("-1.5");
        assertThat(csvCell("a-b")).isEqualTo("a-b");
        assertThat(csvCell("a,\"b\"")).isEqualTo("\"a,\"\"b\"\"\"");
        assertThat(csvCell(List.of("A", "B"))).isEqualTo("A|B");
        assertThat(csvCell(Double.POSITIVE_INFINITY)).isEmpty();
    }

    @Test
    void innerFieldsBecomeColumnsAndAnInnerTableRows() {
        List<Fields> two = List.of(new Fields().data("x", 1), new Fields().data("x", 2));
        Document document = new Document(List.of());
        document.body()
                .data("inner", new Fields().data("a", "p"))
                .table("rows", null, two)
                .table("none", null, List.of())
                .aside("aside", "Aside", two)
                .forPeople("People", two)
                .data("last", "z");

        assertThat(CsvFormat.render(document)).isEqualTo("inner.a,rows.x,last\np,1,z\np,2,z\n");
    }

    @Test
    void aPageWithoutChartsHasNoScript() {
        String page = HtmlFormat.render(noted(), MADE);

        assertThat(page).contains("<title>Title</title>", "body {").doesNotContain("<script");
        assertThat(page.substring(page.indexOf("<body>"))).isEqualTo("""
                <body>
                <h1>Title</h1>
                <p class="answer">Choose A.</p>
                <p class="warning">Warning: Few failures.</p>
                <h2>Groups</h2>
                <table>
                <thead><tr><th>group</th><th>mean</th></tr>
                </thead>
                <tr><td>A</td><td>12.5</td></tr>
                <tr><td>Bee</td><td>_3.0</td></tr>
                </table>
                <table class="facts">
                <tr><td>Spent</td><td>20</td></tr>
                </table>
                <h2>Assumptions</h2>
                <ul>
                <li>Lives are exponential.</li>
                <li>Figures are exact unless marked: ~ is approximate, and ±\u00a0gives the standard error of a simulation.</li>
                </ul>
                <footer>
                <p>Made here.</p>
                <pre>run 5 %</pre>
                </footer>
                </body>
                </html>
                """.replace("_", Cells.PAD));
    }

    @Test
    void aPageEscapesText() {
        assertThat(HtmlFormat.render(holding("<b> & \"c\"\n"), MADE))
                .contains("<td>&lt;b&gt; &amp; &quot;c&quot; </td>");
    }

    @Test
    void aPageHoldsItsChartsAsDataWithFinitePointsOnly() {
        Chart chart = new Chart("A & B", "x", "y")
                .withTicks(List.of(new Chart.Tick(1, 10)), List.of(new Chart.Tick(2, 100)))
                .zoom()
                .add(
                        "</script>",
                        Chart.Style.POINTS,
                        List.of(new double[] {1, 2}, new double[] {Double.NaN, 2}, new double[] {
                            1, Double.POSITIVE_INFINITY
                        }))
                .bar("row", "bar", 3);
        String page = HtmlFormat.render(new Document(List.of()).draw(() -> chart), MADE);

        assertThat(page.substring(0, page.indexOf("</script>")))
                .contains("<figcaption>A &amp; B</figcaption>")
                .endsWith("""
                        [{"x":"x","y":"y","zoomed":true,"categories":["row"],"xTicks":[[1,10]],"yTicks":[[2,100]],"series":[\
                        {"name":"\\u003c/script>","style":"POINTS","points":[[1,2]]},\
                        {"name":"bar","style":"BAR","points":[[0,0],[3,0]]}]}]""");
        assertThat(page).contains("Apache Software Foundation", "echarts.init(");
    }
}
