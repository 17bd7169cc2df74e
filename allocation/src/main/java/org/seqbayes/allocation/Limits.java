package org.seqbayes.allocation;

import org.seqbayes.allocation.estimate.AsymptoticRisk;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * What (budget + Σ cost·prior weight) times the risk tends to as the budget grows. With ηᵢ the system's slope in mean i,
 * cᵢ its cost and V its variance function:
 *
 * @param fixed for the best fixed design, (Σ √(cᵢ·E[V(μᵢ)]·E[ηᵢ²]))²
 * @param sequential for the best of all designs, E(Σ √(cᵢ·V(μᵢ))·|ηᵢ|)²; exact in series or parallel, else simulated
 */
public record Limits(double fixed, Figure sequential) {
    /** Returns the limits of a problem, whose budget does not matter. */
    public static Limits of(Problem problem, Simulation simulation) {
        AsymptoticRisk risk = new AsymptoticRisk(problem.model);
        return new Limits(risk.fixed(), risk.sequential(simulation));
    }
}
