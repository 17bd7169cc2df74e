package org.seqbayes.cli.command;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.DataFile;
import org.seqbayes.io.ReadOptions;
import org.seqbayes.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: the flags for output and simulation, and the way from a report to the user. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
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

    @Option(
            names = "--strict",
            order = 201,
            description = "Refuse, with exit code 2, any answer that comes with a warning.")
    boolean strict;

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

    private boolean opened;
    private final List<Path> inputs = new ArrayList<>();
    private final ProgressDisplay progress =
            new ProgressDisplay(() -> spec.commandLine().getErr());

    /** Turns the flags into one call of a library. */
    abstract Result analyse();

    @Override
    public final Integer call() {
        simulation(); // refuses bad settings, whether or not they come to be used
        if (page != null) {
            PageFile.check(page, List.of());
        }
        String output;
        List<String> remarks;
        try (progress) {
            Result result = analyse();
            Report report = Report.of(result)
                    .withNotes(idleFlags(result))
                    .withFlags()
                    .withCommand(spec.qualifiedName(), commandText(), seed);
            if (strict) {
                report.strict();
            }
            output = switch (format) {
                case TEXT -> report.text();
                case JSON -> report.json();
                case CSV -> report.csv();
            };
            remarks = format == Format.CSV ? report.remarks() : List.of();
            if (page != null) {
                PageFile.check(page, inputs);
                PageFile.write(page, report.html());
            }
        }
        remarks.forEach(spec.commandLine().getErr()::println);
        spec.commandLine().getOut().print(output);
        return 0;
    }

    /** The libraries never see these flags, so they cannot say when one changes nothing. */
    private List<Note> idleFlags(Result result) {
        Notes notes = new Notes();
        boolean simulated = result.notes().stream().anyMatch(note -> note.kind() == Note.Kind.SIMULATION);
        String idle = "No figure here is simulated, so %s has no effect.";
        if (!simulated && given("--seed")) {
            notes.assume(Note.Kind.SIMULATION, idle, "--seed " + seed);
        }
        if (!simulated && replications != null) {
            notes.assume(Note.Kind.SIMULATION, idle, "--replications " + replications);
        }
        if (!opened) {
            notes.ignored("withSheet", given("--sheet"), "without a file");
            notes.ignored("withDecimal", given("--decimal"), "without a file");
            notes.ignored("withEncoding", given("--encoding"), "without a file");
        }
        return notes.toList();
    }

    private String commandText() {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "seqbayes ", ""));
    }

    SimulationOptions simulation() {
        SimulationOptions options = SimulationOptions.DEFAULT.withSeed(seed).withProgress(progress);
        options = Flags.given(options, replications, SimulationOptions::withReplications);
        return Flags.given(options, threads, SimulationOptions::withThreads);
    }

    DataFile open(String file, ReadOptions options) {
        opened = true;
        if (file.equals("-")) {
            return DataFile.open(input, "standard input", options);
        }
        inputs.add(Path.of(file));
        return DataFile.open(Path.of(file), options);
    }

    private boolean given(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** Refuses flags that would otherwise be dropped in silence. */
    void refuse(String situation, String... flags) {
        for (String flag : flags) {
            Require.that(!given(flag), "%s has no use %s; leave it out", flag, situation);
        }
    }
}
