/** Runs designs and ways to stop on simulated experiments. */
@NullMarked
package org.seqbayes.selection.simulation;

import org.jspecify.annotations.NullMarked;
