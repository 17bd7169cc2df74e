package org.seqbayes.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.report.Report;
import org.seqbayes.study.json.JsonTree;
import org.seqbayes.study.table.Finding;
import org.seqbayes.study.table.TidyTable;

class StudyReportTest {
    @TempDir
    Path folder;

    private static Report plan(Setting setting) {
        Belief prior = Priors.parse(setting.text("prior"));
        return Report.of(AllocationAnalysis.create()
                .withSystem(Structure.parse("series(A,B)"))
                .withPrior(prior)
                .withBudget(setting.asInt("budget"))
                .withDesign("equal", "three-stage")
                .plan());
    }

    private Study plans() {
        return Study.of(
                "plans",
                Grid.parse("prior=beta:1,1,beta:2,1").times(Grid.of("budget", 8, 4, -1)),
                StudyReportTest::plan);
    }

    private Report report(Study study) {
        return Report.of(study.run(folder.resolve("out.jsonl")));
    }

    private static List<Map<?, ?>> rows(Report report) {
        return ((List<?>) JsonTree.parse(report.json()).get("rows"))
                .stream().<Map<?, ?>>map(row -> (Map<?, ?>) row).toList();
    }

    /** Returns a report of results as they might be stored, without running anything. */
    private static Report stored(List<String> figures, List<String> tables, Grid grid, Function<Setting, String> json) {
        List<Outcome> outcomes = grid.settings().stream()
                .map(setting -> Outcome.result(setting, json.apply(setting).replace('\'', '"'), tables))
                .toList();
        return Report.of(new StudyResult(new StudyResult.Parts(
                Optional.of("f"),
                outcomes,
                new TidyTable(outcomes.stream()
                                .map(outcome -> new Finding(
                                        outcome.setting().values(), outcome.json(), outcome.error(), outcome.tables()))
                                .toList())
                        .figures(figures),
                List.of())));
    }

    /** Returns each chart's title, and then its series with their points. */
    private static List<String> charts(Report report) {
        String page = report.html();
        List<String> lines = new ArrayList<>();
        Pattern.compile("<figcaption>(.*)</figcaption>")
                .matcher(page)
                .results()
                .forEach(title -> lines.add(title.group(1)));
        Pattern.compile("\"name\":\"([^\"]*)\",\"style\":\"(\\w+)\",\"points\":([^}]*)}")
                .matcher(page)
                .results()
                .forEach(series -> lines.add(series.group(1) + " " + series.group(2) + " " + series.group(3)));
        return lines;
    }

    @Test
    void aFigureIsPlottedAgainstTheFirstNumberWithALineForEachOfTheRest() {
        Grid grid = Grid.of("quick", true, "").times(Grid.of("one", 5)).times(Grid.of("n", 2, 1));
        Report report = stored(
                List.of("y"),
                List.of("t"),
                grid,
                setting -> "{'t':[{'k':0.5,'y':N0},{'k':'b','y':null}]}".replace("N", setting.text("n")));
        assertThat(charts(report))
                .containsExactly(
                        "y against n",
                        "quick true, k 0.5 MARKED [[1,10],[2,20]]",
                        "no quick, k 0.5 MARKED [[1,10],[2,20]]");
    }

    @Test
    void aSimulatedFigureHasItsBand() {
        Report report = stored(
                List.of("y"),
                List.of(),
                Grid.of("n", 1, 2),
                setting -> "{'y':N0,'yStandardError':N}".replace("N", setting.text("n")));
        assertThat(charts(report))
                .containsExactly(
                        "y against n, within two standard errors",
                        "y BAND [[1,8],[2,16],[2,24],[1,12]]",
                        "y MARKED [[1,10],[2,20]]");
    }

    @Test
    void settingsThatAreNoNumbersGetBars() {
        Report report = stored(
                List.of("y"),
                List.of(),
                Grid.of("design", "equal", "best"),
                setting -> "{'y':" + setting.number() + "}");
        assertThat(charts(report)).containsExactly("y by setting", "y BAR [[0,0],[1,0]]", "y BAR [[0,1],[2,1]]");
        assertThat(report.html()).contains("\"categories\":[\"equal\",\"best\"]");
    }

