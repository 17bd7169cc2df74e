package org.seqbayes.censoring.models;

import java.util.Collection;
import java.util.Map;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.support.Notes;

/** The lives of an earlier test by group, and the weight at which they count. */
public record EarlierLives(Map<String, Inspections> groups, double weight) {
    /** No earlier test. */
    public static final EarlierLives NONE = new EarlierLives(Map.of(), 0);

    /** Takes earlier lives as they were read, and says how they count for the groups of a new test. At a weight of 0 there are none. */
    public static EarlierLives of(
            EarlierData earlier, Reading<Map<String, Inspections>> read, Collection<String> names, Notes notes) {
        notes.addAll(earlier.notesOn(read, names));
        return earlier.weight() == 0 ? NONE : new EarlierLives(read.data(), earlier.weight());
    }

    /** Returns a group's earlier failures, not weighted. */
    public long failures(String group) {
        Inspections lives = groups.get(group);
        return lives == null ? 0 : lives.failures();
    }

    /** Returns a group's prior with its earlier lives added, if it has any. */
    public ScalePrior addTo(ScalePrior prior, String group, LifetimeModel model) {
        Inspections lives = groups.get(group);
        return lives == null ? prior : new EarlierPrior(prior, new LifeLikelihood(model, lives), weight);
    }
}
