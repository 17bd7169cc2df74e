package org.seqbayes.cli.command;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.input.DataFile;
import org.seqbayes.cli.input.ReadOptions;
import org.seqbayes.cli.input.Reading;
import org.seqbayes.cli.report.CsvFormat;
import org.seqbayes.cli.report.HtmlFormat;
import org.seqbayes.cli.report.JsonFormat;
import org.seqbayes.cli.report.Report;
import org.seqbayes.cli.report.TextFormat;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: the flags for output and simulation, and the way from a report to the user. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
abstract class Task implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(names = "--format", paramLabel = "text|json|csv", order = 200, description = "The output (default: text).")
    Format format = Format.TEXT;

    @Option(names = "--report", paramLabel = "FILE.html", order = 201, description = "Also write a page with charts.")
    @Nullable
    Path page;

    @Option(names = "--seed", paramLabel = "N", order = 202, description = "The seed of any simulation (default: 1).")
    long seed = Simulation.DEFAULT_SEED;

    @Option(
            names = "--replications",
            paramLabel = "N",
            order = 203,
            description = "The size of any simulation (default: what takes seconds).")
    @Nullable
    Long replications;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 204,
            description = "Threads, which change no result (default: all processors).")
    @Nullable
    Integer threads;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 205,
            description = "Show this help.")
    boolean help;

    @Spec
    CommandSpec spec = CommandSpec.create();

    InputStream input = InputStream.nullInputStream();
    final Report report = new Report();

    private final List<Path> inputs = new ArrayList<>();
    private final ProgressDisplay progress =
            new ProgressDisplay(() -> spec.commandLine().getErr());

    /** Fills in the report. */
    abstract void run();

    @Override
    public final Integer call() {
        simulation(2); // refuses bad settings, whether or not they come to be used
        if (page != null) {
            PageFile.check(page, List.of());
        }
        String output;
        try (progress) {
            run();
            output = switch (format) {
                case TEXT -> TextFormat.render(report);
                case JSON -> JsonFormat.render(report);
                case CSV -> CsvFormat.render(report);
            };
            if (page != null) {
                PageFile.check(page, inputs);
                PageFile.write(
                        page, HtmlFormat.render(report, spec.qualifiedName(), commandText(), Main.version(), seed));
            }
        }
        if (format == Format.CSV) {
            report.remarks().forEach(spec.commandLine().getErr()::println);
        }
        spec.commandLine().getOut().print(output);
        return 0;
    }

    private String commandText() {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "seqbayes ", ""));
    }

    Simulation simulation(long usualReplications) {
        Simulation simulation = Simulation.of(replications == null ? usualReplications : replications)
                .withSeed(seed)
                .withProgress(progress);
        return threads == null ? simulation : simulation.withThreads(threads);
    }

    void noteSimulation(Simulation simulation) {
        report.assume(
                "Simulated figures rest on %s replications with seed %s; an error of 0 means only that they all agreed.",
                simulation.replications(), seed);
        report.body().data("replications", simulation.replications()).data("seed", seed);
    }

    DataFile open(String file, ReadOptions options) {
        if (file.equals("-")) {
            return DataFile.open(input, "standard input", options);
        }
        inputs.add(Path.of(file));
        return DataFile.open(Path.of(file), options);
    }

    /** Applies {@code --censor-at}, if it was given. */
    static DataFile censored(DataFile data, @Nullable Double censorAt) {
        return censorAt == null ? data : data.censoredAt(censorAt);
    }

    /** Returns the data, and passes on the account of how they were read. */
    <T> T accept(Reading<T> reading) {
        for (String note : reading.notes()) {
            if (note.matches("(?s)(Check|Skipped) .*")) {
                report.warn(note);
            } else {
                report.assume(note);
            }
        }
        return reading.data();
    }

    boolean given(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** Refuses flags that would otherwise be dropped in silence. */
    void refuse(String situation, String... flags) {
        for (String flag : flags) {
            Require.that(!given(flag), "%s has no use %s; leave it out", flag, situation);
        }
    }

    static <T> T need(@Nullable T value, String flag, String purpose) {
        if (value == null) {
            throw new IllegalArgumentException(flag + " is needed " + purpose);
        }
        return value;
    }

    /** Returns a flag's value in lower case, if it is one of the choices. */
    static String choice(String flag, String value, String... choices) {
        String wanted = value.toLowerCase(Locale.ROOT);
        Require.that(
                List.of(choices).contains(wanted),
                "%s must be one of %s, but is '%s'",
                flag,
                String.join(", ", choices),
                value);
        return wanted;
    }
}
