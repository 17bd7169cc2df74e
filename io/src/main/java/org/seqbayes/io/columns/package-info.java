/** The roles that a file's columns can have. */
@NullMarked
package org.seqbayes.io.columns;

import org.jspecify.annotations.NullMarked;
