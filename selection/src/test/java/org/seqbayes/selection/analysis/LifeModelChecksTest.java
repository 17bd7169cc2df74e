package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.EarlierLives;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

class LifeModelChecksTest {
    private static List<Note> notes(int groups, double shape, long seed) {
        RandomGenerator random = Simulation.stream(seed, 0);
        List<Lifetimes> data = Stream.generate(() ->
                        Lifetimes.ofFailures(DoubleStream.generate(() -> Math.pow(random.nextExponential(), 1 / shape))
                                .limit(3)
                                .toArray()))
                .limit(groups)
                .toList();
        Map<String, Inspections> named = new LinkedHashMap<>();
        data.forEach(group -> named.put("g" + named.size(), Inspections.of(group)));
        SelectionOptions options = new SelectionOptions();
        Notes notes = new Notes();
        LifeRanking ranking = new LifeRanking(named, Map.of(), EarlierLives.NONE, options);
        LifeModelChecks checks = new LifeModelChecks(ranking, options, notes);
        checks.ofKnownShape(ranking.withCommonShape());
        assertThat(checks.ofExponential(data)).isPresent();
        return notes.toList();
    }

    private static long warned(int groups, double shape) {
        return LongStream.range(0, 100)
                .filter(seed -> notes(groups, shape, seed).stream().anyMatch(Note::isWarning))
                .count();
    }

    /** At a level of 1.5 %, 6 warnings in 100 are over three standard errors too many. Uncorrected, nearly all would warn. */
    @Test
    void manySmallExponentialGroupsAreRarelyDoubted() {
        assertThat(warned(60, 1)).isLessThan(6);
        assertThat(notes(300, 1, 1)).singleElement().asString().startsWith("Corrected for the few failures");
    }

    /** With three failures in each group, a true shape of 0.7 has its likeliest value near 1. */
    @Test
    @Tag("slow")
    void aShapeThatTheBiasHidesIsFound() {
        assertThat(warned(60, 0.7)).isGreaterThan(85);
    }

    @Test
    void wearOutIsFound() {
        assertThat(notes(10, 3, 1))
                .singleElement()
                .asString()
                .startsWith("Warning: The exponential model is rejected (the data show a Weibull shape");
    }
}
