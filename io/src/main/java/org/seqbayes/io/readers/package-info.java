/** From a table to typed data: the columns' roles, and a reader for each kind of data. Not API. */
@NullMarked
package org.seqbayes.io.readers;

import org.jspecify.annotations.NullMarked;
