package org.seqbayes.validation.theorems;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Simulation;

/** What the theorems' properties draw their priors and data from. */
abstract class Cases {
    static final Simulation SIMULATION = Simulation.of(4000);

    @Provide
    Arbitrary<RandomGenerator> random() {
        return Arbitraries.longs().withoutEdgeCases().map(seed -> Simulation.stream(seed, 0));
    }

    /** Log-uniform between two bounds. */
    static double between(RandomGenerator random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    static <T> Map<String, T> groups(int count, IntFunction<T> value) {
        Map<String, T> groups = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            groups.put("g" + i, value.apply(i));
        }
        return groups;
    }

    static List<Double> lives(RandomGenerator random) {
        double mean = between(random, 0.5, 2);
        return random.doubles(1 + random.nextInt(8))
                .mapToObj(u -> -mean * Math.log1p(-u))
                .toList();
    }

    static Lifetimes sample(List<Double> lives, double unit) {
        return Lifetimes.ofFailures(
                lives.stream().mapToDouble(life -> life * unit).toArray());
    }
}
