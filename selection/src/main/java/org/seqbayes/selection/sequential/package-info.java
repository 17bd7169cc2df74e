/** What a design and a way to stop see of a running selection, and how to write one. */
@NullMarked
package org.seqbayes.selection.sequential;

import org.jspecify.annotations.NullMarked;
