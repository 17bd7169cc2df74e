package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Parallel;

/**
 * Backward induction for the optimal design, over the {@link Corridor} and ordered for the cache. {@link PolicyTable} is
 * the plain form.
 *
 * <p>The first component's successes and failures are cut into square tiles. A {@link Tile} needs only the edges of the
 * tile with more successes and of the tile with more failures. A task takes a strip of tiles with the same successes, and
 * the next strip may follow one tile behind on another thread, which leaves the arithmetic the same.
 */
final class BlockedInduction {
    private static final int WAIT_NANOS = 200_000;

    private final StateSpace space;
    private final Simulation settings;
    private final Corridor corridor;
    private final int strips;

    /** By a tile's place in its strip: the edge that one strip hands to the next. */
    private final Tape[] handedOn;

    /** For each strip, how many of its tiles are done. */
    private final AtomicIntegerArray tilesDone;

    private double[] firstTests = {};

    BlockedInduction(StateSpace space, Simulation settings) {
        space.requireHeap();
        this.space = space;
        this.settings = settings;
        corridor = new Corridor(space, settings);
        strips = (space.most.length + Tile.SIDE - 1) / Tile.SIDE;
        handedOn = new Tape[strips];
        Arrays.setAll(handedOn, place -> new Tape());
        tilesDone = new AtomicIntegerArray(strips);
    }

    /** Returns the least risk if the next test is of the first component, and if of the second. */
    double[] solve() {
        Parallel.forEach(strips, settings, this::solveStrip);
        return firstTests;
    }

    /** Strip 0 has the most successes and one tile, and each later strip has one tile more. */
    private void solveStrip(int strip) {
        int successes = (strips - 1 - strip) * Tile.SIDE;
        Tape withinStrip = new Tape();
        try {
            double[][][] storage = Tile.storage(space, successes);
            for (int done = 0; done <= strip; done++) {
                while (strip > 0 && tilesDone.get(strip - 1) < done) {
                    LockSupport.parkNanos(WAIT_NANOS);
                }
                if (strip > 0 && tilesDone.get(strip - 1) == Integer.MAX_VALUE) {
                    return;
                }
                int place = strip - done;
                Tile tile = new Tile(space, corridor, successes, place * Tile.SIDE, storage);
                tile.solve(handedOn[place], withinStrip);
                if (successes == 0 && place == 0) {
                    firstTests = tile.firstTests();
                }
                tilesDone.set(strip, done + 1);
            }
        } finally {
            if (tilesDone.get(strip) <= strip) {
                tilesDone.set(
                        strip, Integer.MAX_VALUE); // The strip has failed, and the later ones must not wait for it.
            }
        }
    }
}
