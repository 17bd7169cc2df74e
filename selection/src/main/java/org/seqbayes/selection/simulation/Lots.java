package org.seqbayes.selection.simulation;

import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;

/**
 * Says how many tests of a group a long simulation makes at once, as one total. A lot is a small part of the tests that a group has had on average, so n
 * tests take time log n, and a design steers nearly as it would test by test. It is the same for every group, or a design that draws lots would
 * favour those that it has tested most.
 *
 * @param from the mean tests of a group from which lots grow; infinite if runs are not long
 * @param part of the tests beyond those, that a lot is
 */
record Lots(double from, double part, double round, int batch, int groups) {
    /** A run with no way to stop is long beyond so many tests in all, and one with a way to stop beyond so many of each group. */
    private static final double LONG = 2000;

    /** The number of looks matters to a way to stop, so its lots start late and grow slowly. */
    static Lots of(Experiment start) {
        Protocol protocol = start.protocol;
        double rounds = protocol.budget() / protocol.round();
        boolean isLong = start.takesTotals()
                && !protocol.rig().hasSlots()
                && Double.isFinite(rounds)
                && rounds * (protocol.stopsEarly() ? 1 : start.groups()) > LONG;
        double from = protocol.stopsEarly() ? LONG : 0;
        return new Lots(
                isLong ? from : Double.POSITIVE_INFINITY,
                protocol.stopsEarly() ? 0.01 : 0.1,
                protocol.round(),
                protocol.batch(),
                start.groups());
    }

    boolean grow() {
        return from < Double.POSITIVE_INFINITY;
    }

    /** Returns the size of a group's next lot, when so many tests of a batch are chosen. It never takes more than an equal share of what is left. */
    int size(Experiment experiment, Design design, int group, int chosen) {
        boolean steers = !design.makesWholeRounds() || experiment.protocol.stopsEarly();
        double grown = steers ? (experiment.spent() / round - from) * part : Double.POSITIVE_INFINITY;
        double ofBatch = Math.min(batch / (4.0 * groups), batch - chosen);
        double most = Math.min(experiment.remaining() / round, design.mostAtOnce(experiment, group));
        return (int) Math.max(1, Math.min(Math.max(grown, ofBatch), most));
    }
}
