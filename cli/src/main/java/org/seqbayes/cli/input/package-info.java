/**
 * Reads data files as people save them: CSV, TSV, whitespace-separated text and xlsx. Start at {@link
 * org.seqbayes.cli.input.DataFile}. Nothing here touches the command line, but messages name its flags, each of which is a
 * method of {@link org.seqbayes.cli.input.ReadOptions}.
 */
@NullMarked
package org.seqbayes.cli.input;

import org.jspecify.annotations.NullMarked;
