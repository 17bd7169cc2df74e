package org.seqbayes.cli.command;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.PageFile;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.cli.command.common.TextOptions;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.SettingsTable;
import org.seqbayes.study.Engine;
import org.seqbayes.study.Grid;
import org.seqbayes.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

@Command(
        name = "study",
        description = "Any command over a grid of settings. Run again, it finishes what is missing.",
        customSynopsis = "seqbayes study [OPTIONS] [--out FILE.jsonl] -- COMMAND...",
        footer = {
            "  # Six settings, a line of JSON for each",
            "  seqbayes study --vary budget=20,40,60 --vary batch=1,10 --out plans.jsonl -- \\",
            "      select plan --groups 5 --data pass-fail --replications 500",
            "  # A setting for each row of a table whose columns are flags",
            "  seqbayes study --table docs/examples/settings.csv --figure units --out units.jsonl -- \\",
            "      lifetest plan --mission 1000 --shape 1.5 --stop-time 2000"
        })
final class StudyCommand extends Task {
    @Parameters(
            paramLabel = "COMMAND",
            arity = "1..*",
            description = "After --, a command with the flags that every setting shares.")
    List<String> command = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "FLAG=A,B,C",
            order = 1,
            description =
                    "A flag and its values; several make a grid. Part values by ; if they hold commas. A switch is true or false, and 'file' is the data file.")
    List<String> vary = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "FILE",
            order = 2,
            description = "Settings in rows, under the names of flags. An empty cell leaves its flag out.")
    @Nullable
    String table;

    @Option(
            names = "--out",
            paramLabel = "FILE.jsonl",
            order = 3,
            description = "Where each result is kept as soon as it is known (default: nowhere).")
    @Nullable
    Path out;

    @Option(
            names = "--figure",
            paramLabel = "COLUMN",
            split = ",",
            order = 4,
            description = "A column of the CSV to show and plot (default: the first three that vary).")
    String[] figures = {};

    @Mixin
    TextOptions text = new TextOptions();

    /** Where the settings run, if not here. */
    @Nullable
    Engine cluster;

    private final List<Note> ofTable = new ArrayList<>();

    @Override
    public Result analyse() {
        List<String> words = words();
        ParseResult shared = CommandJob.parseShared(words);
        adoptOutput(shared);
        Grid grid = grid();
        int processors = simulation().simulation(2).threads();
        int atOnce = Integer.min(processors, grid.settings().size());
        int each = cluster == null ? processors / atOnce : Objects.requireNonNullElse(threads, 1);
        CommandJob job = CommandJob.of(words, shared, grid, each, this::contents);
        Study study = Study.of(job.name(), grid, job)
                .withEngine(cluster == null ? Engine.local(atOnce) : cluster)
                .withProgress(progress)
                .withFigure(figures);
        for (Map.Entry<String, byte[]> input : job.files().entrySet()) {
            study = study.withInput(input.getKey(), input.getValue());
        }
        if (out == null) {
            return study.run();
        }
        inputs.add(out);
        progress.onInterrupt("stopped; " + out + " keeps what has ended, and the same command will do the rest");
        return study.run(out);
    }

    /** A setting has no output of its own, so these flags are the study's on either side of the two dashes. */
    private void adoptOutput(ParseResult shared) {
        Task inner = (Task) shared.commandSpec().userObject();
        if (shared.hasMatchedOption("--format") && !given("--format")) {
            format = inner.format;
        }
        Require.that(
                !shared.hasMatchedOption("--format") || inner.format == format || inner.format == Task.Format.JSON,
                "--format is given twice; leave one out");
        if (inner.page != null) {
            Require.that(page == null, "--report is given twice; leave one out");
            page = inner.page;
            PageFile.check(page, List.of());
        }
    }

    private Grid grid() {
        List<Grid> grids = new ArrayList<>();
        if (table != null) {
            Reading<List<Map<String, String>>> rows =
                    SettingsTable.read(new ByteArrayInputStream(contents(table)), name(table), text.alone());
            ofTable.addAll(rows.notes());
            grids.add(Grid.ofRows(rows.data()));
        } else {
            refuse(
                    "without --table; to read the command's own file so, put it after --",
                    "--sheet",
                    "--decimal",
                    "--encoding");
        }
        vary.forEach(list -> grids.add(Grid.parse(list)));
        return grids.stream()
                .reduce(Grid::times)
                .orElseThrow(() -> Require.refusal("a study needs its settings; give --vary or --table"));
    }

    /** The flags of a simulation mean the same on either side of the two dashes. */
    private List<String> words() {
        List<String> words = new ArrayList<>(command);
        if (given("--seed")) {
            words.addAll(List.of("--seed", String.valueOf(seed)));
        }
        if (replications != null) {
            words.addAll(List.of("--replications", String.valueOf(replications)));
        }
        return words;
    }

    @Override
    public boolean streams() {
        return true;
    }

    @Override
    public List<Note> ownNotes(Result result) {
        return ofTable;
    }
}
