package org.seqbayes.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;

/**
 * Reads the small files in {@code small-files}. A row there is {@code reader, options :: file :: data :: note :: note}.
 *
 * <ul>
 *   <li>In the file, | ends a line, ¦ is a bar, and Java's escapes hold.
 *   <li>The data are written as by {@link Shorthand}, or are "refused:" and a part of the message.
 *   <li>A note is a part of an assumption, "!" and a part of a warning, or "not" and words that no note may have. Every
 *       note but the routine ones must be listed.
 *   <li>In a part, … is any text and $ is the message's end.
 * </ul>
 */
class SmallFilesTest {
    private static final Pattern ROUTINE = Pattern.compile(
            "Read \\d|Read as |In '|Times are in|The header ends|There is no status|Every other time|A time marked|Survivors:"
                    + "|A failure came|Each unit was inspected|A unit with no date|It is a repair log|Every row with");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "separators",
                "headers",
                "kinds",
                "numbers",
                "status",
                "lifetimes",
                "repairs",
                "dates",
                "inspections",
                "causes",
                "trials",
                "observations",
                "doubts",
                "layouts",
                "plans"
            })
    void eachFileGivesItsDataAndNotesOrItsRefusal(String topic) throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/small-files", topic + ".txt"), UTF_8);
        assertThat(rows).isNotEmpty();
        List<String> wrong = new ArrayList<>();
        for (String row : rows) {
            List<String> faults =
                    row.isEmpty() || row.startsWith("#") ? List.of() : faults(List.of(row.split(" :: ", -1)));
            if (!faults.isEmpty()) {
                wrong.add(row + " ==> " + faults);
            }
        }
        assertThat(String.join("\n", wrong)).isEmpty();
    }

    static List<String> faults(List<String> row) {
        String text = row.get(1).replace('|', '\n').replace('¦', '|').translateEscapes();
        String data = row.get(2).translateEscapes();
        Reading<String> reading;
        try {
            reading = Shorthand.read(row.get(0), text);
        } catch (Refusal refusal) {
            String message = String.valueOf(refusal.getMessage());
            boolean right = data.startsWith("refused: ") && says(message, data.substring("refused: ".length()));
            return right ? List.of() : List.of("refused: " + message);
        }
        List<String> faults = new ArrayList<>();
        if (!reading.data().equals(data)) {
            faults.add("read as " + reading.data());
        }
        List<String> parts = row.subList(3, row.size());
        for (String part : parts) {
            boolean right = part.startsWith("not ")
                    ? reading.notes().stream()
                            .filter(note -> note.kind() != Note.Kind.OVERVIEW)
                            .noneMatch(note -> says(note.toString(), part.substring(4)))
                    : reading.notes().stream().anyMatch(note -> is(note, part));
            if (!right) {
                faults.add("untrue: " + part);
            }
        }
        for (Note note : reading.notes()) {
            if (!ROUTINE.matcher(note.toString()).lookingAt() && parts.stream().noneMatch(part -> is(note, part))) {
                faults.add("unlisted: " + note);
            }
        }
        return faults;
    }

    private static boolean is(Note note, String part) {
        return note.isWarning() == part.startsWith("! ") && says(note.toString(), part.replaceFirst("^! ", ""));
    }

    private static boolean says(String message, String part) {
        String pattern = Arrays.stream(part.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return Pattern.compile(pattern).matcher(message + "$").find();
    }
}
