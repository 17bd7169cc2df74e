package org.seqbayes.censoring.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.EqualsTester;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.masked.MaskedEstimator.Interval;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

/** The public types as values: equality, text, and independence of the order of a caller's collections. */
class MaskedValuesTest {
    private static final List<String> A = List.of("a");
    private static final List<String> B = List.of("b");
    private static final List<String> BOTH = List.of("a", "b");

    private static MaskedLifetimes.Builder rows() {
        return MaskedLifetimes.builder(BOTH);
    }

    /** A total time of 100, with 4 failures of a and 16 of b. */
    private static MaskedLifetimes unmasked() {
        return rows().failed(4, A, 4).failed(4, B, 16).survived(10, BOTH, 2).build();
    }

    @Test
    void dataAreEqualHoweverTheirUnitsWereSplitIntoRows() {
        new EqualsTester()
                .addEqualityGroup(
                        rows().failed(1, A, 2).failed(1, BOTH, 1).build(),
                        rows().failed(1, A, 1)
                                .failed(1, List.of(), 1)
                                .failed(1, A, 1)
                                .build())
                .addEqualityGroup(rows().failed(1, A, 2).survived(1, BOTH, 1).build())
                .addEqualityGroup(rows().failed(1, A, 2).failed(2, BOTH, 1).build())
                .addEqualityGroup(rows().failed(1, A, 2).failed(1, B, 1).build())
                .addEqualityGroup(rows().failed(1, A, 3).failed(1, BOTH, 1).build())
                .addEqualityGroup(MaskedLifetimes.builder(List.of("a", "c"))
                        .failed(1, A, 2)
                        .failed(1, List.of(), 1)
                        .build())
                .testEquals();
    }

    @Test
    void estimatorsAndResultsAreValues() {
        new EqualsTester()
                .addEqualityGroup(
                        MaskedEstimator.series(), MaskedEstimator.series().withConfidence(0.95))
                .addEqualityGroup(MaskedEstimator.series().withConfidence(0.9))
                .addEqualityGroup(MaskedEstimator.samples(Interval.WALD), MaskedEstimator.samples(Interval.WALD))
                .addEqualityGroup(MaskedEstimator.samples(Interval.WILSON))
                .addEqualityGroup(MaskedFit.exponential(unmasked()), MaskedFit.exponential(unmasked()))
                .addEqualityGroup(MaskedFit.weibull(unmasked()), MaskedFit.weibull(unmasked()))
                .testEquals();
    }

    @Test
    void valuesPrintBriefly() {
        assertThat(unmasked()).hasToString("MaskedLifetimes[20 failed, 2 survived, causes a; b]");
        assertThat(MaskedEstimator.series()).hasToString("MaskedEstimator[series, confidence 0.95]");
        assertThat(MaskedEstimator.samples(Interval.WALD))
                .hasToString("MaskedEstimator[samples, WALD, confidence 0.95]");
        // r failures in a time T give r/T ± √r/T.
        assertThat(MaskedFit.exponential(unmasked()))
                .hasToString("MaskedFit[a: rate 0.04 ± 0.02; b: rate 0.16 ± 0.04]");
        assertThat(MaskedFit.exponential(rows().failed(1, BOTH, 1).build()))
                .hasToString("MaskedFit[a: INSEPARABLE; b: INSEPARABLE]");
        assertThat(MaskedFit.weibull(unmasked()).components().get(0).toString())
                .matches("a: shape \\S+ ± \\S+, scale \\S+ ± \\S+");
        assertThat(new Snapshot(2, List.of(new Unreliability("a", 0.25, 1 / 3.0, 0.1, 0.5))))
                .hasToString("Snapshot[at 2; a: bounds 0.25 to 0.333, limits 0.1 to 0.5]");
        assertThat(new MaskedPosterior(List.of(
                        new MaskedPosterior.Component(
                                "a", Optional.of(Figure.exact(2)), Optional.of(Figure.exact(0.5))),
                        new MaskedPosterior.Component("b", Optional.empty(), Optional.empty()))))
                .hasToString("MaskedPosterior[a: rate 2, P(best) 0.5; b: inseparable]");
        List<String> many = IntStream.range(0, 64).mapToObj(j -> "c" + j).toList();
        assertThat(MaskedLifetimes.builder(many).failed(1, many, 1).build())
                .hasToString("MaskedLifetimes[1 failed, 0 survived, causes c0; c1; c2; c3; 60 more]");
    }

    @Test
    void causesFirstMetInAnUnorderedSetAreAlphabetical() {
        List<String> names = List.of("valve", "pump", "seal", "motor");
        assertThat(MaskedLifetimes.builder(List.of())
                        .failed(1, new HashSet<>(names), 1)
                        .build()
                        .causes())
                .containsExactly("motor", "pump", "seal", "valve");
        assertThat(MaskedLifetimes.builder(List.of())
                        .failed(1, new LinkedHashSet<>(names), 1)
                        .build()
                        .causes())
                .isEqualTo(names);
    }

    @Test
    void theOrderOfThePriorsChangesNeitherThePosteriorNorARefusal() {
        MaskedLifetimes data =
                rows().failed(1, A, 3).failed(2, B, 1).failed(3, BOTH, 2).build();
        Simulation simulation = Simulation.of(200);
        assertThat(MaskedPosterior.of(data, priors("b", "a"), simulation))
                .isPresent()
                .isEqualTo(MaskedPosterior.of(data, priors("a", "b"), simulation));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MaskedPosterior.of(data, priors("z", "y"), simulation))
                .withMessage("no cause is named 'y'; the causes are [a, b]");
    }

    private static Map<String, LifetimeBelief> priors(String... names) {
        Map<String, LifetimeBelief> priors = new LinkedHashMap<>();
        for (String name : names) {
            priors.put(name, Priors.inverseGamma(2, name.equals("a") ? 5 : 50));
        }
        return priors;
    }
}
