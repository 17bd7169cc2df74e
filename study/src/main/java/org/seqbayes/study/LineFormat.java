package org.seqbayes.study;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.seqbayes.report.Report;
import org.seqbayes.study.json.JsonTree;
import org.seqbayes.study.json.JsonTree.Literal;

/** The lines of one study's file. Each stands alone, and says which format and which study it belongs to. */
final class LineFormat {
    static final int VERSION = 1;

    /**
     * One line.
     *
     * @param release the version of seqbayes that wrote it
     */
    record Line(String text, Outcome outcome, String release) {}

    private final String name;
    private final List<Setting> settings;
    private final String fingerprint;

    /** The fingerprint is part of the format: a change to it would disown the files that users have. */
    LineFormat(String name, List<Setting> settings, Map<String, String> inputDigests) {
        this.name = name;
        this.settings = settings;
        String identity = JsonTree.write(
                List.of(name, settings.stream().map(Setting::values).toList(), new TreeMap<>(inputDigests)));
        fingerprint = digest(identity.getBytes(StandardCharsets.UTF_8));
    }

    static String digest(byte[] content) {
        return Hashing.sha256().hashBytes(content).toString().substring(0, 16);
    }

    private Map<String, Object> opening() {
        return new LinkedHashMap<>(ImmutableMap.of("formatVersion", VERSION, "fingerprint", fingerprint));
    }

    Line write(Outcome outcome) {
        Map<String, Object> line = opening();
        line.put("study", name);
        line.put("release", Report.version());
        line.put("setting", outcome.setting().number());
        line.put("parameters", outcome.setting().values());
        outcome.json().ifPresent(json -> {
            line.put("tables", outcome.tables());
            line.put("result", new Literal(json));
        });
        outcome.error().ifPresent(error -> line.put("error", error));
        return new Line(JsonTree.write(line), outcome, Report.version());
    }

    /** Returns whether some text could be a line of this study that was cut short. */
    boolean isFragment(String text) {
        String opening = JsonTree.write(opening()).replace("}", "");
        return opening.startsWith(text) || text.startsWith(opening);
    }

    /** Returns whether an object is a line of any study, in any format. */
    static boolean isLine(Map<String, ?> object) {
        return object.containsKey("formatVersion") && object.containsKey("parameters");
    }

    static boolean isReadable(Map<String, ?> line) {
        return new Literal(String.valueOf(VERSION)).equals(line.get("formatVersion"));
    }

    boolean owns(Map<String, ?> line) {
        return fingerprint.equals(line.get("fingerprint"));
    }

    /** Says how the study of a line differs from this one. */
    String difference(Map<String, ?> line) {
        return name.equals(line.get("study"))
                ? "the same work with other settings or other input files"
                : "'" + line.get("study") + "'";
    }

    /** Reads a line of this study, unless a part is missing or at odds with the rest. */
    Optional<Line> read(String text, Map<String, ?> line) {
        Integer number = line.get("setting") instanceof Literal literal ? Ints.tryParse(literal.text()) : null;
        if (number == null || number < 1 || number > settings.size()) {
            return Optional.empty();
        }
        Setting setting = settings.get(number - 1);
        if (!setting.values().equals(line.get("parameters"))) {
            return Optional.empty();
        }
        String release = String.valueOf(line.get("release"));
        if (line.get("result") instanceof Map<?, ?> result && line.get("tables") instanceof List<?> tables) {
            List<String> keys = tables.stream().map(String::valueOf).toList();
            return Optional.of(new Line(text, Outcome.result(setting, JsonTree.write(result), keys), release));
        }
        return line.get("error") instanceof String error
                ? Optional.of(new Line(text, Outcome.error(setting, error), release))
                : Optional.empty();
    }
}
