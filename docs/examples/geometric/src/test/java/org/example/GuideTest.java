package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;

/** Keeps the Java in "Add a family" the same as that which is built here. */
class GuideTest {
    private static String withoutSpace(String code) {
        return code.replaceAll("\\s+", "");
    }

    @Test
    void everyExampleIsInTheSources() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            List<Path> classes =
                    files.filter(file -> file.toString().endsWith(".java")).toList();
            for (Path file : classes) {
                sources.append(withoutSpace(Files.readString(file)));
            }
        }
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("../../add-a-family.md")));
        while (example.find()) {
            assertTrue(sources.indexOf(withoutSpace(example.group(1))) >= 0, example.group(1));
        }
    }

    @Test
    void updatesAPrior() {
        Belief posterior = Priors.parse("pareto:2,0.5").observeAll(Sample.of(1.2, 3.5, 1.9));
        double index = posterior.mean();
        assertEquals(6 / (1 + Math.log(1.2 * 3.5 * 1.9)), index, 1e-9);
    }
}
