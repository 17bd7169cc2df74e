/** Reads data files as people save them: CSV, TSV, whitespace-separated text and xlsx. Start at {@link org.seqbayes.io.DataFile}. */
@NullMarked
package org.seqbayes.io;

import org.jspecify.annotations.NullMarked;
