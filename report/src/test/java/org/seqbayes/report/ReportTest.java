package org.seqbayes.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.analysis.SelectionAnalysis;

class ReportTest {
    /** Twelve passes in 14 trials under a uniform prior: the mean is 13/16 = 0.8125. */
    private static Report posterior(String group) {
        return Report.of(PosteriorAnalysis.of(StatisticSource.of(Map.of(group, new Statistic(14, 12))))
                .withPrior(Priors.beta(1, 1))
                .run());
    }

    @Test
    void everyFormatGivesTheFigures() {
        Report report = posterior("valve");
        assertThat(report.text()).contains("valve", "0.8125", "Assumptions");
        assertThat(report.json()).startsWith("{").contains("\"valve\"").containsPattern("\"mean\" ?: ?0\\.8125\\b");
        assertThat(report.csv().lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("valve,")
                .contains(",0.8125,");
        assertThat(report.html()).startsWithIgnoringCase("<!doctype html>").contains("valve", "0.8125");
    }

    @Test
    void aNameStaysTextInEveryFormat() {
        Report report = posterior("<valve>, \"{withShape}\"").withFlags();
        assertThat(report.text()).contains("<valve>, \"{withShape}\"");
        assertThat(report.json()).contains(", \\\"{withShape}\\\"");
        assertThat(report.csv()).contains("\"<valve>, \"\"{withShape}\"\"\"");
        assertThat(report.html()).contains("&lt;valve").doesNotContain("<valve>");
    }

    @Test
    void notesNameMethodsUnlessFlagsAreAskedFor() {
        DataSource data =
                DataSource.ofLifetimes(Map.of("A", Lifetimes.ofFailures(3, 8, 20), "B", Lifetimes.ofFailures(1, 2, 6)));
        Report report = Report.of(
                SelectionAnalysis.of(data).withPrior(Priors.inverseGamma(2, 5)).run());
        Report flagged = report.withFlags();
        assertThat(List.of(report.text(), report.json(), report.remarks().toString()))
                .allSatisfy(
                        output -> assertThat(output).contains("withCensorAt").doesNotContain("--censor-at"));
        assertThat(List.of(flagged.text(), flagged.json(), flagged.remarks().toString()))
                .allSatisfy(output -> assertThat(output).contains("--censor-at").doesNotContain("withCensorAt"));
    }

    @Test
    void furtherNotesAreToldAndAWarningFailsAStrictReport() {
        Report report = posterior("valve");
        Report warned = report.withNotes(List.of(Note.warning(Note.Kind.DATA, Message.of("Check the log."))));

        assertThat(report.strict()).isSameAs(report);
        assertThat(warned.remarks()).startsWith("Warning: Check the log.").containsAll(report.remarks());
        assertThatIllegalArgumentException().isThrownBy(warned::strict).withMessageContaining("Check the log.");
    }

    @Test
    void aPageSaysHowItWasMade() {
        Report report = posterior("valve");

        assertThat(Report.version()).isNotBlank();
        assertThat(report.toString()).startsWith("The probability of success is estimated at 0.813,");
        assertThat(report.withCommand("Valves", "seqbayes posterior v.csv", 7).html())
                .contains("<h1>Valves</h1>", Report.version() + " with seed 7,", "<pre>seqbayes posterior v.csv</pre>");
    }

    @Test
    void aResultOfNoKnownAnalysisIsRefusedByName() {
        Result foreign = List::of;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Report.of(foreign))
                .withMessageContaining("ReportTest");
    }
}
