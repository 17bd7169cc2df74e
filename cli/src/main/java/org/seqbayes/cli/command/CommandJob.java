package org.seqbayes.cli.command;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.internal.Require;
import org.seqbayes.report.Report;
import org.seqbayes.study.Grid;
import org.seqbayes.study.Job;
import org.seqbayes.study.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A command as the job of a study. It carries its input files, so that every setting reads the same bytes on any machine. */
final class CommandJob implements Job {
    private static final long serialVersionUID = 1;

    /** The name by which a study varies the data file. */
    private static final String FILE = "file";

    private static final Set<String> NO_BEARING = Set.of("--threads", "--format", "--report");
    private static final Set<String> FILE_LABELS = Set.of("DATA", "LOG", "FILE");

    private final ImmutableList<String> words;
    private final ImmutableMap<String, byte[]> files;
    private final int threads;

    private CommandJob(List<String> words, Map<String, byte[]> files, int threads) {
        this.words = ImmutableList.copyOf(words);
        this.files = ImmutableMap.copyOf(files);
        this.threads = threads;
    }

    /** Refuses at once what no setting could run, and reads the files. Each setting gets so many threads, unless it says. */
    static CommandJob of(
            List<String> words, ParseResult parsed, Grid grid, int threads, Function<String, byte[]> reader) {
        CommandSpec spec = parsed.commandSpec();

        Map<String, byte[]> files = new LinkedHashMap<>();
        parsed.matchedArgs().stream()
                .filter(argument -> FILE_LABELS.contains(argument.paramLabel()))
                .flatMap(argument -> argument.stringValues().stream())
                .forEach(file -> files.computeIfAbsent(file, reader));
        for (String name : grid.names()) {
            ArgSpec argument = argument(spec, name);
            Require.that(
                    argument.isMultiValue() || !parsed.matchedArgs().contains(argument),
                    "%s is both varied and given after --; leave one out",
                    name);
            if (FILE_LABELS.contains(argument.paramLabel())) {
                // A file that is missing costs only its own settings their results.
                grid.settings().stream()
                        .map(setting -> setting.text(name))
                        .filter(file -> !file.isEmpty() && (file.equals("-") || Files.isRegularFile(Path.of(file))))
                        .forEach(file -> files.computeIfAbsent(file, reader));
            }
        }
        return new CommandJob(words, files, threads);
    }

    /** Reads the flags that all settings share. What a command requires may be among those that are varied. */
    static ParseResult parseShared(List<String> words) {
        String[] args = words.toArray(String[]::new);
        CommandLine root = Main.commandLine(InputStream.nullInputStream(), args);
        collectErrors(root);
        ParseResult parsed = root.parseArgs(args);
        ParseResult last = leaf(parsed);
        Require.that(
                last.commandSpec().userObject() instanceof Task task && !(task instanceof StudyCommand) && !task.help,
                "a command such as 'select plan' must follow --, but '%s' does",
                String.join(" ", words));
        Stream.concat(parsed.errors().stream(), last.errors().stream())
                .filter(error -> !(error instanceof CommandLine.MissingParameterException))
                .findFirst()
                .ifPresent(error -> {
                    throw Require.refusal(
                            "%s. See '%s --help'.",
                            String.valueOf(error.getMessage()),
                            last.commandSpec().qualifiedName());
                });
        return last;
    }

    private static void collectErrors(CommandLine command) {
        command.getCommandSpec().parser().collectErrors(true);
        command.getSubcommands().values().forEach(CommandJob::collectErrors);
    }

    private static ParseResult leaf(ParseResult parsed) {
        return parsed.hasSubcommand() ? leaf(parsed.subcommand()) : parsed;
    }

    private static ArgSpec argument(CommandSpec spec, String name) {
        if (name.equals(FILE) && !spec.positionalParameters().isEmpty()) {
            return spec.positionalParameters().get(0);
        }
        OptionSpec option = spec.optionsMap().get("--" + name);
        if (option == null || Set.of("help", "format", "report").contains(name)) {
            throw Require.refusal(
                    "'%s' is no flag of '%s' that a study can vary; see its --help", name, spec.qualifiedName());
        }
        return option;
    }

    /** Returns the command without the flags that change no result, so that a study can be finished with others. */
    String name() {
        List<String> kept = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!NO_BEARING.contains(word.split("=", 2)[0])) {
                kept.add(word);
            } else if (!word.contains("=") && rest.hasNext()) {
                rest.next();
            }
        }
        return Task.quoted(kept);
    }

    Map<String, byte[]> files() {
        return files;
    }

    @Override
    public Report run(Setting setting) {
        CommandLine root = Main.commandLine(InputStream.nullInputStream(), words.toArray(String[]::new));
        CommandLine command = root;
        while (!command.getSubcommands().isEmpty()) {
            command = command.getSubcommands().values().iterator().next(); // Only the one called for is there.
        }
        CommandSpec spec = command.getCommandSpec();
        try {
            root.parseArgs(arguments(spec, setting));
            Task task = command.getCommand();
            task.files = files;
            task.threads = Objects.requireNonNullElse(task.threads, threads);
            return task.report();
        } catch (CommandLine.ParameterException | IllegalArgumentException e) {
            throw new IllegalArgumentException(Main.reason(e, spec), e);
        }
    }

    private String[] arguments(CommandSpec spec, Setting setting) {
        List<String> all = new ArrayList<>(words);
        setting.values().forEach((name, value) -> {
            if (value.isEmpty()) {
                return;
            }
            ArgSpec argument = argument(spec, name);
            if (argument.isPositional()) {
                all.add(value);
            } else if (argument.arity().max() > 0) {
                all.add("--" + name + "=" + value);
            } else if (Flags.choice("--" + name, value, List.of("true", "false"), word -> word)
                    .equals("true")) {
                all.add("--" + name);
            }
        });
        return all.toArray(String[]::new);
    }
}
