package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

class EvidencePropertyTest {
    @ParameterizedTest
    @EnumSource
    void holds(EvidenceProperty property) {
        property.checkAll(Run::json);
    }

    /** Shows that the properties can fail. Release 1.1.0 was right under a change of units or of labels, and had a fault for each of the others. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"RESCALING_TIME_AND_COST_CHANGES_NO_ADVICE", "SWAPPING_PASSES_WITH_FAILURES_CHANGES_NO_ADVICE"})
    @EnabledIfSystemProperty(named = "api.baseline", matches = ".+", disabledReason = "needs .ci/build-release")
    void catchesAFaultOfAnEarlierRelease(EvidenceProperty property) throws IOException, ReflectiveOperationException {
        try (Release release = new Release(Path.of(System.getProperty("api.baseline"), "1.1.0"))) {
            EvidenceProperty.Program then = (line, input) -> {
                Run run = release.then(new Release.Call(line + " --format json", input));
                if (run.code() == 2) {
                    throw new IllegalStateException("a refusal shows no fault: " + run.err());
                }
                assertThat(run.code()).isZero();
                return new JsonMapper().readTree(run.out());
            };
            assertThatThrownBy(() -> property.checkAll(then)).isInstanceOf(AssertionError.class);
        }
    }
}
