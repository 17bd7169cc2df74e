/**
 * What all analyses share. An analysis takes data and options, has the defaults of the command of the same purpose, and
 * returns one {@link org.seqbayes.core.analysis.Result} with its notes.
 */
@NullMarked
package org.seqbayes.core.analysis;

import org.jspecify.annotations.NullMarked;
