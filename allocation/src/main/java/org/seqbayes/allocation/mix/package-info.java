/** Designs that mix tests of parts, of assemblies and of the whole, and their risks. */
@NullMarked
package org.seqbayes.allocation.mix;

import org.jspecify.annotations.NullMarked;
