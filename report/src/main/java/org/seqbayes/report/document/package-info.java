/** A result as sentences, fields and charts, and its rendering as text, JSON, CSV and HTML. Not API. */
@NullMarked
package org.seqbayes.report.document;

import org.jspecify.annotations.NullMarked;
