package org.seqbayes.report.document;

import java.util.Optional;
import org.seqbayes.core.analysis.Result;

/** A service by which a module above this one describes its own results. */
public interface Describer {
    /** Returns the document of a result, if it is of this module. */
    Optional<Document> describe(Result result);
}
