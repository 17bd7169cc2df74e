package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.util.Map;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.ReadAs;

/** Makes a {@link DataSource} of statistics that do not say what kind of data they are. */
final class BareStatistics {
    private BareStatistics() {}

    /** Returns the source as data of the kind that the priors are for. Measurements need none. */
    static DataSource under(PerGroup<Prior> stated, StatisticSource source) {
        if (source instanceof DataSource known) {
            return known;
        }
        if (stated.isEmpty()) {
            Require.that(
                    source.holdsMeasurements(),
                    "bare statistics do not say what they count; give {withPrior}, or use DataSource.ofStatistics with their kind");
            return DataSource.ofMeasurements(
                    ReadAs.MEASUREMENTS.from(source::samples).data());
        }
        PerGroup<Belief> priors =
                stated.map(prior -> prior.isForLifetimes() ? ReadAs.TOTAL_TIMES.member() : prior.conjugateBelief());
        Belief any = priors.values().get(0);
        Map<String, Sample> samples =
                source.samples(priors.values(), priors::get).data();
        Map<String, Statistic> totals = Maps.transformValues(samples, Sample::statistic);
        return switch (Quantity.of(any)) {
            case PROBABILITY_OF_SUCCESS -> DataSource.ofStatistics(DataKind.PASS_FAIL, totals);
            case MEAN_LIFE -> DataSource.ofStatistics(DataKind.TOTAL_TIMES, totals);
            case MEAN ->
                BeliefModel.of(any).observesCounts().orElse(false)
                        ? DataSource.ofStatistics(DataKind.COUNTS, totals)
                        : DataSource.ofMeasurements(samples);
        };
    }
}
