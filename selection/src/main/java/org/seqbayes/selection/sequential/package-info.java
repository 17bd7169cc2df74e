/** What a rule for choosing the next test sees, and how to write one. */
@NullMarked
package org.seqbayes.selection.sequential;

import org.jspecify.annotations.NullMarked;
