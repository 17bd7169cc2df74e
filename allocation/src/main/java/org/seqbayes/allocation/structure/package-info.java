/**
 * System structures: their text, their tree of gates, and the decision diagram that they are compiled to.
 */
@NullMarked
package org.seqbayes.allocation.structure;

import org.jspecify.annotations.NullMarked;
