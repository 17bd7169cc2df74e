package org.seqbayes.io.readers;

import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/** A reader's own objection to a row, whose advice may name options. The scan adds the file and the line. */
final class RowFault extends Refusal {
    private static final long serialVersionUID = 1;

    RowFault(String template, Object... arguments) {
        super(Message.of(template, arguments));
    }
}
