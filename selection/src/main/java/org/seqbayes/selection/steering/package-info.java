/** The engines of sequential selection: a running experiment, the designs that steer it, and its simulation. */
@NullMarked
package org.seqbayes.selection.steering;

import org.jspecify.annotations.NullMarked;
