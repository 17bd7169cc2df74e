package org.seqbayes.cli.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seqbayes.cli.command.allocate.AllocateNext;
import org.seqbayes.cli.command.allocate.AllocatePlan;
import org.seqbayes.cli.command.common.Explained;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.cli.command.lifetest.LifetestBounds;
import org.seqbayes.cli.command.lifetest.LifetestCurve;
import org.seqbayes.cli.command.lifetest.LifetestDecide;
import org.seqbayes.cli.command.lifetest.LifetestPlan;
import org.seqbayes.cli.command.lifetest.LifetestPrecision;
import org.seqbayes.cli.command.posterior.Inspect;
import org.seqbayes.cli.command.posterior.Posterior;
import org.seqbayes.cli.command.select.Masked;
import org.seqbayes.cli.command.select.RaceDecide;
import org.seqbayes.cli.command.select.RacePlanCommand;
import org.seqbayes.cli.command.select.SelectBest;
import org.seqbayes.cli.command.select.SelectNext;
import org.seqbayes.cli.command.select.SelectPlan;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.Report;
import org.seqbayes.study.Engine;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The entry point. It exits 0 on success, 2 on bad input and 1 on an internal fault. */
public final class Main {
    private record Entry(String path, Supplier<Task> task) {}

    private static final List<Entry> COMMANDS = List.of(
            new Entry("inspect", () -> new Inspect()),
            new Entry("posterior", () -> new Posterior()),
            new Entry("allocate plan", () -> new AllocatePlan()),
            new Entry("allocate next", () -> new AllocateNext()),
            new Entry("select plan", () -> new SelectPlan()),
            new Entry("select best", () -> new SelectBest()),
            new Entry("select next", () -> new SelectNext()),
            new Entry("race plan", () -> new RacePlanCommand()),
            new Entry("race decide", () -> new RaceDecide()),
            new Entry("masked", () -> new Masked()),
            new Entry("lifetest plan", () -> new LifetestPlan()),
            new Entry("lifetest curve", () -> new LifetestCurve()),
            new Entry("lifetest decide", () -> new LifetestDecide()),
            new Entry("lifetest bounds", () -> new LifetestBounds()),
            new Entry("lifetest precision", () -> new LifetestPrecision()),
            new Entry("study", () -> new StudyCommand()));

    private Main() {}

