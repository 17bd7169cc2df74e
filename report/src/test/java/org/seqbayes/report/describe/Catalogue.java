package org.seqbayes.report.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.report.document.Transcript;

/**
 * Named results, whose {@linkplain Transcript transcripts} must match a reviewed file in {@code src/test/resources/reviewed}.
 * The system property {@code reviewed.rewrite=true} writes the files anew; read their changes before committing them.
 */
final class Catalogue {
    private static final String HEADING = "=== ";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

    /** Another processor may move the last of six digits, or leave noise in place of 0. */
    private static final double RELATIVE = 2e-5;

    private static final double ABSOLUTE = 1e-9;

    private final Path file;
    private final Map<String, Supplier<Result>> results = new LinkedHashMap<>();
    private final Supplier<Map<String, String>> reviewed = Suppliers.memoize(this::read);

    Catalogue(String name) {
        file = Path.of("src/test/resources/reviewed", name + ".txt");
    }

    /** Adds a result, which is computed once, when it is first needed. */
    Catalogue add(String name, Supplier<Result> result) {
        results.put(name, Suppliers.memoize(result::get));
        return this;
    }

    /** Returns a test for each result, and one that the file holds no others. */
    Stream<DynamicTest> tests() throws IOException {
        if (Boolean.getBoolean("reviewed.rewrite")) {
            StringJoiner all = new StringJoiner("\n");
            results.forEach((name, result) -> all.add(HEADING + name + "\n" + Transcript.of(result.get())));
            Files.writeString(file, all.toString());
        }
        return Stream.concat(
                Stream.of(dynamicTest(
                        "the file lists these results",
                        () -> assertThat(reviewed.get().keySet()).containsExactlyElementsOf(results.keySet()))),
                results.entrySet().stream()
                        .map(entry -> dynamicTest(
                                entry.getKey(),
                                () -> check(entry.getKey(), entry.getValue().get()))));
    }

    private void check(String name, Result result) {
        String actual = Transcript.of(result).strip();
        String expected = reviewed.get().getOrDefault(name, "");
        if (!agree(actual, expected)) {
            assertThat(actual)
                    .as("'%s' in %s; -Dreviewed.rewrite=true accepts a change", name, file)
                    .isEqualTo(expected);
        }
    }

    private static boolean agree(String actual, String expected) {
        if (!NUMBER.matcher(actual)
                .replaceAll("0")
                .equals(NUMBER.matcher(expected).replaceAll("0"))) {
            return false;
        }
        double[] found = numbers(actual);
        double[] wanted = numbers(expected);
        return IntStream.range(0, wanted.length)
                .allMatch(i -> Math.abs(found[i] - wanted[i]) <= RELATIVE * Math.abs(wanted[i]) + ABSOLUTE);
    }

    private static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private Map<String, String> read() {
        Map<String, String> sections = new LinkedHashMap<>();
        try {
            for (String section : Splitter.on(HEADING).omitEmptyStrings().split(Files.readString(file))) {
                int end = section.indexOf('\n');
                sections.put(section.substring(0, end), section.substring(end).strip());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sections;
    }
}
