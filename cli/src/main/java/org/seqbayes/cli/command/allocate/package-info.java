/** The commands {@code allocate plan} and {@code allocate next}. */
@NullMarked
package org.seqbayes.cli.command.allocate;

import org.jspecify.annotations.NullMarked;
