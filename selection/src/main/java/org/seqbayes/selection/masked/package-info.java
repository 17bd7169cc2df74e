/** Selection when causes are partly known. */
@NullMarked
package org.seqbayes.selection.masked;

import org.jspecify.annotations.NullMarked;
