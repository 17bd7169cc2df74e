package org.seqbayes.selection.analysis;

import java.util.List;
import java.util.Optional;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;

/** The standings of lives under any model and prior. They are those of a finished test, and the experiment's grid only steers. */
final class LifeStandings extends LiveStandings {
    private final LifetimeSelection lives;

    LifeStandings(SequentialOptions options, SelectionLog log, Experiment start, Notes notes) {
        super(options, log, start, notes);
        lives = log.lives().orElseThrow();
    }

    @Override
    Optional<Selection> rank() {
        Selection ranked = lives.rank();
        lives.stateAssumptions();
        return Optional.of(ranked);
    }

    @Override
    boolean stops(Design design) {
        return meetsThreshold().map(met -> start.stopsBy(experiment -> met)).orElseGet(() -> super.stops(design));
    }

    @Override
    void check(boolean claimed) {
        if (log.hasUnits()) {
            lives.check(selection().orElseThrow());
        }
    }

    @Override
    List<Integer> leaders(Design design, boolean ruleMet) {
        return design.mayChoose(start, selected().get(0)) ? selected() : super.leaders(design, ruleMet);
    }

    @Override
    double estimate(int group) {
        Distribution posterior = selection().orElseThrow().groups().get(group).posterior();
        return lives.isOnMeans() ? posterior.mean() : posterior.quantile(0.5);
    }

    @Override
    Quantity quantity() {
        return options.model.mission == null ? Quantity.MEAN_LIFE : Quantity.PROBABILITY_OF_SUCCESS;
    }

    @Override
    String estimandName() {
        return options.forLives().lifeEstimand().name();
    }

    @Override
    JointPosterior joint() {
        return lives.joint(selection().orElseThrow());
    }

    @Override
    void doubtThePrior() {
        lives.doubts(selection().orElseThrow());
    }
}