    /** Runs one command, writing UTF-8 whatever the locale. */
    public static void main(String[] args) {
        System.exit(run(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs {@code study} with these arguments on another engine, and returns the exit code. */
    public static int study(Engine engine, String... args) {
        String[] words = Stream.concat(Stream.of("study"), Stream.of(args)).toArray(String[]::new);
        Supplier<CommandLine> command = () -> {
            CommandLine root = commandLine(System.in, words);
            Objects.requireNonNull(root.getSubcommands().get("study")).<StudyCommand>getCommand().cluster = engine;
            return root;
        };
        return execute(command, writer(FileDescriptor.out), writer(FileDescriptor.err), words);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static int run(InputStream in, PrintWriter out, PrintWriter err, String... args) {
        return execute(() -> commandLine(in, args), out, err, args);
    }

    private static int execute(Supplier<CommandLine> command, PrintWriter out, PrintWriter err, String[] args) {
        int code;
        try {
            code = command.get().setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            err.println("seqbayes: this needs more memory than Java may use; raise it, as with JAVA_OPTS=-Xmx4g");
            code = 2;
        } catch (ServiceConfigurationError e) {
            err.println("seqbayes: a family on the class path cannot be loaded: " + e.getMessage());
            code = 2;
        }
        err.flush();
        return out.checkError() && code == 0 ? 1 : code;
    }

    static CommandLine commandLine(InputStream in, String[] args) {
        CommandLine root =
                group("seqbayes", "Bayesian sequential design: where to spend the next test, and when to stop.");
        root.getCommandSpec()
                .usageMessage()
                .footer(
                        "%nExample:%n  seqbayes select best docs/examples/insulating-fluid.csv --censor-at 9 --prior inverse-gamma:2,1");
        // Reading a command's annotations is much of the time to start, so only the one called for is read.
        String called = String.join(" ", args) + " ";
        List<Entry> wanted = COMMANDS.stream()
                .filter(entry -> called.startsWith(entry.path + " "))
                .toList();
        for (Entry entry : wanted.isEmpty() ? COMMANDS : wanted) {
            String[] words = entry.path.split(" ", 2);
            if (words.length == 2 && !root.getSubcommands().containsKey(words[0])) {
                root.addSubcommand(group(words[0], purpose(words[0])));
            }
            Task task = entry.task.get();
            task.input = in;
            CommandLine command = new CommandLine(task);
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::flags);
            (words.length == 2 ? Objects.requireNonNull(root.getSubcommands().get(words[0])) : root)
                    .addSubcommand(command);
        }
        if (wanted.isEmpty()) {
            CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
            completion
                    .getCommandSpec()
                    .usageMessage()
                    .description("Write a completion script for bash or zsh.")
                    .footer("%nExample:%n  source <(seqbayes completion)");
            root.addSubcommand("completion", completion);
        }
        for (Class<Double> type : List.of(Double.class, double.class)) {
            root.registerConverter(type, text -> convert(() -> Numbers.parse("it", text)));
        }
        for (Class<Long> type : List.of(Long.class, long.class)) {
            root.registerConverter(type, text -> whole(text, Long.MAX_VALUE));
        }
        for (Class<Integer> type : List.of(Integer.class, int.class)) {
            root.registerConverter(type, text -> (int) whole(text, Integer.MAX_VALUE));
        }
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(32)
                .setParameterExceptionHandler((e, arguments) -> refuse(
                        e.getCommandLine(),
                        e.getMessage() + ". See '"
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'."))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof Explained) {
                        command.getErr().println("seqbayes: " + e.getMessage());
                        return 2;
                    }
                    if (e instanceof IllegalArgumentException) {
                        return refuse(command, reason(e, command.getCommandSpec()));
                    }
                    command.getErr()
                            .println("seqbayes: internal fault, with no result: " + e
                                    + ". Please report it with this trace.");
                    e.printStackTrace(command.getErr());
                    return 1;
                });
    }

    private static String purpose(String group) {
        return switch (group) {
            case "allocate" -> "Where do I spend my next tests?";
            case "select" -> "Which group is best, and can I stop?";
            case "race" -> "Which group is best, by a sequential test with replacement?";
            default -> "Does this lot meet its requirement?";
        };
    }

    private static CommandLine group(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name).version("seqbayes " + Report.version());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage().description(description).footer("%nEach command has its own --help, with examples.");
        return new CommandLine(spec);
    }

    private static <T> T convert(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    /** Reads a whole number, which may be written like 1e6. */
    static long whole(String text, long most) {
        double value = convert(() -> Numbers.parse("it", text));
        if (value != Math.rint(value) || Math.abs(value) > (double) most) {
            throw new CommandLine.TypeConversionException(
                    "it must be a whole number up to " + most + ", but is " + text);
        }
        return new BigDecimal(text.strip()).longValue();
    }

    /** Returns the message of a refusal, with its options spelled as a command's flags. */
    static String reason(Exception e, CommandSpec spec) {
        return e instanceof Refusal refusal
                ? refusal.reason().text(option -> spell(option, spec))
                : String.valueOf(e.getMessage());
    }

    private static int refuse(CommandLine command, String message) {
        command.getErr().println("seqbayes: " + Words.printable(message));
        return 2;
    }

    /** A method is always a flag. A parameter is one if the command has it, unless that flag names a file's column. */
    private static String spell(OptionName option, CommandSpec spec) {
        boolean flag = spec.findOption(option.flag()) != null && !FileOptions.COLUMNS.contains(option.flag());
        return option.isMethod() || flag ? option.asFlag() : option.toString();
    }
}
