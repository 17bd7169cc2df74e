/** The built-in designs, which choose an experiment's next test. */
@NullMarked
package org.seqbayes.selection.steering;

import org.jspecify.annotations.NullMarked;
