package org.seqbayes.allocation.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.allocation.Structure.atLeast;
import static org.seqbayes.allocation.Structure.component;
import static org.seqbayes.allocation.Structure.parallel;
import static org.seqbayes.allocation.Structure.series;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;

class StructureTest {
    @Provide
    Arbitrary<Structure> structures() {
        return Arbitraries.recursive(
                () -> Arbitraries.of("A", "b c", "x,\"y\"", " D", "E").map(Structure::component),
                parts -> Arbitraries.oneOf(
                        Arbitraries.of("A", "E", "F").map(Structure::component),
                        parts.list()
                                .ofMinSize(2)
                                .ofMaxSize(4)
                                .flatMap(list -> Arbitraries.integers()
                                        .between(1, list.size())
                                        .map(needed -> atLeast(needed, list.toArray(Structure[]::new))))),
                1,
                3);
    }

    private static boolean works(Gate structure, List<String> names, int up) {
        return structure.parts.isEmpty()
                ? (up >> names.indexOf(structure.name) & 1) == 1
                : structure.parts.stream()
                                .filter(part -> works(part, names, up))
                                .count()
                        >= structure.needed;
    }

    /** The second moment is the chance that two copies of the system both work, summed over their truth tables. */
    private static double bothWork(Structure structure, double[] means, double[] spreads) {
        List<String> names = structure.components();
        Gate system = StructureParser.parse(structure.toString());
        int[] good = IntStream.range(0, 1 << means.length)
                .filter(up -> works(system, names, up))
                .toArray();
        double sum = 0;
        for (int first : good) {
            for (int second : good) {
                double term = 1;
                for (int i = 0; i < means.length; i++) {
                    int a = first >> i & 1;
                    int b = second >> i & 1;
                    term *= (a == 1 ? means[i] : 1 - means[i]) * (b == 1 ? means[i] : 1 - means[i])
                            + (a == b ? spreads[i] : -spreads[i]);
                }
                sum += term;
            }
        }
        return sum;
    }

    @Property(seed = "1")
    void riskMatchesTheTruthTable(@ForAll("structures") Structure structure) {
        List<String> names = structure.components();
        List<Component> components = IntStream.range(0, names.size())
                .mapToObj(i -> Component.of(names.get(i), Priors.beta(1 + 2 * i, 2)))
                .toList();
        int[] tests = IntStream.range(0, names.size()).map(i -> (3 * i + 2) % 5).toArray();
        double[] means = components.stream().mapToDouble(c -> c.prior().mean()).toArray();
        double[] all =
                components.stream().mapToDouble(c -> c.prior().variance()).toArray();
        double[] explained = IntStream.range(0, all.length)
                .mapToDouble(i -> all[i] * tests[i] / (3.0 + 2 * i + tests[i]))
                .toArray();
        assertThat(Problem.of(components, 0).withStructure(structure).start().risk(Batch.of(tests)))
                .isCloseTo(
                        bothWork(structure, means, all) - bothWork(structure, means, explained),
                        withinPercentage(1e-7));
    }

    @Property(seed = "2", tries = 500)
    void textReadsBackAndDamageIsExplained(
            @ForAll("structures") Structure structure,
            @ForAll @IntRange(max = 999) int place,
            @ForAll @IntRange(max = 7) int damage) {
        String text = structure.toString();
        assertThat(Structure.parse(text)).isEqualTo(structure).hasSameHashCodeAs(structure);
        int at = place % text.length();
        String damaged = text.substring(0, at)
                + List.of("", "(", ")", ",", "\"", "9", " ", "é").get(damage)
                + text.substring(at + 1);
        Throwable thrown = catchThrowable(() -> Structure.parse(damaged));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(IllegalArgumentException.class).hasMessageContaining("at position");
        }
    }

    @Test
    void theApiAndTheTextAgree() {
        assertThat(Structure.parse(" Series( A , parallel(B,C), atleast(2,A,B,C))"))
                .isEqualTo(series(
                        component("A"),
                        parallel(component("B"), component("C")),
                        atLeast(2, component("A"), component("B"), component("C"))))
                .isNotEqualTo(component("A"))
                .hasToString("series(A,parallel(B,C),atleast(2,A,B,C))");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "series(A,B|11 (the end)", "series(A,,B)|10 (',B)')", "either(A)|1 ('either(A)')", "series(A))|10",
                "atleast(3,A,B)|9", "atleast(0,A,B)|9", "atleast(A,B)|9", "series(\"A,B)|8"
            })
    void faultsAreLocated(String text, String position) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Structure.parse(text))
                .withMessageContaining("at position " + position);
    }

    @Test
    void limitsAreEnforced() {
        assertThat(Structure.parse("series(".repeat(100) + "A" + ")".repeat(100))
                        .components())
                .containsExactly("A");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Structure.parse("series(".repeat(100_000)))
                .withMessageContaining("position 701");
        String first = IntStream.range(0, 25).mapToObj(i -> "a" + i).collect(Collectors.joining(","));
        String pairs = IntStream.range(0, 25)
                .mapToObj(i -> "series(a" + i + ",b" + i + ")")
                .collect(Collectors.joining(","));
        Structure knot = Structure.parse("series(parallel(" + first + "),parallel(" + pairs + "))");
        Problem problem = Problem.of(
                knot.components().stream()
                        .map(n -> Component.of(n, Priors.beta(1, 1)))
                        .toList(),
                9);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.withStructure(knot))
                .withMessageContaining("too entangled to compute exactly at position 108");
    }

    @Test
    void aStructureMustFitItsComponents() {
        Problem mixed = Problems.of(5, "beta:1,1", "gamma:1,1");
        for (String text : List.of("parallel(A,B)", "series(A,B,C)", "A")) {
            assertThatIllegalArgumentException().isThrownBy(() -> mixed.withStructure(Structure.parse(text)));
        }
        assertThat(mixed.withStructure(Structure.parse("series(B,A)")).structure())
                .hasToString("series(B,A)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.of(5, "inverse-gamma:2,1"))
                .withMessageContaining("infinite prior variance");
    }

    /** The mean of inverse Gaussian observations has an infinite variance under a conjugate prior of any weight. */
    @Test
    void aPriorThatNoWeightWouldMendIsRefusedForItsUpdate() {
        ExponentialFamily family = new ExponentialFamily(Definition.named("inverse-gaussian")
                .withLogPartition(eta -> -Math.sqrt(-2 * eta), Double.NEGATIVE_INFINITY, 0)
                .withDraw((eta, random) -> 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Component.of("A", family.prior(3, 2)))
                .withMessageStartingWith("allocation needs a posterior mean that is linear");
    }
}
