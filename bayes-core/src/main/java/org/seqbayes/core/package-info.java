/**
 * Conjugate priors and their posteriors, and the simulation engine. Start at {@link org.seqbayes.core.Priors}.
 *
 * <p>Everywhere in seqbayes, objects are immutable, and a bad argument throws {@link IllegalArgumentException} with its
 * name, its value and the allowed range.
 */
@NullMarked
package org.seqbayes.core;

import org.jspecify.annotations.NullMarked;
