/** Sizes simulations by the precision wanted. Not part of the public interface. */
@NullMarked
package org.seqbayes.core.precision;

import org.jspecify.annotations.NullMarked;
