package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.ModelCheck;

class ExponentialCheckTest {
    private static List<Note> notes(int groups, double shape, long seed) {
        RandomGenerator random = Simulation.stream(seed, 0);
        List<Lifetimes> data = Stream.generate(() ->
                        Lifetimes.ofFailures(DoubleStream.generate(() -> Math.pow(random.nextExponential(), 1 / shape))
                                .limit(3)
                                .toArray()))
                .limit(groups)
                .toList();
        Notes notes = new Notes();
        ExponentialCheck.of(ModelCheck.of(data).orElseThrow(), data).note(notes);
        return notes.toList();
    }

    private static long warned(int groups, double shape) {
        return LongStream.range(0, 100)
                .filter(seed -> notes(groups, shape, seed).stream().anyMatch(Note::isWarning))
                .count();
    }

    /** At a level of 5 %, 12 warnings in 100 are three standard errors too many. Uncorrected, nearly all would warn. */
    @Test
    void manySmallExponentialGroupsAreRarelyDoubted() {
        assertThat(warned(60, 1)).isLessThan(12);
        assertThat(notes(300, 1, 1)).singleElement().asString().startsWith("The model check's p-value is too small");
    }

    /** With three failures in each group, a true shape of 0.7 has its likeliest value near 1. */
    @Test
    void aShapeThatTheBiasHidesIsFound() {
        assertThat(warned(60, 0.7)).isGreaterThan(85);
    }

    @Test
    void wearOutIsFound() {
        assertThat(notes(10, 3, 1))
                .singleElement()
                .asString()
                .startsWith("Warning: The exponential model is rejected (Weibull shape");
    }
}
