package org.seqbayes.study;

import java.io.Serializable;
import org.seqbayes.report.Report;

/** The work of a study at one setting. Several threads call it at once, and a cluster sends it to other machines. */
@FunctionalInterface
public interface Job extends Serializable {
    /**
     * Returns the report of one analysis, which must depend on nothing but the setting.
     *
     * @throws IllegalArgumentException if the setting is refused
     */
    Report run(Setting setting);
}
