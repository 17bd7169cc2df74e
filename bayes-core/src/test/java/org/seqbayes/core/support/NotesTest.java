package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.notes.Note;

class NotesTest {
    private final Notes notes = new Notes();

    @Test
    void groupsThatShareAPriorAreNamedTogether() {
        notes.priors(Map.of("a", Priors.gamma(1, 2), "b", Priors.gamma(1, 2)));
        notes.priorsInWords(ImmutableMap.of("a", "vague", "b", "sharp", "c", "vague"));
        assertThat(notes.toList())
                .map(Note::toString)
                .containsExactly(
                        "The prior for each is gamma (shape 1, rate 2).",
                        "The priors are: vague for a and c; sharp for b.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:2,3|The prior is worth 5 trials.",
                "beta:2,3 beta:1,1|The priors are worth from 2 to 5 trials.",
                "inverse-gamma:0.5,3|The prior is worth 0 failures.",
                "gamma:2,1|The prior is worth 1 unit of exposure.",
                "normal:0,1,2|The prior is worth 4 observations.",
                "beta:2,3 gamma:2,1|The priors are worth from 1 to 5 observations.",
                "0.5*beta:1,1+0.5*beta:9,1|The parts of the prior are worth from 2 to 10 trials."
            })
    void aPriorsWorthIsStatedInItsOwnUnit(String specs, String sentence) {
        notes.worth(List.of());
        notes.worth(Arrays.stream(specs.split(" ", -1)).map(Priors::parse).toList());
        assertThat(notes.toList()).singleElement().hasToString(sentence);
    }

    @Test
    void aSimulationIsStatedOnlyIfAFigureRestsOnIt() {
        Simulation simulation = Simulation.of(50).withSeed(7);
        assertThat(notes.simulationBehind(simulation, Stream.of(Figure.exact(1), Figure.approximate(1))))
                .isEmpty();
        assertThat(notes.toList()).isEmpty();
        assertThat(notes.simulationBehind(simulation, Stream.of(Figure.exact(1), Figure.simulated(1, 0))))
                .contains(simulation);
        assertThat(notes.toList()).singleElement().asString().contains("50 replications with seed 7");
    }

    @Test
    void anOptionIsCalledIdleOnlyIfItWasGiven() {
        notes.ignored("withUnits", null, "here");
        notes.ignored("withReplace", false, "here");
        notes.ignored("withNow", 3, "without {withReplace}");
        assertThat(notes.toList()).singleElement().hasToString("Warning: withNow has no effect without withReplace.");
    }

    @Test
    void strictnessRefusesWithEveryWarningAndNoAssumption() {
        notes.assume(Note.Kind.MODEL, "Lives are exponential.");
        Notes.requireNoWarning(notes.toList());
        notes.warn(Note.Kind.DATA, "Few failed.");
        notes.warn(Note.Kind.DATA, "Many tie.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Notes.requireNoWarning(notes.toList()))
                .withMessage("strict allows no warning, and the result has: Few failed. Many tie.");
    }
}
