package org.seqbayes.study.describe;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Describer;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.study.StudyResult;
import org.seqbayes.study.table.Finding;
import org.seqbayes.study.table.TidyTable;
import org.seqbayes.study.table.TidyTable.Row;

/** Tells a study: a few figures for people, and the whole table for programs. */
public final class StudyDescription implements Describer {
    private static final int MOST_ROWS_SHOWN = 200;

    /** For the service loader. */
    public StudyDescription() {}

    @Override
    public Optional<Document> describe(Result result) {
        return result instanceof StudyResult study ? Optional.of(document(study)) : Optional.empty();
    }

    private static Document document(StudyResult study) {
        TidyTable table = new TidyTable(Lists.transform(
                study.outcomes(),
                outcome -> new Finding(outcome.setting().values(), outcome.json(), outcome.error(), outcome.tables())));
        int settings = study.outcomes().size();
        int errors = table.errors.count();
        Document document = new Document(study.notes());
        document.say(
                "%s the results of %s%s.",
                study.file().map(name -> name + " holds").orElse("These are"),
                errors == 0 ? "" : (settings - errors) + " of ",
                Words.count(settings, "setting"));
        List<Row> shown = table.rowsFor(study.figures());
        String caption = shown.size() > MOST_ROWS_SHOWN
                ? "The first " + MOST_ROWS_SHOWN + " rows of " + shown.size() + "; CSV has all"
                : "";
        List<String> names = table.namesFor(study.figures());
        document.body()
                .data("file", study.file())
                .data("settings", settings)
                .data("errors", errors)
                .forPeople(
                        caption,
                        shown.stream()
                                .limit(MOST_ROWS_SHOWN)
                                .map(row -> forPeople(row, names, study.figures()))
                                .toList());
        List<String> columns = table.columns();
        document.mainTable("rows", null, Lists.transform(table.rows(), row -> forPrograms(row, columns)));
        study.figures().forEach(figure -> document.draw(() -> new StudyChart(table, figure).draw()));
        return document;
    }

    private static Fields forPeople(Row row, List<String> names, List<String> figures) {
        Fields fields = new Fields();
        names.forEach(name -> fields.put(
                name,
                name,
                row.setting().containsKey(name)
                        ? row.setting().get(name)
                        : row.cells().get(name)));
        figures.forEach(figure -> fields.put(figure, figure, row.figure(figure)));
        String remark = row.cells().containsKey(TidyTable.ERROR)
                ? "no result"
                : row.cells().containsKey(TidyTable.WARNINGS) ? "warning" : null;
        return fields.put("remark", "remark", remark);
    }

    private static Fields forPrograms(Row row, List<String> columns) {
        Fields fields = new Fields();
        columns.forEach(column -> fields.data(column, row.cells().get(column)));
        return fields;
    }
}
