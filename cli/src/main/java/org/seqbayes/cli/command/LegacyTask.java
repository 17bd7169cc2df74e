package org.seqbayes.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.DataFile;
import org.seqbayes.report.document.Document;

/** A command that still builds its own document, until its analysis has moved to a library. */
abstract class LegacyTask extends Task {
    final Document report = new Document(List.of());

    abstract void run();

    @Override
    final Result analyse() {
        run();
        return new org.seqbayes.report.describe.Descriptions.Described(report);
    }

    Simulation simulation(long usualReplications) {
        return simulation().simulation(usualReplications);
    }

    void noteSimulation(Simulation simulation) {
        report.assume(
                "Simulated figures rest on %s replications with seed %s; an error of 0 means only that they all agreed.",
                simulation.replications(), seed);
        report.body().data("replications", simulation.replications()).data("seed", seed);
    }

    static DataFile censored(DataFile data, @Nullable Double censorAt) {
        return Flags.given(data, censorAt, DataFile::censoredAt);
    }

    <T> T accept(Reading<T> reading) {
        return reading.noting(report.notes::addAll);
    }

    static <T> T need(@Nullable T value, String flag, String purpose) {
        return Require.given(flag, value, purpose);
    }

    static String choice(String flag, String value, String... choices) {
        return Flags.choice(flag, value, List.of(choices), name -> name);
    }
}
