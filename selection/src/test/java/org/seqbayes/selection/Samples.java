package org.seqbayes.selection;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.seqbayes.censoring.Lifetimes;

/** Data for the tests. */
final class Samples {
    /** Table 1 of Gupta and Liang (1992), after Nelson (1982). */
    static final Map<String, Lifetimes> FLUID = named(
            Lifetimes.ofFailures(1.89, 4.03, 1.54, 0.31, 0.66, 1.70, 2.17, 1.82, 9.99, 2.24),
            Lifetimes.ofFailures(1.30, 2.75, 0.00, 2.17, 0.66, 0.55, 0.18, 10.60, 1.63, 0.71),
            Lifetimes.ofFailures(1.99, 0.64, 2.15, 1.08, 2.57, 0.93, 4.75, 0.82, 2.06, 0.49),
            Lifetimes.ofFailures(1.17, 3.87, 2.80, 0.70, 3.82, 0.02, 0.50, 3.72, 0.06, 3.57),
            Lifetimes.ofFailures(8.11, 3.17, 5.55, 0.80, 0.20, 1.13, 6.63, 1.08, 2.44, 0.78),
            Lifetimes.ofFailures(2.12, 3.97, 1.56, 1.34, 1.49, 8.71, 2.10, 7.21, 3.83, 5.13));

    static final Map<String, Lifetimes> CENSORED = each(FLUID, group -> group.censoredAt(9));

    private Samples() {}

    /** Names groups 1, 2, 3 and so on. */
    @SafeVarargs
    static <T> Map<String, T> named(T... values) {
        Map<String, T> map = new LinkedHashMap<>();
        for (T value : values) {
            map.put(String.valueOf(map.size() + 1), value);
        }
        return map;
    }

    static <T, U> Map<String, U> each(Map<String, T> groups, Function<T, U> change) {
        Map<String, U> map = new LinkedHashMap<>();
        groups.forEach((name, value) -> map.put(name, change.apply(value)));
        return map;
    }

    static Lifetimes scaled(Lifetimes data, double factor) {
        return retimed(data, time -> factor * time);
    }

    static Lifetimes retimed(Lifetimes data, DoubleUnaryOperator clock) {
        Lifetimes.Builder builder = Lifetimes.builder();
        for (Lifetimes.Entry entry : data.entries()) {
            double time = clock.applyAsDouble(entry.time());
            builder.failed(time, entry.failures()).survived(time, entry.survivors());
        }
        return builder.build();
    }

    static double[] probabilities(Selection selection) {
        return selection.groups().stream()
                .mapToDouble(group -> group.probabilityBest().value())
                .toArray();
    }

    static double[] losses(Selection selection) {
        return selection.groups().stream()
                .mapToDouble(group -> group.expectedLoss().value())
                .toArray();
    }
}
