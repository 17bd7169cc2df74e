/** The commands that say what a file holds: {@code inspect} and {@code posterior}. */
@NullMarked
package org.seqbayes.cli.command.posterior;

import org.jspecify.annotations.NullMarked;
