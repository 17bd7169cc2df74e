/**
 * Designs of one batch: the search for the best, and for the budget at which it reaches a target.
 */
@NullMarked
package org.seqbayes.allocation.fixed;

import org.jspecify.annotations.NullMarked;
