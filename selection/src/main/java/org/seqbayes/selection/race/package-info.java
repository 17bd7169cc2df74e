/**
 * Sequential selection of the longest-lived exponential population, after Sobel (1956): groups run side by side, and the
 * test stops when one has failed enough less often than the others. Start at {@link org.seqbayes.selection.race.Race}.
 */
@NullMarked
package org.seqbayes.selection.race;

import org.jspecify.annotations.NullMarked;
