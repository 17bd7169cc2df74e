/** Studies on a Spark cluster. */
@NullMarked
package org.seqbayes.spark;

import org.jspecify.annotations.NullMarked;
