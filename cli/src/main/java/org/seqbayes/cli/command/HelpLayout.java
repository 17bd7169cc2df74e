package org.seqbayes.cli.command;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's flags under headings. A flag's {@code order} says which is its own. */
final class HelpLayout {
    private static final int FIRST_FILE_FLAG = 100;
    private static final int FIRST_OUTPUT_FLAG = 200;

    private static final int MOST_EXPLAINED = 3;
    private static final int NAMES_IN_A_LINE = 6;

    private HelpLayout() {}

    static String flags(Help help) {
        return section(help, "", Integer.MIN_VALUE, FIRST_FILE_FLAG)
                + fileFlags(help)
                + section(help, "%nOutput and simulation:%n", FIRST_OUTPUT_FLAG, Integer.MAX_VALUE);
    }

    /** Every command reads files alike, so only {@code inspect} explains those flags, and the others name them. */
    private static String fileFlags(Help help) {
        List<OptionSpec> flags = between(help, FIRST_FILE_FLAG, FIRST_OUTPUT_FLAG);
        if (flags.size() <= MOST_EXPLAINED || help.commandSpec().name().equals("inspect")) {
            return section(
                    help,
                    "%nReading a file (needed only where its layout is unclear):%n",
                    FIRST_FILE_FLAG,
                    FIRST_OUTPUT_FLAG);
        }
        StringBuilder text = new StringBuilder(help.createHeading(
                "%nReading a file whose layout is unclear ('seqbayes inspect --help' explains these):%n"));
        for (List<OptionSpec> line : Lists.partition(flags, NAMES_IN_A_LINE)) {
            text.append(line.stream()
                    .map(flag -> flag.longestName() + (flag.paramLabel().contains("|") ? "=" + flag.paramLabel() : ""))
                    .collect(Collectors.joining(" ", "      ", System.lineSeparator())));
        }
        return text.toString();
    }

    private static String section(Help help, String heading, int from, int to) {
        List<OptionSpec> flags = between(help, from, to);
        return flags.isEmpty() ? "" : help.createHeading(heading) + help.optionListExcludingGroups(flags);
    }

    private static List<OptionSpec> between(Help help, int from, int to) {
        return help.commandSpec().options().stream()
                .filter(flag -> !flag.hidden() && flag.order() >= from && flag.order() < to)
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .toList();
    }
}
