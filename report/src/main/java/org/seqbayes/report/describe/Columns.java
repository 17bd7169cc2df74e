package org.seqbayes.report.describe;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.report.document.Fields;

/** Fields that several descriptions share. */
final class Columns {
    /** Losses are integrated to about this share of the largest. */
    private static final double LOSS_TOLERANCE = 1e-6;

    private Columns() {}

    /** Shows a loss as about 0 if its digits are only the noise of the integration. */
    static Fields.Shown loss(Figure loss, double largest) {
        return new Fields.Shown(loss, loss.value() < LOSS_TOLERANCE * largest ? Figure.approximate(0) : loss);
    }

    /** Adds a group's data to its row, under the names that suit them. */
    static Fields data(Fields row, Quantity quantity, Statistic data) {
        return switch (quantity) {
            case PROBABILITY_OF_SUCCESS ->
                row.put("trials", "trials", data.size()).put("successes", "successes", data.total());
            case MEAN_LIFE -> row.put("failures", "failures", data.size()).put("totalTime", "total time", data.total());
            case MEAN -> row.put("size", "size", data.size()).put("total", "total", data.total());
        };
    }

    static Fields parameters(Belief belief) {
        Fields fields = new Fields().data("family", belief.family().name());
        List<String> names = belief.family().parameterNames();
        for (int i = 0; i < names.size(); i++) {
            fields.data(names.get(i), belief.parameters().get(i));
        }
        return fields;
    }

    /** Adds the size and the seed of a simulation, if a figure rests on one. */
    static void simulation(Fields body, Optional<Simulation> simulation) {
        simulation.ifPresent(
                used -> body.data("replications", used.replications()).data("seed", used.seed()));
    }

    /** Returns a row for each item, made from its index. */
    static List<Fields> rows(List<?> items, IntFunction<Fields> row) {
        return IntStream.range(0, items.size()).mapToObj(row).toList();
    }
}
