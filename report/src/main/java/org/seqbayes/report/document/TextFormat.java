package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seqbayes.core.support.Words;

/** Renders a report for a terminal: the answer, the tables, and then the assumptions. */
public final class TextFormat {
    private static final int WIDTH = 100;

    private TextFormat() {}

    /** Returns the text. */
    public static String render(Document document) {
        StringBuilder out = new StringBuilder(wrap(document.answer(), ""));
        document.overview().ifPresent(line -> out.append(wrap(line, "")));
        document.warnings().forEach(warning -> out.append('\n').append(wrap("Warning: " + warning, "")));
        for (Block block : Block.of(document)) {
            out.append('\n').append(block.caption().isEmpty() ? "" : Words.printable(block.caption()) + "\n");
            table(block, out);
        }
        out.append("\nAssumptions\n");
        document.assumptions().forEach(assumption -> out.append(wrap("- " + assumption, "  ")));
        return out.append(wrap("- " + Block.MARKS, "  ")).toString();
    }

    private static void table(Block block, StringBuilder out) {
        List<List<String>> rows = new ArrayList<>(block.rows());
        if (!block.header().isEmpty()) {
            rows.add(0, block.header());
        }
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = Words.printable(row.get(i)).replace(Cells.PAD, " ");
                String padding = " ".repeat(widths[i] - cell.length());
                line.append("  ").append(i == 0 || block.header().isEmpty() ? cell + padding : padding + cell);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private static String wrap(String paragraph, String indent) {
        StringBuilder out = new StringBuilder();
        int lineStart = 0;
        // A number stays with its sign of per cent, and with its error.
        for (String word : Words.printable(paragraph).split("(?<!±) (?![%±])", -1)) {
            if (out.length() > lineStart && out.length() - lineStart + word.length() >= WIDTH) {
                lineStart = out.append('\n').length();
                out.append(indent);
            } else if (out.length() > 0) {
                out.append(' ');
            }
            out.append(word);
        }
        return out.append('\n').toString();
    }
}
