/** Right-censored lifetimes. */
@NullMarked
package org.seqbayes.censoring;

import org.jspecify.annotations.NullMarked;
