package org.seqbayes.allocation;

import java.util.List;
import java.util.Optional;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.core.support.Notes;

/**
 * A {@link Comparison} whose simulated risks have standard errors under 0.1 % of themselves, unless the options state the
 * replications or the cap on work comes first. The replications depend only on the seed and the inputs. A simulated limit
 * for large budgets has the {@linkplain Evaluator#suggestedReplications suggested} number.
 *
 * @deprecated This is a step of a plan, not an entry point. Use {@link org.seqbayes.allocation.analysis.AllocationAnalysis#plan}, whose comparison is as precise.
 */
@Deprecated(since = "1.2")
public final class PreciseComparison {
    private static final double RELATIVE_ERROR = 0.001;
    private static final long MOST_REPLICATIONS = 1_000_000;

    /** A smaller pilot could miss the rare cases that decide a risk, and so seem precise. */
    private static final long PILOT = 4000;

    private final Comparison comparison;
    private final Optional<Simulation> simulation;
    private final List<Note> notes;

    private PreciseComparison(Comparison comparison, Optional<Simulation> simulation, List<Note> notes) {
        this.comparison = comparison;
        this.simulation = simulation;
        this.notes = notes;
    }

    /** Evaluates the designs. Any that does not apply is refused before the work starts. */
    public static PreciseComparison of(Problem problem, List<Design> designs, SimulationOptions options) {
        Simulation usual = options.simulation(Evaluator.suggestedReplications(problem, designs));
        Comparer comparer = new Comparer(problem, designs, usual);
        List<Design> simulated = comparer.simulated();
        long most = Evaluator.affordableReplications(problem, simulated, MOST_REPLICATIONS);
        PrecisionGoal goal = new PrecisionGoal(RELATIVE_ERROR, "0.1 % of each simulated risk", PILOT, most);
        PrecisionGoal.Outcome<List<Figure>> risks = goal.run(options, comparer::risks, PreciseComparison::largestError);
        Comparison comparison = comparer.compare(risks.result(), Limits.of(problem, usual));
        if (simulated.isEmpty()) {
            return new PreciseComparison(comparison, Optional.empty(), List.of());
        }
        Notes notes = new Notes();
        notes.simulation(risks.simulation());
        goal.explain(risks.ending(), notes);
        return new PreciseComparison(comparison, Optional.of(risks.simulation()), notes.toList());
    }

    /** An approximate risk is a simulated one whose error is in doubt. */
    private static double largestError(List<Figure> risks) {
        double largest = 0;
        for (Figure risk : risks) {
            if (risk.accuracy() == Figure.Accuracy.APPROXIMATE) {
                return Double.POSITIVE_INFINITY;
            }
            if (risk.standardError() > 0) {
                largest = Math.max(largest, risk.standardError() / Math.abs(risk.value()));
            }
        }
        return largest;
    }

    /** Returns the designs side by side. */
    public Comparison comparison() {
        return comparison;
    }

    /** Returns the simulation behind the risks, unless all are exact. */
    public Optional<Simulation> simulation() {
        return simulation;
    }

    /** Returns the notes on that simulation: its size, the precision aimed at, and whether the cap came first. */
    public List<Note> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return comparison.toString();
    }
}
