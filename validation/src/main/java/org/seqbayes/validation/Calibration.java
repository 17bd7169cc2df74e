package org.seqbayes.validation;

import static org.seqbayes.validation.Example.holds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.model.BeliefModel;

/**
 * Simulation-based calibration. Draw a truth from the prior, and data from the truth. Given those data, the truth is one more draw from
 * the posterior, so its rank among the posterior's draws favours no side, is no more extreme than theirs, and owes nothing to the data.
 * Only the last of these exposes a posterior that ignores the data.
 */
final class Calibration {
    private static final int RUNS = 2000;
    private static final int POSTERIOR_DRAWS = 7;
    private static final int LARGEST_SAMPLE = 200;

    /**
     * One truth and its posterior.
     *
     * @param draws the true parameters, and then the posterior's draws
     */
    private record Run(List<double[]> draws, Belief posterior) {
        /** Returns the number of draws below one of them, less the number above it, in one parameter. */
        double rank(int draw, int parameter) {
            double own = draws.get(draw)[parameter];
            return draws.stream()
                    .mapToDouble(other -> Math.signum(own - other[parameter]))
                    .sum();
        }
    }

    private Calibration() {}

    static void check(Example example) {
        long seed = example.random.nextLong();
        List<Run> runs = IntStream.range(0, RUNS)
                .mapToObj(number -> run(example, seed, number))
                .toList();
        for (int parameter = 0; parameter < runs.get(0).draws.get(0).length; parameter++) {
            checkRanks(runs, parameter, example.family.parameterNames());
        }
    }

    /** The data weigh about as much as the prior, so that a mistake in either shows. */
    private static Run run(Example example, long seed, int number) {
        int size = (int) Math.min(LARGEST_SAMPLE, 2 + example.prior.weight());
        double[] truth = example.model.drawParameters(Simulation.stream(seed, number));
        Belief posterior = example.prior.observeAll(
                example.prior.drawPopulation(Simulation.stream(seed, number)).next(size));
        Stream<double[]> draws = Stream.generate(() -> BeliefModel.of(posterior).drawParameters(example.random));
        return new Run(
                Stream.concat(Stream.of(truth), draws.limit(POSTERIOR_DRAWS)).toList(), posterior);
    }

    private static void checkRanks(List<Run> runs, int parameter, List<String> totals) {
        String rank = "the rank of the true parameter [" + parameter + "] among the posterior's draws";
        averagesZero(rank + " leans to one side", runs, run -> run.rank(0, parameter));
        averagesZero(
                rank + " shows them too narrow or too wide",
                runs,
                run -> Math.abs(run.rank(0, parameter)) - Math.abs(run.rank(1, parameter)));
        for (String name : totals) {
            ToDoubleFunction<Run> total = run -> run.posterior.parameters().get(totals.indexOf(name));
            double median = runs.stream().mapToDouble(total).sorted().toArray()[RUNS / 2];
            averagesZero(
                    rank + " depends on the total '" + name + "'",
                    runs,
                    run -> run.rank(0, parameter) * Math.signum(total.applyAsDouble(run) - median));
        }
    }

    private static void averagesZero(String otherwise, List<Run> runs, ToDoubleFunction<Run> score) {
        Figure average = SimulatedLaw.average(runs.stream().mapToDouble(score).toArray());
        holds(
                Math.abs(average.value()) <= 5 * average.standardError(),
                otherwise + ", by " + Math.round(Math.abs(average.value()) / average.standardError())
                        + " standard errors in " + RUNS + " runs");
    }
}
