/** What the commands share: the way from flags to a report, and the flags that several of them take. */
@NullMarked
package org.seqbayes.cli.command.common;

import org.jspecify.annotations.NullMarked;
