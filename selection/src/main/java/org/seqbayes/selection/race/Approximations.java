package org.seqbayes.selection.race;

import java.util.List;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Require;

/**
 * The formulas of Sobel (1956) for an even race of two groups with a guarantee period A. They are poor unless A is small
 * beside the means: at means (2, 1), A = 1 and a lead of 2 they give 0.916 for a true 0.807. Prefer {@link
 * Race#characteristics}.
 *
 * <pre>{@code
 * Race race = Race.of(List.of(new Entrant("X", 10, 0.1, 0), new Entrant("Y", 10, 0.1, 0)), 2, 0.9);
 * Figure time = Approximations.of(race, List.of(2.0, 1.0)).expectedTime();
 * }</pre>
 *
 * @param correctSelection equation (28)
 * @param expectedFailures equation (29)
 * @param expectedTime equation (52)
 */
public record Approximations(Figure correctSelection, Figure expectedFailures, Figure expectedTime) {
    /** Returns Sobel's (1956) approximations for a race's rule at true means. Those for R1b less those for R1 are equations (36) and (37). */
    public static Approximations of(Race race, List<Double> means) {
        double[] scales = race.checked(means);
        Require.that(scales.length == 2 && race.isEven(), "Sobel's approximations are for an even race of two groups");
        double logRatio =
                Math.abs(Math.log(scales[0] / scales[1])) + race.guarantee() * Math.abs(1 / scales[0] - 1 / scales[1]);
        int lead = race.boundary(race.rule().usesRateGap() ? RaceRule.R1_STAR : RaceRule.R1B)
                .evenLead(1);
        LeadChain.Result result = LeadChain.twoGroups(lead, logRatio);
        Equilibrium equilibrium = Equilibrium.of(race.entrants().get(0).units(), race.guarantee(), means);
        return new Approximations(
                Figure.approximate(result.correct()),
                Figure.approximate(result.failures()),
                Figure.approximate(result.failures() * equilibrium.interval()));
    }
}
