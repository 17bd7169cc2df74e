/** The commands that choose a group: {@code select}, {@code race} and {@code masked}. */
@NullMarked
package org.seqbayes.cli.command.select;

import org.jspecify.annotations.NullMarked;
