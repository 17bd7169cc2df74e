package org.seqbayes.core.precision;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/**
 * Sizes a simulation by the precision wanted: a pilot run shows the standard error, and the square-root law gives the
 * replications that bring it under the goal (Stein 1945). A run that still falls short is the pilot of the next. Sizes
 * depend only on the seed and the inputs, and the result is that of the last run alone, so stating its replications
 * gives it again.
 *
 * @param error the largest standard error wanted, in the caller's own measure
 * @param words the same to follow "a standard error under", such as "0.1 % of each risk"
 * @param pilot the replications of the first run
 * @param most the cap on the replications of any run, which also caps the pilot
 */
public record PrecisionGoal(double error, String words, long pilot, long most) {
    /** A run has this many times the replications that seem to be needed, since the pilot's error is itself noisy. */
    private static final double MARGIN = 1.25;

    /** How the size of a simulation came about. */
    public enum Ending {
        /** The user stated the replications. */
        STATED,
        /** The error is under the goal. */
        REACHED,
        /** The cap on work came first. */
        CAPPED
    }

    /** The result of the last run, and its settings. */
    public record Outcome<T>(T result, Simulation simulation, Ending ending) {}

    /**
     * Runs work until it is precise enough, or just once if the options state the replications.
     *
     * @param errorOf a result's largest standard error in the goal's measure: 0 if exact, infinite if not to be trusted
     */
    public <T> Outcome<T> run(SimulationOptions options, Function<Simulation, T> work, ToDoubleFunction<T> errorOf) {
        Simulation simulation = options.simulation(Math.min(pilot, most));
        T result = work.apply(simulation);
        if (options.statesReplications()) {
            return new Outcome<>(result, simulation, Ending.STATED);
        }
        for (double found = errorOf.applyAsDouble(result); found > error; found = errorOf.applyAsDouble(result)) {
            if (simulation.replications() >= most) {
                return new Outcome<>(result, simulation, Ending.CAPPED);
            }
            simulation = simulation.withReplications(after(simulation.replications(), found));
            result = work.apply(simulation);
        }
        return new Outcome<>(result, simulation, Ending.REACHED);
    }

    /** Returns the size of the next run, rounded up to two digits. One near the cap goes to the cap, as the last. */
    private long after(long replications, double found) {
        double growth = Double.isInfinite(found) ? 8 : MARGIN * (found / error) * (found / error);
        double needed = Math.ceil(growth * (double) replications);
        if (MARGIN * needed >= (double) most) {
            return most;
        }
        long unit = 1;
        while (needed > 100.0 * (double) unit) {
            unit *= 10;
        }
        return unit * (long) Math.ceil(needed / (double) unit);
    }

    /** States the precision aimed at and whether the cap stopped short of it; nothing if the replications were stated. */
    public void explain(Ending ending, Notes notes) {
        if (ending == Ending.REACHED) {
            notes.assume(Note.Kind.SIMULATION, "The replications were chosen for a standard error under %s.", words);
        } else if (ending == Ending.CAPPED) {
            notes.assume(
                    Note.Kind.SIMULATION,
                    "The replications aimed at a standard error under %s, but the cap on work stopped them short of it; {withReplications} sets more.",
                    words);
        }
    }
}
