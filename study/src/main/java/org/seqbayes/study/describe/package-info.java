/** A study's results as one table, with its sentences and charts. */
@NullMarked
package org.seqbayes.study.describe;

import org.jspecify.annotations.NullMarked;
