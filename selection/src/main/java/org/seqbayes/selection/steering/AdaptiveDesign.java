package org.seqbayes.selection.steering;

import org.seqbayes.core.Simulation;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.optimum.OptimalDesign;

/**
 * The default design: the optimum where that takes seconds, and otherwise the test that does the most toward the way to stop. That is the
 * knowledge gradient for a budget or a price, and the pairwise gradient for a target.
 */
public record AdaptiveDesign() implements Design {
    @Override
    public int next(Experiment experiment) {
        int first = experiment.firstTest();
        return first == STOP ? experiment.protocol.stop().bestTest(experiment) : first;
    }

    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public Design prepare(Experiment start, Simulation settings) {
        return OptimalDesign.ifQuick(name(), start, settings).orElse(this);
    }
}
