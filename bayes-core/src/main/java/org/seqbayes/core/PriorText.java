package org.seqbayes.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/** Reads a prior as users write it: by parameters, by two percentiles, or as a mixture of such priors. */
final class PriorText {
    /** A plus sign joins two parts unless it is a number's own, as in 1e+3 or ,+3. */
    private static final Pattern BETWEEN_PARTS = Pattern.compile("(?<![0-9.][eE])\\+(?=[^+:]*:)");

    private final String spec;

    PriorText(String spec) {
        this.spec = spec;
    }

    static String syntax(Family family) {
        List<String> names = family.parameterNames();
        int required = names.size() - family.parameterDefaults().size();
        return family.name() + ":" + String.join(",", names.subList(0, required))
                + names.stream().skip(required).map(name -> "[," + name + "]").collect(Collectors.joining());
    }

    Belief read() {
        String[] terms = BETWEEN_PARTS.split(spec, -1);
        if (terms.length == 1 && !spec.contains("*")) {
            return single(spec);
        }
        List<Double> shares = new ArrayList<>();
        List<Belief> parts = new ArrayList<>();
        for (String term : terms) {
            String[] factors = term.split("\\*", -1);
            Require.that(
                    factors.length == 2,
                    "{prior} '%s' must give each part its share, as in 0.8*beta:95,5+0.2*beta:1,1",
                    spec);
            shares.add(possible(() -> Numbers.parse("a part's share", factors[0])));
            parts.add(single(factors[1]));
        }
        return possible(() -> Mixture.of(shares, parts));
    }

    private Belief single(String text) {
        String[] parts = text.split(":", 2);
        Family family = Priors.family(parts[0]);
        List<String> written = parts.length < 2 ? List.of() : Arrays.asList(parts[1].split(",", -1));
        int missing = family.parameterNames().size() - written.size();
        Require.that(
                missing >= 0 && missing <= family.parameterDefaults().size(),
                "{prior} '%s' must be written %s",
                spec,
                syntax(family));
        if (!text.contains("@")) {
            return possible(() -> family.prior(parameters(family, written, 0)));
        }
        Require.that(
                written.size() >= 2 && written.stream().limit(2).allMatch(item -> item.contains("@")),
                "{prior} '%s' must give two percentiles, each as value@percent, as in beta:0.3@50,0.5@90",
                spec);
        return possible(() -> fromPercentiles(family, written));
    }

    private static Belief fromPercentiles(Family family, List<String> written) {
        Percentile first = percentile(written.get(0));
        Percentile second = percentile(written.get(1));
        Require.that(
                Math.max(first.probability(), second.probability()) >= 0.01,
                "percentiles run from 0 to 100, so the median is @50, but both are below 1");
        return Priors.fromPercentiles(family, first, second, parameters(family, written, 2));
    }

    private static Percentile percentile(String text) {
        String[] sides = text.strip().split("@", 2);
        double percent = Numbers.parse("the percent after @", sides[1].replaceFirst("%$", ""));
        Require.that(
                percent > 0 && percent < 100, "the percent after @ must be above 0 and below 100, but is %s", percent);
        return new Percentile(Numbers.parse("the value before @", sides[0]), percent / 100);
    }

    /** Returns the parameters from an index on, with defaults for those left out. */
    private static double[] parameters(Family family, List<String> written, int from) {
        List<String> names = family.parameterNames();
        List<Double> defaults = family.parameterDefaults();
        return IntStream.range(from, names.size())
                .mapToDouble(i -> i < written.size()
                        ? Numbers.parse(names.get(i), written.get(i))
                        : defaults.get(i - names.size() + defaults.size()))
                .toArray();
    }

    private <T> T possible(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new Refusal(Message.of("{prior} '%s' is impossible: %s", spec, String.valueOf(e.getMessage())), e);
        }
    }
}
