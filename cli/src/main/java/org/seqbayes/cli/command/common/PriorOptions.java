package org.seqbayes.cli.command.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import picocli.CommandLine.Option;

/** The flags that give each group's prior. */
public final class PriorOptions {
    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            order = 1,
            description =
                    Flags.PRIOR_HELP
                            + " For a mean life also lognormal:median,log-sd, uniform:lowest,highest or log-uniform:lowest,highest.")
    List<String> specs = new ArrayList<>();

    @Option(
            names = "--life-prior",
            paramLabel = "LIFE@PERCENT,LIFE@PERCENT",
            order = 1,
            description =
                    "Two percentiles of the B-life that is asked for, or else of the mean life, such as 70000@50,35000@5; or NAME=... for one group.")
    public List<String> lives = new ArrayList<>();

    public <A> A addTo(A analysis, BiFunction<A, Prior, A> forAll, Flags.Named<A, Prior> forOne) {
        return add(analysis, specs, lives, forAll, forOne);
    }

    /** Sets the priors from the values of the two flags. */
    public static <A> A add(
            A analysis,
            List<String> specs,
            List<String> lives,
            BiFunction<A, Prior, A> forAll,
            Flags.Named<A, Prior> forOne) {
        List<String> texts = Stream.concat(specs.stream(), lives.stream()).toList();
        // The two flags are read as one list, so that a group with a prior from each is refused.
        Iterator<Function<String, Prior>> parsers = Stream.concat(
                        specs.stream().<Function<String, Prior>>map(text -> Prior::parse),
                        lives.stream().<Function<String, Prior>>map(text -> PriorOptions::ofLife))
                .iterator();
        return Flags.perGroup(
                analysis,
                lives.isEmpty() ? "--prior" : "a prior",
                texts,
                text -> parsers.next().apply(text),
                forAll,
                forOne);
    }

    /** Reads two percentiles of a life. */
    public static Prior ofLife(String text) {
        Require.that(
                text.matches("[^@,]+@[^@,]+,[^@,]+@[^@,]+"),
                "--life-prior must be two percentiles, such as 70000@50,35000@5, but is %s",
                text);
        double[] numbers = Arrays.stream(text.split("[@,]", -1))
                .mapToDouble(part -> Numbers.parse("--life-prior", part))
                .toArray();
        return Prior.ofLife(new Percentile(numbers[0], numbers[1] / 100), new Percentile(numbers[2], numbers[3] / 100));
    }
}
