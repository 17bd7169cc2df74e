package org.seqbayes.core.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.support.GroupData;

/** Samples in memory. */
record StatedSamples(Map<String, Sample> values) implements StatisticSource {
    @Override
    public String name() {
        return "the data";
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
        values.forEach((name, sample) -> GroupData.check(name, priors.apply(name), sample));
        return Reading.of(values);
    }

    @Override
    public boolean holdsMeasurements() {
        return values.values().stream()
                .allMatch(sample -> sample.centredSquares().isPresent());
    }
}
