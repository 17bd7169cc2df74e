package org.seqbayes.validation.papers;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Builds a Markdown page. */
final class Page {
    private final StringBuilder text = new StringBuilder();

    Page paragraph(String paragraph) {
        text.append(text.length() == 0 ? "" : "\n").append(paragraph.strip()).append('\n');
        return this;
    }

    Page table(String... header) {
        text.append('\n');
        return row((Object[]) header)
                .row(Arrays.stream(header).map(name -> "---").toArray());
    }

    Page row(Object... cells) {
        text.append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
        return this;
    }

    /** Returns "printed / ours", with ours to as many decimals as were printed, and in bold beyond two units of the last. */
    static String beside(String printed, double ours) {
        int decimals = printed.contains(".") ? printed.length() - printed.indexOf('.') - 1 : 0;
        String shown = fixed(ours, decimals);
        boolean differs =
                Math.abs(Double.parseDouble(shown) - Double.parseDouble(printed)) > 2.5 * Math.pow(10, -decimals);
        return printed + " / " + (differs ? "**" + shown + "**" : shown);
    }

    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Cuts a block of printed figures into rows and cells. */
    static String[][] cells(String block) {
        return block.lines().map(line -> line.strip().split(" +", -1)).toArray(String[][]::new);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
