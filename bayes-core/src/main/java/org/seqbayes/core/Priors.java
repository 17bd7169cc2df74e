package org.seqbayes.core;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * Makes priors: of the built-in families by method, and of every registered family by name.
 *
 * <pre>{@code
 * Belief posterior = Priors.parse("beta:1,1").update(new Statistic(20, 18));
 * double lowerLimit = posterior.distribution().quantile(0.05);
 * }</pre>
 */
public final class Priors {
    private static final ImmutableMap<String, Family> BUILT_IN =
            ServiceLoader.load(BuiltIn.class, BuiltIn.class.getClassLoader()).stream()
                    .map(provider -> (Family) provider.get())
                    .collect(ImmutableMap.toImmutableMap(Family::name, family -> family));

    private Priors() {}

    private static Family builtIn(String name) {
        return Objects.requireNonNull(BUILT_IN.get(name), "the service files of bayes-core are missing");
    }

    /** Returns the prior for pass/fail trials that is worth these successes and failures, both above zero. */
    public static PassFailBelief beta(double successes, double failures) {
        return (PassFailBelief) builtIn("beta").prior(successes, failures);
    }

    /** Returns the normal prior for the mean of measurements whose standard deviation, {@code noise}, is known. */
    public static GaussianBelief normal(double mean, double sd, double noise) {
        return (GaussianBelief) builtIn("normal").prior(mean, sd, noise);
    }

    /**
     * Returns the prior for measurements of unknown spread σ. The precision 1/σ² is gamma with this shape and rate, and the guess at the
     * mean is worth {@code weight} measurements. A guess s at σ that is worth ν measurements has shape ν/2 and rate ν·s²/2.
     */
    public static Belief normalGamma(double mean, double weight, double shape, double rate) {
        return builtIn("normal-gamma").prior(mean, weight, shape, rate);
    }

    /** Returns the prior for a Poisson rate that is worth {@code shape} events in an exposure of {@code rate}. */
    public static Belief gamma(double shape, double rate) {
        return builtIn("gamma").prior(shape, rate);
    }

    /** Returns the prior for an exponential mean life. Its mean is scale/(shape − 1), and infinite for shape ≤ 1. */
    public static LifetimeBelief inverseGamma(double shape, double scale) {
        return (LifetimeBelief) builtIn("inverse-gamma").prior(shape, scale);
    }

    /** Returns the families that {@link ServiceLoader} finds: the built-in ones, and those of other jars. */
    public static List<Family> families() {
        return ServiceLoader.load(Family.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Returns the registered family with this name, in any letter case. */
    public static Family family(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        List<Family> families = families();
        List<Family> found =
                families.stream().filter(f -> f.name().equals(wanted)).toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no prior family is named '" + name + "'; the families are "
                    + families.stream().map(PriorText::syntax).collect(Collectors.joining("  ")));
        }
        Require.that(found.size() == 1, "%s families on the class path are named '%s'", found.size(), name);
        return found.get(0);
    }

    /**
     * Returns the prior that a text describes: by its parameters, as in {@code inverse-gamma:2,500}; by two percentiles, as in
     * {@code beta:0.3@50,0.5@90}; or as a {@link Mixture}, as in {@code 0.8*beta:95,5+0.2*beta:1,1}.
     *
     * @throws IllegalArgumentException if no family has the name, or a parameter is missing or out of range
     */
    public static Belief parse(String spec) {
        return new PriorText(spec).read();
    }

    /**
     * Returns the prior of a family whose first two parameters give it these two percentiles.
     *
     * @param rest the family's other parameters, such as the normal family's noise
     */
    public static Belief fromPercentiles(Family family, Percentile first, Percentile second, double... rest) {
        Require.that(
                family.parameterNames().size() == rest.length + 2,
                "two percentiles and %s more values do not fix the parameters %s",
                rest.length,
                family.parameterNames());
        return new PercentileFit(family, first, second, rest).solve();
    }

    /** Returns a prior after earlier data that count at a fraction of their weight, from 0 to 1: a power prior. */
    public static Belief withEarlier(Belief prior, Sample earlier, double weight) {
        return PowerPrior.of(prior, earlier, Require.within("weight", weight, 0, 1));
    }

    /** Returns a belief in words, such as {@code inverse-gamma (shape 2, scale 500)}, to six digits. */
    public static String describe(Belief belief) {
        if (belief instanceof Mixture) {
            return belief.toString();
        }

        List<String> names = belief.family().parameterNames();
        StringJoiner words = new StringJoiner(", ", belief.family().name() + " (", ")");
        for (int i = 0; i < names.size(); i++) {
            words.add(names.get(i) + " " + Numbers.rounded(belief.parameters().get(i), 6));
        }
        return words.toString();
    }
}
