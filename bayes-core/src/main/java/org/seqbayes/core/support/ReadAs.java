package org.seqbayes.core.support;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;

/**
 * The kind of data to read where no prior says it, as in {@code ReadAs.TOTAL_TIMES.from(source::statistics)}.
 *
 * <p>A {@code StatisticSource} learns what to look for, and which values to refuse, from the family of the beliefs that it is given.
 * Each kind therefore gives it a proper member of its family, whose parameters reach no result.
 */
public enum ReadAs {
    /** Each group's trials and successes. */
    PASS_FAIL,
    /** Each group's failures and total time on test. */
    TOTAL_TIMES,
    /** Each group's measurements, with their spread. */
    MEASUREMENTS;

    /** Returns a member of its family, whose parameters must reach no result. */
    public Belief member() {
        return switch (this) {
            case PASS_FAIL -> Priors.beta(1, 1);
            case TOTAL_TIMES -> Priors.inverseGamma(2, 1);
            case MEASUREMENTS -> Priors.normalGamma(0, 1, 1, 1);
        };
    }

    /** Reads data of this kind with a source's method {@code statistics} or {@code samples}. */
    public <T> T from(BiFunction<Collection<Belief>, Function<String, Belief>, T> reader) {
        Belief member = member();
        return reader.apply(List.of(member), group -> member);
    }
}
