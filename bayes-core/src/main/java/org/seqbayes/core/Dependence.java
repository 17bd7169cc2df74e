package org.seqbayes.core;

import java.util.Locale;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.OptionName;

/**
 * How rows or groups depend on one another. An analysis takes it from methods such as {@code withBlock}.
 *
 * @param kind of dependence
 * @param column that names the blocks or the clusters; empty for the other kinds
 * @since 1.2
 */
public record Dependence(Kind kind, String column) {
    /** Independent rows, in groups that say nothing of one another. */
    public static final Dependence NONE = new Dependence(Kind.NONE, "");

    /** The kinds. Later releases may add more. */
    public enum Kind {
        /** Rows and groups are independent. */
        NONE,
        /** The groups share blocks, such as plots, tasks or seeds, whose effects add to theirs. */
        BLOCK,
        /** The rows of a group come in clusters, such as repeated measurements of one unit. */
        CLUSTER,
        /** Rows of trials or counts scatter more than their family allows, so each is a cluster. */
        OVERDISPERSED,
        /** The groups are alike, and share a prior that is learned from them all. */
        POOL
    }

    /** Returns the option that states it. */
    public Message option() {
        String name = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
        return Message.of("%s", new OptionName("with" + name, column));
    }

    /** Returns another dependence in place of this one, and refuses one of a second kind. */
    public Dependence and(Dependence other) {
        Require.that(
                kind == Kind.NONE || kind == other.kind,
                "%s and %s cannot be combined; give one of them",
                option(),
                other.option());
        return other;
    }
}
