package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.report.document.Fields.Field;

/**
 * A table as people see it, in text or on a page.
 *
 * @param header empty for a list of labels and values
 */
record Block(String caption, List<String> header, List<List<String>> rows) {
    static final String MARKS =
            "Figures are exact unless marked: ~ is approximate, and ± gives the standard error of a simulation.";

    static List<Block> of(Document document) {
        List<Block> blocks = new ArrayList<>();
        collect(document, "", document.body(), blocks);
        return blocks;
    }

    private static void collect(Document document, String caption, Fields fields, List<Block> blocks) {
        Block facts = null;
        String pending = caption;
        for (Field field : fields.fields) {
            String label = field.label();
            if (label == null || field.value() == null) {
                continue;
            }
            if (field.value() instanceof Fields inner) {
                collect(document, label, inner, blocks);
                facts = null;
            } else if (field.value() instanceof Fields.Rows table) {
                if (!table.rows().isEmpty()) {
                    blocks.add(table(document, label, table.rows()));
                }
                facts = null;
            } else {
                if (facts == null) {
                    facts = new Block(pending, List.of(), new ArrayList<>());
                    blocks.add(facts);
                    pending = "";
                }
                facts.rows.add(List.of(
                        document.withUnit(label), Cells.of(List.of(field)).get(0)));
            }
        }
    }

    /** Numbers are made equally wide, so that they align even in the first column, which is set flush left. */
    private static List<String> column(List<Field> fields) {
        List<String> cells = Cells.of(fields);
        if (!fields.stream().allMatch(field -> field.value() instanceof Number)) {
            return cells;
        }
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        return cells.stream()
                .map(cell -> Cells.PAD.repeat(width - cell.length()) + cell)
                .toList();
    }

    /** Columns that are empty throughout are left out. */
    private static Block table(Document document, String caption, List<Fields> table) {
        List<List<Field>> rows = Flat.rows(table, true);
        int[] shown = IntStream.range(0, rows.get(0).size())
                .filter(i -> rows.stream().anyMatch(row -> row.get(i).value() != null))
                .toArray();
        List<List<String>> columns = Arrays.stream(shown)
                .mapToObj(i -> column(rows.stream().map(row -> row.get(i)).toList()))
                .toList();
        return new Block(
                caption,
                Arrays.stream(shown)
                        .mapToObj(i -> document.withUnit(
                                String.valueOf(rows.get(0).get(i).label())))
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList());
    }
}
