package org.seqbayes.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Workers;

/**
 * Seeded parallel simulation, and the settings under which all long work runs.
 *
 * <p>Replications are cut into blocks. A block is a pure function of the seed and its number, and blocks are merged in
 * order, so results are identical for any number of threads. A cluster can map over {@link #block} and merge likewise.
 * Work stops with {@link java.util.concurrent.CancellationException} when the {@link Progress} says so or the calling
 * thread is interrupted.
 *
 * <pre>{@code
 * Figure mean = Simulation.of(10_000).withSeed(7)
 *         .means(1, (random, outputs) -> outputs[0] = random.nextExponential())
 *         .get(0);
 * }</pre>
 */
public final class Simulation {
    /** The seed unless another is given. */
    public static final long DEFAULT_SEED = 1;

    /** The most replications that one simulation may have. */
    public static final long MAX_REPLICATIONS = 1_000_000_000L;

    private static final int MAX_THREADS = 1024;
    private static final int LARGEST_BLOCK = 2048;
    private static final int FEWEST_BLOCKS = 128;

    private final long replications;
    private final long seed;
    private final int threads;
    private final Progress progress;

    /** One replication. Several threads call it at once. */
    @FunctionalInterface
    public interface Trial {
        /** Writes the outputs of one replication into an array that starts as zeros. */
        void run(RandomGenerator random, double[] outputs);
    }

    /** A block of replications at once, for work that runs faster over arrays. Several threads call it at once. */
    @FunctionalInterface
    public interface Batch {
        /** Fills {@code outputs[output][replication]}. */
        void run(RandomGenerator random, double[][] outputs);
    }

    private Simulation(long replications, long seed, int threads, Progress progress) {
        this.replications = Require.within("replications", replications, 2, MAX_REPLICATIONS);
        this.seed = seed;
        this.threads = Require.within("threads", threads, 1, MAX_THREADS);
        this.progress = progress;
    }

    /** Returns a simulation of so many replications, with the default seed, on every processor. */
    public static Simulation of(long replications) {
        int processors = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
        return new Simulation(replications, DEFAULT_SEED, processors, Progress.NONE);
    }

    /**
     * Returns the random stream with this seed and number. Streams that differ in either are independent; making the
     * same one twice gives two procedures common random numbers.
     */
    public static RandomGenerator stream(long seed, long number) {
        return new RandomStream(seed, number);
    }

    /** Returns these settings with another number of replications, at least 2. */
    public Simulation withReplications(long replications) {
        return new Simulation(replications, seed, threads, progress);
    }

    /** Returns these settings with another seed. */
    public Simulation withSeed(long seed) {
        return new Simulation(replications, seed, threads, progress);
    }

    /** Returns these settings with another number of threads, which changes no result. */
    public Simulation withThreads(int threads) {
        return new Simulation(replications, seed, threads, progress);
    }

    /** Returns these settings with a listener that can also cancel. */
    public Simulation withProgress(Progress progress) {
        return new Simulation(replications, seed, threads, progress);
    }

    /** Returns the number of replications. */
    public long replications() {
        return replications;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    /** Returns the listener. */
    public Progress progress() {
        return progress;
    }

    /** Returns the mean of each of a trial's outputs, with its standard error. */
    public List<Figure> means(int outputs, Trial trial) {
        return batchMeans(outputs, (random, columns) -> {
            double[] row = new double[outputs];
            for (int i = 0; i < columns[0].length; i++) {
                Arrays.fill(row, 0);
                trial.run(random, row);
                for (int output = 0; output < outputs; output++) {
                    columns[output][i] = row[output];
                }
            }
        });
    }

    /** Returns the mean of each of a batch's outputs, with its standard error. */
    public List<Figure> batchMeans(int outputs, Batch batch) {
        InOrder merged = new InOrder(Summary.empty(Require.atLeast("outputs", outputs, 1)));
        Workers.forEach(
                blocks(), threads, progress::proceed, number -> merged.add(number, block(number, outputs, batch)));
        return merged.summary.means();
    }

    /** Returns the number of blocks, which depends only on the number of replications. */
    public int blocks() {
        return (int) ((replications - 1) / blockSize() + 1);
    }

    /** Runs one block, numbered from 0. */
    public Summary block(int number, int outputs, Batch batch) {
        long first = Require.within("number", number, 0, blocks() - 1) * blockSize();
        int count = (int) Math.min(blockSize(), replications - first);
        double[][] columns = new double[Require.atLeast("outputs", outputs, 1)][count];
        batch.run(stream(seed, number), columns);
        return Summary.of(columns);
    }

    private long blockSize() {
        return Math.max(1, Math.min(LARGEST_BLOCK, replications / FEWEST_BLOCKS));
    }

    /** Simulations are equal if they give the same results: the threads and the listener do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simulation that && replications == that.replications && seed == that.seed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(replications, seed);
    }

    @Override
    public String toString() {
        return replications + " replications with seed " + seed;
    }

    /** Merges blocks by number, whatever the order in which they end. */
    private static final class InOrder {
        private final Map<Integer, Summary> waiting = new HashMap<>();
        private Summary summary;
        private int next;

        InOrder(Summary empty) {
            summary = empty;
        }

        synchronized void add(int number, Summary block) {
            waiting.put(number, block);
            for (Summary ready = waiting.remove(next); ready != null; ready = waiting.remove(next)) {
                summary = summary.merge(ready);
                next++;
            }
        }
    }
}
