package org.seqbayes.censoring.fit;

import java.util.Map;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataSource;

/** Analyses of data in memory. */
final class LotsOf {
    private LotsOf() {}

    static LifeDataAnalysis one(Inspections data) {
        return LifeDataAnalysis.of(DataSource.ofInspections(Map.of("lot", data)));
    }
}
