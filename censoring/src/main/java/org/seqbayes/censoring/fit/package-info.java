/** One lot's life: reliability at a time and B-lives, with limits that hold in small samples. */
@NullMarked
package org.seqbayes.censoring.fit;

import org.jspecify.annotations.NullMarked;
