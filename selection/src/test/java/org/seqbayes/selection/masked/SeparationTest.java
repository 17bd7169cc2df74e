package org.seqbayes.selection.masked;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedLifetimes;

class SeparationTest {
    private static final List<String> PARTS = List.of("a", "b", "c");

    private static MaskedResult run(MaskedLifetimes data, double time) {
        return MaskedAnalysis.of(DataSource.ofMasked(data), MaskedAnalysis.Scheme.SERIES)
                .withAt(List.of(time))
                .run();
    }

    private static Separation shown(MaskedResult result) {
        return result.separation(result.choices().get(0));
    }

    /** Failures of b and c are often confused; those of a never are. */
    private static Separation simulate(Random random, int systems, double masking, double... rates) {
        MaskedLifetimes.Builder data = MaskedLifetimes.builder(PARTS);
        double total = Arrays.stream(rates).sum();
        for (int i = 0; i < systems; i++) {
            double pick = random.nextDouble() * total;
            int cause = pick < rates[0] ? 0 : pick < rates[0] + rates[1] ? 1 : 2;
            boolean hidden = cause > 0 && random.nextDouble() < masking;
            data.failed(
                    -Math.log(random.nextDouble()) / total, hidden ? List.of("b", "c") : List.of(PARTS.get(cause)), 1);
        }
        return shown(run(data.build(), 1 / total));
    }

    /** Of 100 data sets, at most 5 may hold a false claim. */
    @Test
    void equalPartsAreNotToldApartByUnevenMasking() {
        Random random = new Random(1);
        int claims = 0;
        for (int set = 0; set < 100; set++) {
            Separation shown = simulate(random, 80, 0.8, 1, 1, 1);
            claims += PARTS.stream().anyMatch(part -> !shown.beatenBy(part).isEmpty()) ? 1 : 0;
        }
        assertThat(claims).isLessThanOrEqualTo(5);
    }

    /** Of 40 data sets, at least 36 must show both ends, and none the wrong one. */
    @Test
    void partsFarApartAreToldApart() {
        Random random = new Random(2);
        int found = 0;
        for (int set = 0; set < 40; set++) {
            Separation shown = simulate(random, 400, 0.15, 1, 6, 20);
            assertThat(shown.mostReliable().orElse("a")).isEqualTo("a");
            assertThat(shown.weakest().orElse("c")).isEqualTo("c");
            found += shown.mostReliable().isPresent() && shown.weakest().isPresent() ? 1 : 0;
        }
        assertThat(found).isGreaterThanOrEqualTo(36);
    }

    @Test
    void nothingIsShownWhenNothingHasFailed() {
        Separation shown = shown(
                run(MaskedLifetimes.builder(PARTS).survived(9, List.of(), 50).build(), 5));
        assertThat(shown.mostReliable()).isEmpty();
        assertThat(shown.weakest()).isEmpty();
    }

    @Test
    void aClaimThatTheFitContradictsIsWithheld() {
        MaskedLifetimes data = MaskedLifetimes.builder(List.of("early", "late"))
                .failed(1, List.of("early"), 30)
                .failed(10, List.of("late"), 70)
                .build();
        assertThat(shown(run(data, 2)).mostReliable()).contains("late");
        MaskedResult fitted = MaskedAnalysis.of(DataSource.ofMasked(data), MaskedAnalysis.Scheme.SERIES)
                .withAt(List.of(2.0))
                .withModel(MaskedAnalysis.Model.EXPONENTIAL)
                .run();
        assertThat(shown(fitted).mostReliable()).isEmpty();
        assertThat(fitted.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("fit makes early more reliable"));
    }
}
