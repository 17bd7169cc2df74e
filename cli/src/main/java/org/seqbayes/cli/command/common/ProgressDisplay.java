package org.seqbayes.cli.command.common;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Progress;
import org.seqbayes.core.support.Words;

/**
 * A progress bar on a terminal. A timer brings it up, so it appears for any long work, and moves to and fro until the work says
 * how far it is. It is wiped when the work ends, or on Ctrl-C.
 */
public final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int WIDTH = 72;
    private static final long UNKNOWN = -1;

    /** With Java's own start, this is under a second. */
    private static final long DELAY_MILLIS = 500;

    private final Supplier<PrintWriter> err;
    private @Nullable ProgressBar bar;
    private long done;
    private long total = UNKNOWN;
    private volatile String farewell = "stopped, with nothing written";
    private volatile boolean awaitingInput;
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

    void start() {
        if (!onTerminal()) {
            return;
        }
        Timer timer = new Timer("seqbayes-progress", true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        if (!awaitingInput) {
                            appear();
                            timer.cancel();
                        }
                    }
                },
                DELAY_MILLIS,
                DELAY_MILLIS);
    }

    /** Returns standard input such that the bar is held back while the user may be typing. */
    InputStream watching(InputStream input) {
        return new FilterInputStream(input) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                awaitingInput = true;
                try {
                    return super.read(bytes, offset, length);
                } finally {
                    awaitingInput = false;
                }
            }
        };
    }

    /** Sets what is said on Ctrl-C. */
    public void onInterrupt(String farewell) {
        this.farewell = farewell;
    }

    private synchronized void appear() {
        if (closed) {
            return;
        }
        bar = new ProgressBarBuilder()
                .setTaskName("Working")
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(line -> show(closed ? "" : "\r" + line), WIDTH))
                .build();
        Runtime.getRuntime().addShutdownHook(new Thread(this::interrupted));
    }

    @Override
    public synchronized boolean proceed(long done, long total) {
        this.done = done;
        this.total = total;
        if (bar != null) {
            bar.stepTo(0).maxHint(total).stepTo(done);
        }
        return true;
    }

    private void interrupted() {
        if (!closed) {
            close();
            show("seqbayes: " + Words.printable(farewell) + "\n");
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
