/** From bytes to a table of named columns: encodings, separators, headers and workbooks. Not API. */
@NullMarked
package org.seqbayes.io.table;

import org.jspecify.annotations.NullMarked;
