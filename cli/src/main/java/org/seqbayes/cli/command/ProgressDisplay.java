package org.seqbayes.cli.command;

import java.io.PrintWriter;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Progress;

/** A progress bar on a terminal, once work has lasted a second. It is wiped when the work ends, or on Ctrl-C. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int WIDTH = 72;

    private final long started = System.nanoTime();
    private final Supplier<PrintWriter> err;
    private @Nullable ProgressBar bar;
    private volatile boolean closed;

    ProgressDisplay(Supplier<PrintWriter> err) {
        this.err = err;
    }

    /** The launcher can see whether standard error is a terminal; Java can tell only of input and output together. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
    private static boolean onTerminal() {
        String told = System.getProperty("seqbayes.terminal");
        return told == null ? System.console() != null : told.equals("true");
    }

    @Override
    public synchronized boolean proceed(long done, long total) {
        if (bar == null && !closed && System.nanoTime() - started > 1_000_000_000 && onTerminal()) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Working")
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> show(closed ? "" : "\r" + line), WIDTH))
                    .build();
            Runtime.getRuntime().addShutdownHook(new Thread(this::interrupted));
        }
        if (bar != null) {
            bar.stepTo(0).maxHint(total).stepTo(done);
        }
        return true;
    }

    private void interrupted() {
        if (!closed) {
            close();
            show("seqbayes: stopped, with nothing written\n");
        }
    }

    private void show(String text) {
        err.get().print(text);
        err.get().flush();
    }

    @Override
    public synchronized void close() {
        if (bar != null && !closed) {
            closed = true;
            bar.close();
            show("\r" + " ".repeat(WIDTH + 4) + "\r");
        }
        closed = true;
    }
}
