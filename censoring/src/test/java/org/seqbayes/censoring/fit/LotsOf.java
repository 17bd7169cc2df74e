package org.seqbayes.censoring.fit;

import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.Inspections;
import java.util.Map;

/** Analyses of data in memory. */
final class LotsOf {
    private LotsOf() {}

    static LifeDataAnalysis one(Inspections data) { return LifeDataAnalysis.of(DataSource.ofInspections(Map.of("lot", data))); }
}
