package org.seqbayes.io.table;

/** The limits on a file, which {@code DataFile} publishes and describes. */
public final class InputLimits {
    public static final long MAX_FILE_BYTES = 1L << 30;
    public static final int MAX_BUFFERED_BYTES = 256 << 20;
    public static final int MAX_LINE = 1 << 20;
    public static final int MAX_GROUPS = 10_000;

    private InputLimits() {}
}
