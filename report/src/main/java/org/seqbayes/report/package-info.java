/** Writes any analysis's result as the command line does. Start at {@link org.seqbayes.report.Report}. */
@NullMarked
package org.seqbayes.report;

import org.jspecify.annotations.NullMarked;
