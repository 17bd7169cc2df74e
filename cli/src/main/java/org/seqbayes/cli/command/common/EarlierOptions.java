package org.seqbayes.cli.command.common;

import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that add an earlier test's data to the prior. */
public final class EarlierOptions {
    @Option(
            names = "--earlier",
            paramLabel = "FILE",
            order = 23,
            description = "Earlier data, laid out like the new, to add to the prior.")
    @Nullable
    public String file;

    @Option(
            names = "--earlier-weight",
            paramLabel = "W",
            order = 24,
            description = "The fraction of their weight at which they count, from 0 to 1.")
    @Nullable
    Double weight;

    @Nullable
    public EarlierData open(Task task, ReadOptions reading) {
        if (file == null) {
            task.refuse("without --earlier", "--earlier-weight");
            return null;
        }
        double fraction = Require.given(
                "--earlier-weight",
                weight,
                "with --earlier: 1 pools the two tests, and 0.5 counts the earlier one half");
        return new EarlierData(task.open(file, reading), fraction);
    }
}
