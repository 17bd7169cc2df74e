/** Selection when causes are partly known: the minimax rule of Gastaldi and Gupta (1992). */
@NullMarked
package org.seqbayes.selection.masked;

import org.jspecify.annotations.NullMarked;
