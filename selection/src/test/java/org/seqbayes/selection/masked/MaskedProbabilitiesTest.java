package org.seqbayes.selection.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.Figure;
import org.seqbayes.core.analysis.SimulationOptions;

class MaskedProbabilitiesTest {
    private static final List<String> CAUSES = List.of("a", "b");

    /** Counts differ by orders of magnitude, so that one cause is often the best in every draw. */
    private static DataSource lopsided(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MaskedLifetimes.Builder rows = MaskedLifetimes.builder(CAUSES).failed(1, List.of("a"), 1);
        for (String cause : CAUSES) {
            rows.failed(random.nextDouble(1, 10), List.of(cause), (long) Math.pow(10, random.nextDouble(-1, 5)));
            rows.survived(random.nextDouble(1, 10), List.of(cause), (long) Math.pow(10, random.nextDouble(-1, 5)));
        }
        return DataSource.ofMasked(rows.failed(5, CAUSES, random.nextInt(3)).build());
    }

    @Property(seed = "5", tries = 40)
    void everyBoundAndLimitIsAProbability(@ForAll long seed, @ForAll MaskedEstimator.Interval interval) {
        DataSource data = lopsided(seed);
        for (MaskedAnalysis analysis : List.of(
                MaskedAnalysis.of(data, MaskedAnalysis.Scheme.SERIES),
                MaskedAnalysis.of(data, MaskedAnalysis.Scheme.SAMPLES).withInterval(interval))) {
            for (MinimaxChoice choice :
                    analysis.withAt(List.of(0.5, 3.0, 7.0, 20.0)).run().choices()) {
                for (Unreliability part : choice.snapshot().groups()) {
                    assertThat(List.of(part.lowerCdf(), part.upperCdf(), part.lower(), part.upper()))
                            .allSatisfy(chance -> assertThat(chance).isBetween(0.0, 1.0));
                }
            }
        }
    }

    @Property(seed = "6", tries = 40)
    void theChancesOfBeingBestAreProbabilitiesThatAddToOne(
            @ForAll long seed, @ForAll @IntRange(min = 100, max = 5000) int replications) {
        MaskedResult result = MaskedAnalysis.of(lopsided(seed), MaskedAnalysis.Scheme.SERIES)
                .withModel(MaskedAnalysis.Model.EXPONENTIAL)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(replications))
                .run();
        double[] chances = result.posterior().orElseThrow().components().stream()
                .map(part -> part.probabilityBest().orElseThrow())
                .mapToDouble(Figure::value)
                .toArray();
        assertThat(chances[0]).isBetween(0.0, 1.0);
        assertThat(chances[1]).isBetween(0.0, 1.0);
        assertThat(chances[0] + chances[1]).isCloseTo(1, within(1e-12));
    }
}
