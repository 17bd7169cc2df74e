package org.seqbayes.report.describe;

import org.seqbayes.censoring.data.FileInspection;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes how a file is read. */
final class FileInspectionDescription {
    private FileInspectionDescription() {}

    static void describe(FileInspection inspection, Document document) {
        if (inspection.kind().isEmpty()) {
            document.say("This file cannot be read without more options.");
        } else {
            document.say(inspection.isSure() ? "The reading of this file is sure." : "Check the reading of this file.");
        }
        document.body().data("kind", inspection.kind().map(Words::name)).data("sure", inspection.isSure());
        document.mainTable(
                "columns",
                "",
                inspection.columns().stream()
                        .map(FileInspectionDescription::row)
                        .toList());
        document.body()
                .aside(
                        "otherReadings",
                        "Other readings",
                        inspection.alternatives().stream()
                                .map(other -> new Fields()
                                        .put("flags", "give", other.options().text(OptionName::asFlag))
                                        .put(
                                                "condition",
                                                "if",
                                                other.condition().text(OptionName::asFlag))
                                        .put(
                                                "reading",
                                                "to get",
                                                other.overview().replaceAll("^Read as |\\.$", "")))
                                .toList());
    }

    private static Fields row(FileInspection.Field column) {
        return new Fields()
                .put("name", "column", column.name())
                .put("role", "role", column.role().isEmpty() ? "not used" : column.role())
                .put("cells", "first rows", new Fields.Shown(column.cells(), String.join(" | ", column.cells())));
    }
}