    @Test
    void aCrowdedChartSaysWhatItLeavesOut() {
        Grid grid = Grid.of("n", 1, 2)
                .times(Grid.of("m", IntStream.range(0, 13).boxed().toArray()));
        assertThat(charts(stored(List.of("y"), List.of(), grid, setting -> "{'y':1}")))
                .startsWith("y against n (the first 12 of 13)")
                .hasSize(13);
    }

    @Test
    void theTableHasEachRowOfEachCommandBesideItsParameters() {
        Report report = report(plans());
        assertThat(report.csv())
                .startsWith("prior,budget,name,risk,riskAccuracy,")
                .contains(",result.budget,", ",warnings,error\n");
        List<Map<?, ?>> rows = rows(report);
        assertThat(rows)
                .map(row -> row.get("prior") + " " + JsonTree.write(row.get("budget")) + " " + row.get("name"))
                .startsWith(
                        "beta:1,1 8 equal",
                        "beta:1,1 8 three-stage",
                        "beta:1,1 4 equal",
                        "beta:1,1 4 three-stage",
                        "beta:1,1 -1 null")
                .hasSize(10);
        // Two tests of each: E[p²]² − E[m²]², where E[p²] = 1/3 and E[m²] = 1/4 + 1/24.
        assertThat(Double.parseDouble(JsonTree.write(rows.get(2).get("risk"))))
                .isCloseTo(1.0 / 9 - 49.0 / 576, within(1e-15));
        assertThat(String.valueOf(rows.get(4).get("error"))).contains("budget must be");
        assertThat(report.json()).contains("\"settings\" : 6", "\"errors\" : 2");
        assertThat(report.text())
                .contains("holds the results of 4 of 6")
                .containsPattern("beta:1,1 +4 +equal +0.0260")
                .containsPattern("-1[ -]+no result");
    }

    @Test
    void anUnknownFigureIsRefusedWithTheChoices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> report(plans().withFigure("name")))
                .withMessageContaining("withFigure must be one of risk, sd,");
        assertThat(plans().withFigure("sd", "sd")
                        .run(folder.resolve("out.jsonl"))
                        .figures())
                .containsExactly("sd");
    }

    @Test
    void namesThatClashKeepTheirValuesApart() {
        Report report = stored(
                List.of(),
                List.of("t", "t.inner"),
                Grid.of("n", "007"),
                setting ->
                        "{'answer':'a','n':1,'nAccuracy':'exact','x':2,'y':{'z':true},'ties':['A',2.50],'aside':[{'q':1}],'error':0.5,'seed':9007199254740993,"
                                + "'t':[{'x':3,'n':4,'inner':[{'k':5},{'k':6}]},{'x':7,'n':null,'inner':[]}],'warnings':['=Two','more.']}");
        assertThat(report.csv().lines())
                .containsExactly(
                        "n,x,t.n,inner.k,result.n,result.nAccuracy,result.x,y.z,ties,result.error,seed,warnings,error",
                        "007,3,4,5,1,exact,2,true,A|2.50,0.5,9007199254740993,'=Two more.,",
                        "007,3,4,6,1,exact,2,true,A|2.50,0.5,9007199254740993,'=Two more.,",
                        "007,7,,,1,exact,2,true,A|2.50,0.5,9007199254740993,'=Two more.,");
        assertThat(report.text()).contains("warning");
    }

    @Test
    void theUsualFiguresVaryAndWereComputed() {
        Report report = stored(
                List.of(),
                List.of("t"),
                Grid.of("n", 1, 2),
                setting ->
                        "{'t':[{'id':1},{'id':2}],'same':5,'echo':N,'plain':N.5,'rough':N0,'roughAccuracy':'approximate','drawn':N00,'drawnAccuracy':'simulated','drawnStandardError':N}"
                                .replace("N", setting.text("n")));
        assertThat(report.text().replaceAll("[\\s\\u2007]+", " "))
                .contains(
                        "f holds the results of 2 settings. n rough drawn plain 1 ~10 100.0 ± 1.0 1.5 2 ~20 200.0 ± 2.0 2.5 Assumptions");
    }

    @Test
    void aLongTableIsCutForPeopleOnly() {
        Report report = stored(
                List.of(),
                List.of(),
                Grid.of("n", IntStream.rangeClosed(1, 201).boxed().toArray()),
                setting -> "{'x':1}");
        assertThat(report.text()).contains("The first 200 rows of 201").doesNotContainPattern("201 +1");
        assertThat(report.csv().lines()).hasSize(202);
    }
}
