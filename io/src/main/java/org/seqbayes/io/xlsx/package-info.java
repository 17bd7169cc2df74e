/** Streams the cells of an xlsx workbook, transitional or strict (ECMA-376, parts 1 and 2). Not API. */
@NullMarked
package org.seqbayes.io.xlsx;

import org.jspecify.annotations.NullMarked;
