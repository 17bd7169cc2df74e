package org.seqbayes.report.document;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.report.document.Fields.Field;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** Renders a report as JSON, at full precision, with null for what is absent or infinite. */
public final class JsonFormat {
    private JsonFormat() {}

    /** Returns the text. */
    public static String render(Document document) {
        StringWriter text = new StringWriter();
        print(document, new PrintWriter(text));
        return text.toString();
    }

    /** Writes the text, and leaves the writer open. */
    public static void print(Document document, PrintWriter out) {
        Fields all = new Fields().data("answer", document.answer());
        document.timeUnit().ifPresent(unit -> all.data("timeUnit", unit));
        all.fields.addAll(document.body().fields);
        document.overview().ifPresent(line -> all.data("reading", line));
        write(all.data("warnings", document.warnings()).data("assumptions", document.assumptions()), true, out);
        out.write("\n");
    }

    static String write(Object value, boolean indented) {
        StringWriter out = new StringWriter();
        write(value, indented, out);
        return out.toString();
    }

    private static void write(Object value, boolean indented, Writer out) {
        ObjectWriteContext context = new ObjectWriteContext.Base() {
            @Override
            public @Nullable DefaultPrettyPrinter getPrettyPrinter() {
                return indented ? new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")) : null;
            }
        };
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(context, out)) {
            write(value, json);
        }
    }

    private static void write(@Nullable Object value, JsonGenerator json) {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Field field : fields.fields.stream()
                    .flatMap(f -> Flat.forPrograms(f).stream())
                    .toList()) {
                json.writeName(field.key());
                write(field.value(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Fields.Rows table) {
            write(table.rows(), json);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Number number) {
            json.writeRawValue(Double.isInfinite(number.doubleValue()) ? "null" : number(number));
        } else if (value instanceof Boolean yes) {
            json.writeBoolean(yes);
        } else if (value == null) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }

    static String number(Number number) {
        if (Double.isNaN(number.doubleValue())) {
            throw new ArithmeticException("a result is not a number");
        }
        return number instanceof Double real ? Numbers.exact(real) : number.toString();
    }
}
