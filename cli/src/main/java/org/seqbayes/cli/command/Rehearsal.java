package org.seqbayes.cli.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Runs a few small commands, so that the launcher's class-data archive holds the classes that most commands load. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "select best insulating-fluid.csv --censor-at 9",
            "select best insulating-fluid.csv --censor-at 9 --prior inverse-gamma:2,1 --format json",
            "select next pass-fail.csv --batch 2",
            "select plan --groups 5 --data pass-fail --budget 20 --replications 20",
            "allocate plan --system series(A,parallel(B,C)) --prior beta:9,1 --budget 30 --replications 20",
            "lifetest plan --reliability 0.9 --mission 1000 --confidence 0.95 --shape 1.5 --units 20",
            "posterior bearings.csv --model weibull --percentile 10");

    private Rehearsal() {}

    /** Run in the folder of the examples. It fails if a command does. */
    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS) {
            if (Main.run(InputStream.nullInputStream(), out, out, command.split(" ", -1)) != 0) {
                throw new IllegalStateException("seqbayes " + command + " failed");
            }
        }
    }
}
