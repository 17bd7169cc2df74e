/** A result described once, and its rendering as text, JSON, CSV and HTML. Not API. */
@NullMarked
package org.seqbayes.cli.report;

import org.jspecify.annotations.NullMarked;
