package org.seqbayes.censoring.data;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.GroupData;

/** Totals or measurements in memory. */
record StatedTotals(DataKind kind, Map<String, Sample> groups) implements DataSource {
    @Override
    public String name() {
        return "the data";
    }

    @Override
    public DataSource censoredAt(double censorAt) {
        throw Require.refusal("{censorAt} needs single lifetimes, but the data are totals");
    }

    @Override
    public Reading<LifeLog> lifetimes() {
        throw Require.refusal("single lifetimes are needed, but the data are totals");
    }

    @Override
    public Reading<LifeLog> pooledLifetimes() {
        return lifetimes();
    }

    @Override
    public Reading<MaskedLifetimes> masked() {
        throw Require.refusal("the data name no causes");
    }

    @Override
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return Reading.of(
                ImmutableMap.copyOf(Maps.transformValues(samples(kinds, priors).data(), Sample::statistic)));
    }

    @Override
    public Reading<Map<String, Sample>> samples(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        boolean times = kind == DataKind.TOTAL_TIMES;
        Require.that(
                kinds.stream().allMatch(prior -> (Quantity.of(prior) == Quantity.MEAN_LIFE) == times),
                times
                        ? "the data are total times, so {withPrior} must be for a mean life, such as inverse-gamma"
                        : "the data are not lifetimes, so {withPrior} cannot be for a mean life");
        if (times) {
            kinds.forEach(
                    prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test"));
        }
        groups.forEach((name, sample) -> GroupData.check(name, priors.apply(name), sample));
        return Reading.of(groups);
    }
}
