/** The deprecated names of the readers in {@code org.seqbayes.io}. Their messages name flags, not methods. */
@NullMarked
package org.seqbayes.cli.input;

import org.jspecify.annotations.NullMarked;
