package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.seqbayes.io.DataFile;
import org.seqbayes.report.Report;
import org.seqbayes.selection.analysis.SelectionAnalysis;

class JavaProgramTest {
    @Test
    void aReportWithFlagsIsTheCommandsOutput() {
        DataFile file = DataFile.open(Path.of("../docs/examples/insulating-fluid.csv"));
        Report plain = Report.of(SelectionAnalysis.of(file).run());
        Report flagged = plain.withFlags();
        String command = "select best docs/examples/insulating-fluid.csv --format ";

        assertThat(Run.ok(command + "text", "").out()).isEqualTo(flagged.text()).isNotEqualTo(plain.text());
        assertThat(Run.ok(command + "json", "").out()).isEqualTo(flagged.json());
        assertThat(Run.ok(command + "csv", "").out()).isEqualTo(flagged.csv());
    }
}
