/** What seqbayes says beside its numbers: typed notes and refusals, whose text can name options as methods or as flags. */
@NullMarked
package org.seqbayes.core.notes;

import org.jspecify.annotations.NullMarked;
