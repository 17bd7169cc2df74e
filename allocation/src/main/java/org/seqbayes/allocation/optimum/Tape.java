package org.seqbayes.allocation.optimum;

import java.util.ArrayDeque;
import java.util.Deque;

/** A queue of numbers. A block that has been read is written again, while it is still in the cache. */
final class Tape {
    private static final int BLOCK = 1024;

    private final Deque<double[]> blocks = new ArrayDeque<>();
    private final Deque<double[]> spare = new ArrayDeque<>();

    /** Places in the first block and in the last. */
    private int read;

    private int written = BLOCK;

    void write(double[] values, int from, int to) {
        int at = from;
        while (at < to) {
            if (written == BLOCK) {
                blocks.addLast(spare.isEmpty() ? new double[BLOCK] : spare.pop());
                written = 0;
            }
            int length = Math.min(to - at, BLOCK - written);
            System.arraycopy(values, at, blocks.getLast(), written, length);
            written += length;
            at += length;
        }
    }

    void read(double[] values, int from, int to) {
        int at = from;
        while (at < to) {
            int length = Math.min(to - at, BLOCK - read);
            System.arraycopy(blocks.getFirst(), read, values, at, length);
            read += length;
            at += length;
            if (read == BLOCK) {
                spare.push(blocks.removeFirst());
                read = 0;
            }
        }
    }
}
