package org.seqbayes.io.table;

import com.google.common.base.CaseFormat;
import org.seqbayes.core.notes.OptionName;

/** What a user can say about a file. Each is named as its method of {@code ReadOptions} is. */
public enum Setting {
    DATA,
    IGNORE,
    FAILED,
    SURVIVED,
    EXCLUDE,
    AS_OF,
    DATE_ORDER,
    TIME_UNIT,
    SIZE,
    WIDE,
    ROWS,
    SHEET,
    ENCODING,
    DECIMAL,
    SKIP_INCOMPLETE,

    /** The column of blocks or clusters, which an analysis names. */
    FACTOR,

    /** Not the user's: the analysis takes data of any kind, and so does not show that these are lifetimes. */
    KIND_OPEN;

    /** Returns its name in a message. */
    public OptionName option() {
        return new OptionName("with" + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, name()), "");
    }
}
