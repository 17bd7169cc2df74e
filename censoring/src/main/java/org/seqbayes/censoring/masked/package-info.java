/**
 * Lifetimes whose cause is known only to lie in a set of candidates: bounds and confidence limits that assume no
 * distribution, and parametric fits. Start at {@link org.seqbayes.censoring.masked.MaskedEstimator}.
 */
@NullMarked
package org.seqbayes.censoring.masked;

import org.jspecify.annotations.NullMarked;
