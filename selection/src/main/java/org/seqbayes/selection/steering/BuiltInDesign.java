package org.seqbayes.selection.steering;

import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.comparators.Ocba;
import org.seqbayes.selection.comparators.SuccessiveHalving;
import org.seqbayes.selection.comparators.TopTwoThompson;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.sequential.SelectionDesign;

/** The designs that are known by name. */
public enum BuiltInDesign {
    EQUAL,
    ADAPTIVE,
    OPTIMAL,
    OCBA,
    THOMPSON,
    HALVING;

    /** Returns the one with a name, in any letter case. */
    public static BuiltInDesign named(String name) {
        return Words.choice(Message.of("{withDesign}"), name.strip(), List.of(values()), Words::name);
    }

    /** Returns it for a protocol; it must still be prepared. */
    public SelectionDesign of(Protocol protocol) {
        return switch (this) {
            case EQUAL -> new EqualDesign();
            case ADAPTIVE -> AdaptiveDesign.of(protocol);
            case OCBA -> Ocba.of(protocol);
            case THOMPSON -> TopTwoThompson.of(protocol);
            case HALVING -> SuccessiveHalving.of(protocol);
            case OPTIMAL -> OptimalDesign.of(protocol);
        };
    }
}
