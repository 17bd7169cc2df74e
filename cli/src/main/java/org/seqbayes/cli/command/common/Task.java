package org.seqbayes.cli.command.common;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
public abstract class Task implements Callable<Integer> {
    public enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(names = "--format", paramLabel = "text|json|csv", order = 200, description = "The output (default: text).")
    public Format format = Format.TEXT;

    @Option(names = "--report", paramLabel = "FILE.html", order = 201, description = "Also write a page with charts.")
    @Nullable
    public Path page;

    @Option(
            names = "--strict",
            order = 201,
            description = "Refuse, with exit code 2, any answer that comes with a warning.")
    boolean strict;

    @Option(names = "--seed", paramLabel = "N", order = 202, description = "The seed of any simulation (default: 1).")
    public long seed = Simulation.DEFAULT_SEED;

    @Option(
            names = "--replications",
            paramLabel = "N",
            order = 203,
            description = "The size of any simulation (default: a stated precision, within seconds).")
    @Nullable
    public Long replications;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 204,
            description = "Threads, which change no result (default: all processors).")
    @Nullable
    public Integer threads;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 205,
            description = "Show this help.")
    public boolean help;

    @Spec
    public CommandSpec spec = CommandSpec.create();

    public InputStream input = InputStream.nullInputStream();

    /** Files that were read beforehand, by name. */
    public Map<String, byte[]> files = Map.of();

    private boolean opened;

    /** The files that a page must not replace. */
    public final List<Path> inputs = new ArrayList<>();

    public final ProgressDisplay progress =
            new ProgressDisplay(() -> spec.commandLine().getErr());

    /** Turns the flags into one call of a library. */
    public abstract Result analyse();

    @Override
    public final Integer call() {
        if (page != null) {
            PageFile.check(page, List.of());
        }
        Report report;
        String output;
        try (progress) {
            progress.start();
            report = report();
            output = streams() && format != Format.TEXT ? "" : rendered(report);
            if (page != null) {
                PageFile.check(page, inputs);
                PageFile.write(page, report.html());
            }
        }
        if (format == Format.CSV) {
            report.remarks().forEach(spec.commandLine().getErr()::println);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (!output.isEmpty()) {
            out.print(output);
        } else if (format == Format.JSON) {
            report.writeJson(out);
        } else {
            report.writeCsv(out);
        }
        return 0;
    }

    /** Returns whether JSON and CSV are printed as they are made. Other output is made first, so that a fault prints nothing. */
    public boolean streams() {
        return false;
    }

    private String rendered(Report report) {
        return switch (format) {
            case TEXT -> report.text();
            case JSON -> report.json();
            case CSV -> report.csv();
        };
    }

    public Report report() {
        simulation(); // refuses bad settings, whether or not they come to be used
        Result result = analyse();
        List<String> words = spec.root().commandLine().getParseResult().originalArgs();
        Report report = Report.of(result)
                .withNotes(ownNotes(result))
                .withFlags()
                .withCommand(spec.qualifiedName(), "seqbayes " + quoted(words), seed);
        return strict ? report.strict() : report;
    }

    /** The libraries never see these flags, so they cannot say when one changes nothing. */
    public List<Note> ownNotes(Result result) {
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

    /** Writes words as a shell would take them. */
    public static String quoted(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    public SimulationOptions simulation() {
        SimulationOptions options = SimulationOptions.DEFAULT.withSeed(seed).withProgress(progress);
        options = Flags.given(options, replications, SimulationOptions::withReplications);
        return Flags.given(options, threads, SimulationOptions::withThreads);
    }

    public DataFile open(String file, ReadOptions options) {
        opened = true;
        byte[] content = files.get(file);
        if (content != null) {
            return DataFile.open(new ByteArrayInputStream(content), name(file), options);
        }
        if (file.equals("-")) {
            return DataFile.open(progress.watching(input), name(file), options);
        }
        inputs.add(Path.of(file));
        return DataFile.open(Path.of(file), options);
    }

    public static String name(String file) {
        return file.equals("-") ? "standard input" : Path.of(file).toString();
    }

    /** Reads a file into memory. Of one past the limit it reads enough for the reader to refuse it. */
    public byte[] contents(String file) {
        if (file.equals("-")) {
            return bytes(progress.watching(input), file);
        }
        Path path = Path.of(file);
        Require.that(Files.exists(path) && !Files.isDirectory(path), "%s: there is no such file", file);
        inputs.add(path);
        try (InputStream stream = new BufferedInputStream(new FileInputStream(file))) {
            return bytes(stream, file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static byte[] bytes(InputStream stream, String file) {
        try {
            return stream.readNBytes(DataFile.MAX_BUFFERED_BYTES + 1);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static IllegalArgumentException unreadable(String file, IOException cause) {
        return new IllegalArgumentException(name(file) + ": it cannot be read: " + cause.getMessage(), cause);
    }

    public boolean given(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** Refuses flags that would otherwise be dropped in silence. */
    public void refuse(String situation, String... flags) {
        for (String flag : flags) {
            Require.that(!given(flag), "%s has no use %s; leave it out", flag, situation);
        }
    }
}
