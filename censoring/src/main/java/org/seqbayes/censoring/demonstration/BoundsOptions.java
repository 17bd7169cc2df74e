package org.seqbayes.censoring.demonstration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;

/** The options of a {@link BoundsAnalysis}; null is not given. */
final class BoundsOptions extends Copyable {
    double confidence = 0.9;
    boolean oneSided;
    boolean failureTerminated;

    /** How the prior was made, if it was made from something else. */
    List<Note> origin = List.of();

    @Nullable
    Double shape;

    @Nullable
    Double mission;

    @Nullable
    Double acceleration;

    @Nullable
    Prior prior;

    @Nullable
    Double percentile;

    @Nullable
    EarlierData earlier;
}
