package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Says which priors a fit took where none was stated, and how the end of the test decided that on the shape. */
final class DefaultPriorNotes {
    private enum Design {
        EXACT,
        ENDED_AT_A_FAILURE,
        ENDED_AT_A_TIME
    }

    private final LifeDataOptions options;
    private final LotModel model;
    private final Notes notes;

    DefaultPriorNotes(LifeDataOptions options, LotModel model, Notes notes) {
        this.options = options;
        this.model = model;
        this.notes = notes;
    }

    void add(List<Lot> lots) {
        if (options.priors.isEmpty()) {
            notes.assume(Note.Kind.PRIOR, "The prior on the scale is flat in its logarithm.");
        }
        if (model.shape() == null && options.shapePrior == null && options.priors.isEmpty()) {
            byDesign(lots);
            return;
        }
        notes.ignored("withEnded", options.ended, "with a known shape or a stated prior");
        if (options.shapePrior != null) {
            notes.assume(Note.Kind.PRIOR, "The prior on the shape is %s.", options.shapePrior);
        } else if (model.shape() == null) {
            notes.assume(Note.Kind.PRIOR, "The prior on the %s is flat in its logarithm, %s.", shape(), range());
        }
    }

    private void byDesign(List<Lot> lots) {
        Map<Design, List<String>> designs = lots.stream()
                .collect(Collectors.groupingBy(
                        lot -> design(lot.data()), TreeMap::new, Collectors.mapping(Lot::name, Collectors.toList())));
        designs.forEach((design, names) -> notes.assume(
                Note.Kind.PRIOR,
                "The prior on the %s%s, %s, is %s.",
                shape(),
                designs.size() == 1 ? "" : " of " + Words.and(names),
                range(),
                reason(design, lots.stream().anyMatch(lot -> lot.data().exact().survivors() > 0))));
        List<String> outlived = lots.stream()
                .filter(lot ->
                        lot.data().intervals().isEmpty() && ShapePrior.endingOf(lot.data()) == ShapePrior.Ending.TIME)
                .map(Lot::name)
                .toList();
        if (options.ended == TestEnding.FAILURE && !options.byCause && !outlived.isEmpty()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "Some units%s were seen working well after the last failure, so check {withEnded failure}: if the test went on, the limits may not hold.",
                    lots.size() == 1 ? "" : " of " + Words.and(outlived));
        }
    }

    private Design design(Inspections data) {
        ShapePrior.Ending ending = options.ending(data);
        if (ShapePrior.hasExactLimits(data, ending)) {
            return Design.EXACT;
        }
        return ending == ShapePrior.Ending.FAILURE ? Design.ENDED_AT_A_FAILURE : Design.ENDED_AT_A_TIME;
    }

    private Message reason(Design design, boolean censored) {
        String prior = switch (design) {
            case EXACT ->
                "flat in its logarithm, as suits a test that "
                        + (censored ? "ended at a failure" : "ran until all failed");
            case ENDED_AT_A_FAILURE -> "adjusted for the units at risk in a test that ended at a failure";
            case ENDED_AT_A_TIME -> "adjusted for the units at risk in a test that ended at a set time";
        };
        if (options.ended != null || !censored) {
            return Message.of(prior);
        }
        return Message.of(prior + "; if it did not, give {withEnded "
                + (design == Design.ENDED_AT_A_TIME ? "failure}" : "time}"));
    }

    private String shape() {
        return model.distribution() == LifeDistribution.LOGNORMAL ? "log-sd" : "shape";
    }

    private String range() {
        ShapePrior flat = ShapePrior.flat(model.lives());
        return "from " + Numbers.rounded(Math.exp(flat.from()), 2) + " to " + Numbers.rounded(Math.exp(flat.to()), 2);
    }
}
