/** Timings of the product; {@code benchmarks/run} starts them. */
@NullMarked
package org.seqbayes.benchmarks;

import org.jspecify.annotations.NullMarked;
