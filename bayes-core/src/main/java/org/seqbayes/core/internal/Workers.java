package org.seqbayes.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs numbered tasks on several threads, with progress and cancellation. */
public final class Workers {
    /** Hears how much is done, and returns false to cancel. */
    @FunctionalInterface
    public interface Listener {
        boolean proceed(long done, long total);
    }

    private final int tasks;
    private final int threads;
    private final Listener listener;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private int done;

    private Workers(int tasks, int threads, Listener listener, IntConsumer task) {
        this.tasks = tasks;
        this.threads = threads;
        this.listener = listener;
        this.task = task;
    }

    /** Runs tasks 0 to {@code tasks - 1}, started in that order, and rethrows the first failure once all have stopped. */
    public static void forEach(int tasks, int threads, Listener listener, IntConsumer task) {
        new Workers(tasks, threads, listener, task).run();
    }

    /** Reports progress from a loop that is not parallel, and throws if the work is cancelled. */
    public static void checkpoint(Listener listener, long done, long total) {
        if (Thread.currentThread().isInterrupted() || !listener.proceed(done, total)) {
            throw new CancellationException("cancelled after " + done + " of " + total + " steps");
        }
    }

    private void run() {
        List<Thread> workers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, tasks); i++) {
            Thread worker = new Thread(this::work, "seqbayes-worker");
            worker.setDaemon(true);
            worker.start();
            workers.add(worker);
        }
        work();
        workers.forEach(this::await);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    private void await(Thread worker) {
        try {
            worker.join();
        } catch (InterruptedException e) {
            failure.compareAndSet(null, new CancellationException("interrupted"));
            await(worker);
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            for (int number = next.getAndIncrement();
                    number < tasks && failure.get() == null;
                    number = next.getAndIncrement()) {
                task.accept(number);
                finished();
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private synchronized void finished() {
        checkpoint(listener, ++done, tasks);
    }
}
