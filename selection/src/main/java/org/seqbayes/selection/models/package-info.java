/** Engines that turn lifetimes into a posterior for the mean life where no conjugate family does. */
@NullMarked
package org.seqbayes.selection.models;

import org.jspecify.annotations.NullMarked;
