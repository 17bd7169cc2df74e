/**
 * Integrals over the components' means: credible limits for the system, and the limits of risk as the budget grows.
 */
@NullMarked
package org.seqbayes.allocation.estimate;

import org.jspecify.annotations.NullMarked;
