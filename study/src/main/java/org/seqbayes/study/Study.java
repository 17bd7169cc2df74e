package org.seqbayes.study;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seqbayes.core.Progress;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Workers;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.study.table.Finding;
import org.seqbayes.study.table.TidyTable;

/**
 * One analysis over a grid of settings, kept in a file with a line of JSON for each. Run again after a crash, it does only what
 * is missing. The file is the same for any engine, any number of threads, and any number of interruptions.
 *
 * <pre>{@code
 * Job job = setting -> Report.of(BoundsAnalysis.ofTotalTime(920, setting.asInt("failures")).run());
 * StudyResult result = Study.of("bounds after 920 hours", Grid.of("failures", 0, 1, 2), job).run(Path.of("bounds.jsonl"));
 * String table = Report.of(result).csv();
 * }</pre>
 */
public final class Study {
    private static final class Options extends Copyable {
        Engine engine = Engine.local(Simulation.of(2).threads());
        Progress progress = Progress.NONE;
        Map<String, String> inputs = Map.of();
        List<String> figures = List.of();
    }

    private final String name;
    private final Grid grid;
    private final Job job;
    private final Options options;

    private Study(String name, Grid grid, Job job, Options options) {
        this.name = name;
        this.grid = grid;
        this.job = job;
        this.options = options;
    }

    /**
     * Returns a study.
     *
     * @param name stands for the job in the file. Change it whenever the job changes, or old results will pass for new ones
     */
    public static Study of(String name, Grid grid, Job job) {
        return new Study(name, grid, job, new Options());
    }

    private Study with(Consumer<Options> change) {
        return new Study(name, grid, job, Copyable.changed(options, change));
    }

    /** Sets where the settings run; by default here, one on each processor. */
    public Study withEngine(Engine engine) {
        return with(next -> next.engine = engine);
    }

    /** Sets a listener that hears of each setting as it ends, and can cancel. What has ended stays in the file. */
    public Study withProgress(Progress progress) {
        return with(next -> next.progress = progress);
    }

    /** Names data that the job reads, so that a file begun with other content is refused. */
    public Study withInput(String input, byte[] content) {
        Map<String, String> inputs = new HashMap<>(options.inputs);
        inputs.put(input, LineFormat.digest(content));
        return with(next -> next.inputs = inputs);
    }

    /** Chooses the columns of the table that the text shows and the page plots. The file and the CSV have all of them. */
    public Study withFigure(String... columns) {
        return with(next -> next.figures = Stream.of(columns).distinct().toList());
    }

    /**
     * Runs the settings that have no result in a file, and adds them to it. Those that have an error are tried again.
     *
     * @throws IllegalArgumentException if the file holds anything but this study, or no setting has a result
     */
    public StudyResult run(Path out) {
        List<Setting> settings = grid.settings();
        try (StudyFile file = StudyFile.open(out, new LineFormat(name, settings, options.inputs))) {
            int kept = (int) settings.stream().filter(file.outcomes::hasResult).count();
            runAll(file.missing(settings), file::add);
            file.putInOrder();
            return result(Optional.of(out.toString()), file.outcomes.inOrder(), file.notes(kept));
        } catch (IOException e) {
            throw StudyFile.unusable(out, e);
        }
    }

    /**
     * Runs every setting, and keeps no file.
     *
     * @throws IllegalArgumentException if no setting has a result
     */
    public StudyResult run() {
        Outcomes outcomes = new Outcomes();
        runAll(grid.settings(), outcomes::put);
        return result(Optional.empty(), outcomes.inOrder(), List.of());
    }

    private void runAll(List<Setting> settings, Consumer<Outcome> keeper) {
        if (settings.isEmpty()) {
            return;
        }
        Workers.checkpoint(options.progress::proceed, 0, settings.size());
        Set<Setting> ended = new HashSet<>();
        options.engine.run(job, settings, outcome -> {
            synchronized (ended) {
                keeper.accept(outcome);
                ended.add(outcome.setting());
                Workers.checkpoint(options.progress::proceed, ended.size(), settings.size());
            }
        });
        if (ended.size() != settings.size()) {
            throw new IllegalStateException("the engine ran " + ended.size() + " of " + settings.size() + " settings");
        }
    }

    private StudyResult result(Optional<String> file, List<Outcome> outcomes, List<Note> ofFile) {
        Notes notes = new Notes();
        TidyTable table = new TidyTable(Lists.transform(
                outcomes,
                outcome -> new Finding(outcome.setting().values(), outcome.json(), outcome.error(), outcome.tables())));
        table.errors.ifAny((count, place, error) -> {
            String setting = outcomes.get(place).setting().toString();
            String reason = error.replaceFirst("\\.$", "");
            Require.that(count < outcomes.size(), "no setting has a result; for %s, %s", setting, reason);
            notes.warn(
                    Note.Kind.UNAVAILABLE,
                    "There is no result for %s. The first is %s: %s.",
                    Words.count(count, "setting"),
                    setting,
                    reason);
        });
        table.warnings.ifAny((count, place, warning) -> notes.warn(
                Note.Kind.EVIDENCE,
                "There are warnings for %s; CSV and JSON have them all. The first is %s: %s",
                Words.count(count, "setting"),
                outcomes.get(place).setting().toString(),
                warning));
        notes.addAll(ofFile);
        notes.assume(
                Note.Kind.METHOD,
                "Each result has assumptions of its own, which %s.",
                file.isPresent() ? "the file holds" : "the single analysis states");
        return new StudyResult(new StudyResult.Parts(file, outcomes, table.figures(options.figures), notes.toList()));
    }

    @Override
    public String toString() {
        return name + ", over " + grid;
    }
}
