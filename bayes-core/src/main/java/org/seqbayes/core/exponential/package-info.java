/** Families stated by their sufficient statistic and log-partition function, from which everything else follows. */
@NullMarked
package org.seqbayes.core.exponential;

import org.jspecify.annotations.NullMarked;
