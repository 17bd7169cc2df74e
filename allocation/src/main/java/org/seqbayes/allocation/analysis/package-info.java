/** The commands {@code allocate plan} and {@code allocate next}, as library calls. */
@NullMarked
package org.seqbayes.allocation.analysis;

import org.jspecify.annotations.NullMarked;
