package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;

/** A source that holds what only a file can: a repair log, or units that entered late. */
public record Logbook(LifeLog log, Map<String, Inspections> ages) implements DataSource {
    @Override
    public String name() {
        return "the log";
    }

    @Override
    public DataKind kind() {
        return log.repairLog() ? DataKind.REPAIRS : DataKind.LIFETIMES;
    }

    /** Serves only for a time beyond the whole log. */
    @Override
    public DataSource censoredAt(double censorAt) {
        assertThat(censorAt).isGreaterThanOrEqualTo(log.allEvents().lastTime());
        return this;
    }

    @Override
    public Reading<LifeLog> lifetimes() {
        return Reading.of(log);
    }

    @Override
    public Reading<LifeLog> pooledLifetimes() {
        return lifetimes();
    }

    @Override
    public Reading<Map<String, Inspections>> inspections() {
        return Reading.of(ages);
    }

    @Override
    public Reading<MaskedLifetimes> masked() {
        throw new IllegalArgumentException("the log names no causes");
    }

    @Override
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return log.statistics(priors);
    }
}
