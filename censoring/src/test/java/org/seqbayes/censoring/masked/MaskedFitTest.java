package org.seqbayes.censoring.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.masked.MaskedFit.Parameter;
import org.seqbayes.censoring.masked.MaskedFit.Status;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class MaskedFitTest {
    /** One failure for each word, at times 1, 2, 3 and so on; a word's letters are its candidates, and "-" survives. */
    private static MaskedLifetimes data(String words) {
        MaskedLifetimes.Builder builder = MaskedLifetimes.builder(List.of("a", "b"));
        int time = 0;
        for (String word : words.split(" ", -1)) {
            boolean survived = word.equals("-");
            builder.failed(
                            ++time,
                            survived ? List.of() : List.of(word.split("", -1)).subList(0, word.length()),
                            survived ? 0 : 1)
                    .survived(time, List.of(), survived ? 1 : 0);
        }
        return builder.build();
    }

    private static List<Status> statuses(MaskedFit fit) {
        return fit.components().stream().map(MaskedFit.Component::status).toList();
    }

    /** The total rate is 6/28 and a's share ¾, independently; the delta method gives the error. */
    @Test
    void twoExponentialsMatchTheirClosedForm() {
        MaskedFit fit = MaskedFit.exponential(data("a ab a b ab a -"));
        Parameter rate = fit.components().get(0).rate().orElseThrow();
        double total = 6.0 / 28;
        assertThat(rate.value()).isCloseTo(0.75 * total, within(1e-12));
        assertThat(rate.standardError()).isCloseTo(0.75 * total * Math.sqrt(1.0 / 6 + 1.0 / 12), within(1e-10));
        assertThat(fit.logLikelihood().orElseThrow())
                .isCloseTo(6 * Math.log(total) + 3 * Math.log(0.75) + Math.log(0.25) - 6, within(1e-10));
    }

    /** From SciPy's optimiser, with a numerical Hessian in shape and scale. */
    @Test
    void aWeibullFitMatchesSciPy() {
        MaskedFit fit = MaskedFit.weibull(data("b b a ab b a a - ab a b a -"));
        MaskedFit.Component a = fit.components().get(0);
        Parameter shape = a.shape().orElseThrow();
        Parameter scale = a.scale().orElseThrow();
        assertThat(new double[] {
                    shape.value(),
                    scale.value(),
                    shape.standardError(),
                    scale.standardError(),
                    fit.logLikelihood().orElseThrow()
                })
                .containsExactly(new double[] {2.501513, 11.157572, 0.843706, 1.894754, -37.687585}, within(1e-4));
        assertThat(a.rate()).isEmpty();
    }

    /** No cause is ever certain. SciPy, from 150 random starts, finds several maxima; this is the highest without a spike. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e6})
    void theHighestOfSeveralMaximaIsFound(double unit) {
        String rows = "0.02:abc 0.04:abc 0.72:abc 0.03:abc 0.22:abc 0.01:abc 1.01:abc 0.01:abc 0.01:abc 0.01:abc "
                + "0.88:abc 0.03:abc 0.75:abc 0.07:abc 0.13:abc 0.59:ab 0.65:abc 0.03:abc 0.11:abc 0.1:abc "
                + "0.64:abc 1.07:abc 0.01:abc 0.37:abc 0.15:abc 0.01:ac 0.01:abc 0.16:abc 0.2:ac 0.1:bc";
        MaskedLifetimes.Builder data = MaskedLifetimes.builder(List.of("a", "b", "c"));
        for (String row : rows.split(" ", -1)) {
            String[] cells = row.split(":", -1);
            data.failed(
                    unit * Double.parseDouble(cells[0]),
                    cells[1].chars().mapToObj(Character::toString).toList(),
                    1);
        }
        assertThat(MaskedFit.weibull(data.build()).logLikelihood().orElseThrow() + 30 * Math.log(unit))
                .isCloseTo(14.89795, within(1e-4));
    }

    /** The posterior of three causes, of which c is never masked, so that a and b are as they would be alone. */
    @Test
    void onlyCandidatesShareAMaskedFailure() {
        LifetimeBelief prior = Priors.inverseGamma(2, 5);
        List<MaskedPosterior.Component> found = MaskedPosterior.of(
                        data("a ab a b ab a c"), Map.of("a", prior, "b", prior, "c", prior), Simulation.of(9000))
                .orElseThrow()
                .components();
        assertThat(found.get(2).meanRate().orElseThrow().value()).isCloseTo(3.0 / 33, within(1e-12));
        assertThat(found.stream()
                        .mapToDouble(c -> c.probabilityBest().orElseThrow().value())
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(MaskedPosterior.of(data("ab ab"), Map.of("a", prior, "b", prior), Simulation.of(99))
                        .orElseThrow()
                        .components()
                        .get(0)
                        .meanRate())
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        MaskedPosterior.of(data("a b"), Map.of("a", prior, "b", prior, "z", prior), Simulation.of(99)))
                .withMessageContaining("'z'");
    }

    @Test
    void timeZeroIsRefusedForAWeibullFailureAndIgnoredForASurvivor() {
        MaskedLifetimes.Builder builder =
                MaskedLifetimes.builder(List.of("a")).failed(1, List.of("a"), 2).failed(3, List.of("a"), 1);
        double before = MaskedFit.weibull(builder.build()).logLikelihood().orElseThrow();
        assertThat(MaskedFit.weibull(builder.survived(0, List.of(), 4).build())
                        .logLikelihood()
                        .orElseThrow())
                .isCloseTo(before, within(1e-10));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        MaskedFit.weibull(builder.failed(0, List.of("a"), 1).build()))
                .withMessageContaining("failure at time 0");
    }

    @Test
    void whatTheDataCannotTellIsNeverANumber() {
        for (MaskedFit twins :
                List.of(MaskedFit.exponential(data("ab c ab c -")), MaskedFit.weibull(data("ab c ab c -")))) {
            assertThat(statuses(twins)).containsExactly(Status.INSEPARABLE, Status.INSEPARABLE, Status.ESTIMATED);
            assertThat(twins.components().get(1).inseparableFrom()).containsExactly("a");
            assertThat(twins.components().get(1).scale()).isEmpty();
        }
        MaskedFit square = MaskedFit.exponential(data("ab cd ac bd ab cd ac bd ab e"));
        assertThat(square.components().get(0).inseparableFrom()).containsExactly("b", "c", "d");
        assertThat(square.components().get(4).rate().orElseThrow().value()).isCloseTo(1.0 / 55, within(1e-10));
        assertThat(statuses(MaskedFit.exponential(data("a ab a"))))
                .containsExactly(Status.ESTIMATED, Status.NO_FAILURES);
        assertThat(statuses(MaskedFit.weibull(data("a a a -")))).containsExactly(Status.ESTIMATED, Status.NO_FAILURES);
        MaskedFit last = MaskedFit.weibull(data("a a a b"));
        assertThat(statuses(last)).containsExactly(Status.ESTIMATED, Status.UNBOUNDED);
        assertThat(last.logLikelihood()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> MaskedFit.exponential(data("- -")));
    }

    @Test
    @Tag("slow")
    void smallRandomDataAlwaysGetAnAnswer() {
        RandomGenerator random = Simulation.stream(12, 0);
        List<String> words = List.of("a", "b", "c", "ab", "bc", "ac", "abc", "-");
        for (int trial = 0; trial < 150; trial++) {
            MaskedLifetimes data = data("abc "
                    + random.ints(1 + trial % 15, 0, 8).mapToObj(words::get).collect(Collectors.joining(" ")));
            MaskedFit exponential = MaskedFit.exponential(data);
            if (!statuses(exponential).contains(Status.INSEPARABLE)) {
                double total = exponential.components().stream()
                        .mapToDouble(c -> c.rate().map(Parameter::value).orElse(0.0))
                        .sum();
                assertThat(total * data.lifetimes().totalTime())
                        .isCloseTo((double) data.lifetimes().failures(), withinPercentage(1e-3));
            }
            assertThat(MaskedFit.weibull(data).logLikelihood().orElse(0))
                    .isGreaterThanOrEqualTo(exponential.logLikelihood().orElseThrow() - 1e-6);
        }
    }

    /** Without masking the posterior mean rate is (failures + 1)/(time + M). Four standard errors. */
    @Test
    void theDefaultPriorLeavesAWeakPartItsOwnRate() {
        List<String> parts = IntStream.range(0, 20).mapToObj(i -> "part " + i).toList();
        MaskedLifetimes data =
                MaskedLifetimes.builder(parts).failed(1, List.of("part 0"), 4).build();
        LifetimeBelief prior = MaskedPosterior.defaultPrior(data);
        Figure rate = MaskedPosterior.of(data, Maps.toMap(parts, part -> prior), Simulation.of(2000))
                .orElseThrow()
                .components()
                .get(0)
                .meanRate()
                .orElseThrow();
        assertThat(rate.value()).isCloseTo(1, within(1e-9 + 4 * rate.standardError()));
    }

    /** Under a common prior, a's share of the rate is beta(2 + 3, 2 + 1) and the total is gamma(4 + 6, 5 + 28). */
    @Test
    void thePosteriorMatchesItsClosedForm() {
        LifetimeBelief prior = Priors.inverseGamma(2, 5);
        MaskedPosterior.Component a = MaskedPosterior.of(
                        data("a ab a b ab a -"), Map.of("a", prior, "b", prior), Simulation.of(100_000))
                .orElseThrow()
                .components()
                .get(0);
        Figure rate = a.meanRate().orElseThrow();
        Figure best = a.probabilityBest().orElseThrow();
        assertThat(rate.value()).isCloseTo(5.0 / 8 * 10 / 33, within(4 * rate.standardError()));
        assertThat(best.value()).isCloseTo(RegularizedBeta.value(0.5, 5, 3), within(4 * best.standardError()));
        assertThat(best.standardError()).isLessThan(0.003);
        assertThat(MaskedPosterior.defaultPrior(data("a ab a b ab a -")).parameters())
                .containsExactly(1.0, 28.0 / 4);
        assertThat(MaskedPosterior.of(data("ab ab"), Map.of("a", prior, "b", prior), Simulation.of(99))
                        .orElseThrow()
                        .components()
                        .get(0)
                        .probabilityBest())
                .isEmpty();
        MaskedLifetimes sticky = MaskedLifetimes.builder(List.of("a", "b"))
                .failed(1, List.of(), 10_000_000)
                .build();
        assertThat(MaskedPosterior.of(sticky, Map.of("a", prior, "b", prior), Simulation.of(99)))
                .isEmpty();
    }
}
