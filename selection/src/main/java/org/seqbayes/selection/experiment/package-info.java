/** A running experiment, real or simulated: what is known of its groups, and what designs and ways to stop may ask of it. */
@NullMarked
package org.seqbayes.selection.experiment;

import org.jspecify.annotations.NullMarked;
