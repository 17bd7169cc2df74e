/**
 * Where to spend tests so as to estimate a product of means, or a system's reliability, after Song and Rekab (2016). A
 * design's risk is the posterior variance that it is expected to leave. Describe a {@link
 * org.seqbayes.allocation.Problem}, take a design from {@link org.seqbayes.allocation.Designs}, then judge it with an
 * {@link org.seqbayes.allocation.Evaluator} or ask it for the next batch.
 */
@NullMarked
package org.seqbayes.allocation;

import org.jspecify.annotations.NullMarked;
