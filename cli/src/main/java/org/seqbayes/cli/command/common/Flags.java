package org.seqbayes.cli.command.common;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Words;

/** Turns the text of flags into values, and passes on those that were given. */
public final class Flags {
    /** The help of --prior, where it takes no mixture. */
    public static final String SINGLE_PRIOR_HELP =
            "SPEC for every group, or NAME=SPEC for one: beta:successes,failures, normal:mean,sd[,noise],"
                    + " normal-gamma:mean,weight,shape,rate, gamma:shape,rate or inverse-gamma:shape,scale."
                    + " Also two percentiles, beta:0.3@50,0.5@90.";

    /** The help of --prior. */
    static final String PRIOR_HELP = SINGLE_PRIOR_HELP + " Or a mixture, 0.8*beta:95,5+0.2*beta:1,1.";

    /** An analysis's option for one group. */
    public interface Named<A, T> {
        A with(A analysis, String group, T value);
    }

    private Flags() {}

    /** Returns an analysis with an option set, unless its flag was not given. */
    public static <A, T> A given(A analysis, @Nullable T value, BiFunction<A, T, A> option) {
        return value == null ? analysis : option.apply(analysis, value);
    }

    /** Sets an option from a flag that is given as VALUE for every group, and as NAME=VALUE for one. */
    public static <A, T> A perGroup(
            A analysis,
            String flag,
            List<String> texts,
            Function<String, T> parser,
            BiFunction<A, T, A> forAll,
            Named<A, T> forOne) {
        Set<String> seen = new HashSet<>();
        A result = analysis;
        for (String text : texts) {
            int split = text.lastIndexOf('=');
            String name =
                    Normalizer.normalize(text.substring(0, Math.max(0, split)).strip(), Normalizer.Form.NFC);
            T value = parser.apply(text.substring(split + 1));
            String groups = split < 0 ? "all groups" : "'" + name + "'";
            Require.that(seen.add(groups), "%s is given twice for %s", flag, groups);
            result = split < 0 ? forAll.apply(result, value) : forOne.with(result, name, value);
        }
        return result;
    }

    /** Returns the constant that a flag's value names, in any letter case: zero-one for ZERO_ONE. */
    public static <E extends Enum<E>> E choice(String flag, String value, Class<E> type) {
        return choice(flag, value, List.of(type.getEnumConstants()), Words::name);
    }

    /** Returns the choice that has a flag's value as its name, in any letter case. */
    public static <T> T choice(String flag, String value, List<T> choices, Function<T, String> name) {
        return Words.choice(Message.of(flag), value, choices, name);
    }

    /** Sets a number from a flag that may also list one for each group in order, as in {@code 30,10}. */
    public static <A> A numbers(
            A analysis,
            String flag,
            List<String> texts,
            BiFunction<A, Double, A> forAll,
            Named<A, Double> forOne,
            BiFunction<A, List<Double>, A> inOrder) {
        List<String> items = texts.stream().flatMap(Flags::items).toList();
        Function<String, Double> parser = text -> Numbers.parse(flag, text);
        if (items.size() > 1 && items.stream().noneMatch(text -> text.contains("="))) {
            return inOrder.apply(analysis, items.stream().map(parser).toList());
        }
        return perGroup(analysis, flag, items, parser, forAll, forOne);
    }

    /** In {@code A=30,B=10} only a comma after a value ends an item, since a name may hold one. */
    public static Stream<String> items(String text) {
        return Arrays.stream(text.split(text.contains("=") ? "(?<==[^,=]{1,30})," : ",", -1));
    }

    /** Returns an analysis with an option switched on, if its flag was given. */
    public static <A> A when(A analysis, boolean given, UnaryOperator<A> option) {
        return given ? option.apply(analysis) : analysis;
    }
}
