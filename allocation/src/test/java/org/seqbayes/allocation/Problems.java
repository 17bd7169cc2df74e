package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Priors;

/** Problems for the tests. */
final class Problems {
    private Problems() {}

    /** Components A, B, C and so on, each written as a prior and perhaps "@cost". */
    static Problem of(double budget, String... specs) {
        List<Component> components = new ArrayList<>();
        for (String spec : specs) {
            String[] parts = spec.split("@", 2);
            components.add(new Component(
                    Character.toString('A' + components.size()),
                    Priors.parse(parts[0]),
                    parts.length > 1 ? Double.parseDouble(parts[1]) : 1));
        }
        return Problem.of(components, budget);
    }

    /** Pass/fail components with parameters from 0.1 to 30, and costs from 1 up to a bound. */
    static Problem random(RandomGenerator random, int size, int dearest, double budget) {
        String[] specs = new String[size];
        for (int i = 0; i < size; i++) {
            specs[i] = "beta:" + 0.1 * Math.pow(300, random.nextDouble()) + ","
                    + 0.1 * Math.pow(300, random.nextDouble()) + "@" + (1 + random.nextInt(dearest));
        }
        return of(budget, specs);
    }
}
