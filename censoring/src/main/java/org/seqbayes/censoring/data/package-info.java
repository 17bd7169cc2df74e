/** The data that analyses take, from a file or from memory. Start at {@link org.seqbayes.censoring.data.DataSource}. */
@NullMarked
package org.seqbayes.censoring.data;

import org.jspecify.annotations.NullMarked;
