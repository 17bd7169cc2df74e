/** The commands under {@code lifetest}. */
@NullMarked
package org.seqbayes.cli.command.lifetest;

import org.jspecify.annotations.NullMarked;
