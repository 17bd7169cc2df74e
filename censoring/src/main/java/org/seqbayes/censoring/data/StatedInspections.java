package org.seqbayes.censoring.data;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;

/** Inspection data in memory. */
record StatedInspections(Map<String, Inspections> groups) implements DataSource {
    @Override
    public String name() {
        return "the data";
    }

    @Override
    public DataKind kind() {
        return DataKind.INSPECTIONS;
    }

    @Override
    public DataSource censoredAt(double censorAt) {
        throw Require.refusal("{censorAt} applies to inspection data only in a file; censor them as they are built");
    }

    @Override
    public Reading<Map<String, Inspections>> inspections() {
        return Reading.of(groups);
    }

    @Override
    public Reading<LifeLog> lifetimes() {
        throw Require.refusal(
                "single lifetimes from age 0 are needed, but the data have intervals or late entry; posterior and select best take those");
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
        return lifetimes().data().statistics();
    }
}
