/** The sequential rules of Sobel (1956). */
@NullMarked
package org.seqbayes.selection.race;

import org.jspecify.annotations.NullMarked;
