package org.seqbayes.cli.command;

import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's flags under headings. A flag's {@code order} says which is its own. */
final class HelpLayout {
    private static final int FIRST_FILE_FLAG = 100;
    private static final int FIRST_OUTPUT_FLAG = 200;

    private HelpLayout() {}

    static String flags(Help help) {
        return section(help, "", Integer.MIN_VALUE, FIRST_FILE_FLAG)
                + section(
                        help,
                        "%nReading a file (needed only where its layout is unclear):%n",
                        FIRST_FILE_FLAG,
                        FIRST_OUTPUT_FLAG)
                + section(help, "%nOutput and simulation:%n", FIRST_OUTPUT_FLAG, Integer.MAX_VALUE);
    }

    private static String section(Help help, String heading, int from, int to) {
        List<OptionSpec> flags = help.commandSpec().options().stream()
                .filter(flag -> !flag.hidden() && flag.order() >= from && flag.order() < to)
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .toList();
        return flags.isEmpty() ? "" : help.createHeading(heading) + help.optionListExcludingGroups(flags);
    }
}
