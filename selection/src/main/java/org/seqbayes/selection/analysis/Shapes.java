package org.seqbayes.selection.analysis;

/**
 * Whether groups of lifetimes share the shape that is unknown.
 *
 * @since 1.2
 */
public enum Shapes {
    /** One shape for all, which is sharper if it is true. Then every life and reliability ranks the groups alike. */
    COMMON,
    /** Each group has its own, so one may have the longest mean life and another the fewest early failures. */
    SEPARATE
}
