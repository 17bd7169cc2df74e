/** The commands: each turns flags and files into a call of the libraries, and the result into a report. Not API. */
@NullMarked
package org.seqbayes.cli.command;

import org.jspecify.annotations.NullMarked;
