/**
 * Designs of a few stages: that of Song and Rekab (2016), the search for stage sizes, and fast engines for pairs.
 */
@NullMarked
package org.seqbayes.allocation.staged;

import org.jspecify.annotations.NullMarked;
