package org.seqbayes.censoring.demonstration;

import org.seqbayes.censoring.lifetest.AcceptanceTest;
import java.util.ArrayList;
import org.seqbayes.censoring.lifetest.Boundary;
import java.util.function.DoublePredicate;
import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;

/** The sequential test that accepts or rejects as soon as the posterior allows, and rejects once it can no longer accept by its cap. */
final class PosteriorBoundaries {
    private final Specification spec;
    private final PosteriorRisks posterior;
    private final boolean passFail;
    private final double cap;

    PosteriorBoundaries(Specification spec, double cap) {
        this.spec = spec;
        this.cap = cap;
        posterior = spec.posterior.orElseThrow();
        passFail = spec.model.passFail();
    }

    AcceptanceTest test() {
        spec.requiredBad();
        Require.that(accepts(0, cap), "%s is too short to accept even with no failure; raise it", Message.of(passFail ? "{maxTrials}" : "{maxTotalTime}"));
        Require.that(!accepts(SequentialTest.MAX_ROWS - 1, cap), "the cap would need over %s rows of boundaries; lower it", SequentialTest.MAX_ROWS);
        if (accepts(0, 0)) { return passFail ? new PassFailTest(1, 1) : new TotalTimeTest(1, 0); }
        List<Boundary> rows = new ArrayList<>();
        for (int count = 0; accepts(count, cap); count++) {
            int failures = count;
            double accept = first(failures, length -> accepts(failures, length));
            double goesOn = first(failures, length -> length >= accept || !rejects(failures, length));
            // Among whole trials the last that rejects is the one before; none does if that is fewer than the failures.
            double reject = !passFail ? goesOn : goesOn > failures ? goesOn - 1 : 0;
            rows.add(Tables.row(failures, Math.max(reject, rows.isEmpty() ? 0 : rows.get(count - 1).rejectAtOrBelow().orElse(0)), accept));
        }
        return Tables.test(passFail, rows);
    }

    private boolean accepts(int failures, double length) {
        return (!passFail || failures <= length) && posterior.badAfter(failures, length) <= spec.requiredConsumerRisk();
    }

    private boolean rejects(int failures, double length) {
        return spec.producerRisk.isPresent() && posterior.goodAfter(failures, length) <= spec.producerRisk.getAsDouble();
    }

    private double first(int failures, DoublePredicate reached) {
        return passFail ? (double) Roots.firstWhole(trials -> reached.test((double) trials), failures, (long) cap) : Roots.first(reached, 0, cap);
    }
}
