/** One description for each kind of result, from which every format is rendered. Not API. */
@NullMarked
package org.seqbayes.report.describe;

import org.jspecify.annotations.NullMarked;
