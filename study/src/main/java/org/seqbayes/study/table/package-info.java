/** The results of a study as one table. */
@NullMarked
package org.seqbayes.study.table;

import org.jspecify.annotations.NullMarked;
