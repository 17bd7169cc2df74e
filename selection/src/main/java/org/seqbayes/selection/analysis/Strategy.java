package org.seqbayes.selection.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.analysis.SelectionAdvice.Reason;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;
import org.seqbayes.selection.stopping.ConfidenceStop;
import org.seqbayes.selection.stopping.GuaranteedStop;
import org.seqbayes.selection.stopping.KimNelson;
import org.seqbayes.selection.stopping.LossStop;
import org.seqbayes.selection.stopping.PairedStop;

/**
 * A design with its way to stop, under the name that reports use.
 *
 * @param design not yet prepared
 */
record Strategy(String name, Design design, StoppingRule stop) {
    /** A strategy that is ready to be simulated. */
    record Prepared(String name, Design design, ExperimentSimulator simulator) {
        double work() {
            return simulator.work(design);
        }
    }

    Prepared prepare(Protocol protocol, Truth truth, Simulation settings) {
        ExperimentSimulator simulator = new ExperimentSimulator(protocol.withStop(stop), truth);
        return new Prepared(name, design.prepare(simulator.start(), settings), simulator);
    }

    /** Returns a design with the way to stop that it takes for a stated one. */
    static Strategy of(String name, SelectionDesign design, StoppingRule stated) {
        Design known = Design.of(design);
        return new Strategy(name, known, known.ownStop(stated));
    }

    /** Returns whether it can use the order of a protocol's results. */
    boolean canUseOrder(Protocol protocol) {
        return stop instanceof KimNelson
                || (isGuaranteed() && PairedStop.testOf(protocol).isPresent());
    }

    /** Returns it as it runs when each group's results so far are known in the order of their tests. */
    Strategy inOrder(Protocol protocol, List<double[]> results) {
        if (!canUseOrder(protocol)) {
            return this;
        }
        return new Strategy(
                name,
                design,
                stop instanceof KimNelson classical
                        ? classical.after(protocol, results)
                        : PairedStop.of(stop.threshold().orElseThrow(), protocol, results));
    }

    /** Returns the level of a stop at a posterior probability. */
    OptionalDouble level() {
        return stop instanceof ConfidenceStop ? stop.threshold() : OptionalDouble.empty();
    }

    boolean isGuaranteed() {
        return stop instanceof GuaranteedStop || stop instanceof PairedStop;
    }

    /** Returns whether another has the same way to stop, though each keeps a history of its own. */
    boolean stopsLike(Strategy other) {
        return stop.equals(other.stop)
                || (isGuaranteed() && other.isGuaranteed() && stop.threshold().equals(other.stop.threshold()));
    }

    boolean stopsEarly() {
        return !stop.equals(StoppingRule.NONE);
    }

    /** Returns the reason for which it ends when its rule is met. */
    Reason reasonToStop() {
        if (stop instanceof ConfidenceStop || stop instanceof LossStop) {
            return stop instanceof ConfidenceStop ? Reason.STOP_AT : Reason.MAX_LOSS;
        }
        if (stop.price() > 0) {
            return Reason.PRICE;
        }
        return isGuaranteed() ? Reason.MAX_ERROR : Reason.OWN_STOP;
    }
}
