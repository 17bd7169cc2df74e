package org.seqbayes.censoring.data;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;

/** Lifetimes in memory, perhaps with their candidate causes. */
record StatedLifetimes(Map<String, Lifetimes> groups, Optional<MaskedLifetimes> causes) implements DataSource {
    @Override
    public String name() {
        return "the data";
    }

    @Override
    public DataKind kind() {
        return DataKind.LIFETIMES;
    }

    @Override
    public DataSource censoredAt(double censorAt) {
        Require.positive("censorAt", censorAt);
        Require.that(
                causes.isEmpty(), "{censorAt} applies to masked data only in a file; censor them as they are built");
        return DataSource.ofLifetimes(Maps.transformValues(groups, group -> group.censoredAt(censorAt)));
    }

    @Override
    public Reading<LifeLog> lifetimes() {
        return Reading.of(new LifeLog(groups, groups, false, false));
    }

    @Override
    public Reading<LifeLog> pooledLifetimes() {
        return lifetimes();
    }

    @Override
    public Reading<MaskedLifetimes> masked() {
        return Reading.of(causes.orElseThrow(() -> Require.refusal("the data name no causes")));
    }

    @Override
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        Require.that(
                kinds.stream().allMatch(prior -> Quantity.of(prior) == Quantity.MEAN_LIFE),
                "the data are lifetimes, so {withPrior} must be for a mean life, such as inverse-gamma");
        return lifetimes().data().statistics(priors);
    }
}
