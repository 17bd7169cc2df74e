package org.seqbayes.core.dependence;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * Additive effects of groups and blocks, with flat priors and one spread σ: the intrablock analysis (Yates, 1940). The groups' means over
 * all the blocks are multivariate t on the residual degrees of freedom. Blocks are absorbed, so the work grows with the rows and with the
 * cube of the groups.
 */
final class BlockDesign {
    static final int MAX_GROUPS = 500;

    private final Observations rows;
    private final Observations.Factor blocks;
    private final int groups;

    /** Each block's number of rows of each group that it holds. */
    private final List<Map<Integer, Double>> incidence;

    private final double[] blockSizes;
    private final double[] blockMeans;
    private final double[] effects;

    /** The covariance of the effects over σ², up to a constant. */
    private final DMatrixRMaj inverse;

    /** The residual sum of squares. */
    final double squares;

    /** The residual degrees of freedom. */
    final double degrees;

    BlockDesign(Observations rows, Observations.Factor blocks) {
        this.rows = rows;
        this.blocks = blocks;
        groups = Require.within("the number of groups in blocks", rows.groups().size(), 1, MAX_GROUPS);
        incidence = Stream.<Map<Integer, Double>>generate(HashMap::new)
                .limit(blocks.levels())
                .toList();
        blockSizes = new double[blocks.levels()];
        blockMeans = new double[blocks.levels()];
        for (int row = 0; row < rows.rows(); row++) {
            int block = blocks.level(row);
            incidence.get(block).merge(rows.group(row), rows.copies(row), Double::sum);
            blockSizes[block] += rows.copies(row);
            blockMeans[block] += rows.copies(row) * (value(row) - blockMeans[block]) / blockSizes[block];
        }
        requireConnected();
        inverse = new DMatrixRMaj(groups, groups);
        if (!CommonOps_DDRM.invertSPD(information(), inverse)) {
            throw new ArithmeticException("the equations of the blocks are singular");
        }
        DMatrixRMaj adjustedTotals = new DMatrixRMaj(groups, 1);
        for (int row = 0; row < rows.rows(); row++) {
            adjustedTotals.add(rows.group(row), 0, rows.copies(row) * (value(row) - blockMeans[blocks.level(row)]));
        }
        effects = CommonOps_DDRM.mult(inverse, adjustedTotals, null).getData();
        double[] blockEffects = IntStream.range(0, blocks.levels())
                .mapToDouble(this::blockEffect)
                .toArray();
        squares = IntStream.range(0, rows.rows())
                .mapToDouble(row -> rows.copies(row)
                        * Math.pow(value(row) - effects[rows.group(row)] - blockEffects[blocks.level(row)], 2))
                .sum();
        degrees = Arrays.stream(blockSizes).sum() - blocks.levels() - (groups - 1);
    }

    private double value(int row) {
        return rows.total(row) / rows.size(row);
    }

    private void requireConnected() {
        MutableGraph<Integer> shared =
                GraphBuilder.undirected().allowsSelfLoops(true).build();
        IntStream.range(0, groups).forEach(shared::addNode);
        for (Map<Integer, Double> block : incidence) {
            int first = block.keySet().iterator().next();
            block.keySet().forEach(group -> shared.putEdge(first, group));
        }
        Set<Integer> reached = Graphs.reachableNodes(shared, 0);
        IntStream.range(0, groups)
                .filter(group -> !reached.contains(group))
                .findFirst()
                .ifPresent(group -> {
                    throw Require.refusal(
                            "the blocks are disconnected: no chain of blocks in %s links group '%s' to group '%s', so they cannot be compared. If each block belongs to one group, give {withCluster %s}",
                            blocks.name(), rows.groups().get(0), rows.groups().get(group), blocks.name());
                });
    }

    /** Returns the matrix of the reduced normal equations, with a constant added that makes the effects sum to 0. */
    private DMatrixRMaj information() {
        DMatrixRMaj matrix = new DMatrixRMaj(groups, groups);
        CommonOps_DDRM.fill(matrix, 1.0 / groups);
        for (int block = 0; block < incidence.size(); block++) {
            double size = blockSizes[block];
            Map<Integer, Double> held = incidence.get(block);
            held.forEach((group, count) -> {
                matrix.add(group, group, count);
                held.forEach((other, otherCount) -> matrix.add(group, other, -count * otherCount / size));
            });
        }
        return matrix;
    }

    private double blockEffect(int block) {
        double ofGroups = incidence.get(block).entrySet().stream()
                .mapToDouble(held -> held.getValue() * effects[held.getKey()])
                .sum();
        return blockMeans[block] - ofGroups / blockSizes[block];
    }

    /** Returns the covariance over σ² of each group's effect plus the average effect of the blocks. */
    private DMatrixRMaj covariance() {
        DMatrixRMaj map = CommonOps_DDRM.identity(groups);
        double[] shares = new double[groups];
        for (int block = 0; block < incidence.size(); block++) {
            double size = blockSizes[block] * incidence.size();
            incidence.get(block).forEach((group, count) -> shares[group] += count / size);
        }
        for (int cell = 0; cell < groups * groups; cell++) {
            map.minus(cell, shares[cell % groups]);
        }
        DMatrixRMaj covariance = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(map, inverse, null), map, null);
        CommonOps_DDRM.add(
                covariance, Arrays.stream(blockSizes).map(size -> 1 / size).sum() / Math.pow(incidence.size(), 2));
        return covariance;
    }

    WiderModel fit(Belief family, Simulation simulation, Notes notes) {
        Require.that(
                degrees >= 2,
                "the blocks in %s leave %s of freedom for the spread, and 2 are needed; test more blocks",
                blocks.name(),
                Words.count(degrees, "degree"));
        double largest = IntStream.range(0, rows.rows())
                .mapToDouble(row -> Math.abs(value(row)))
                .max()
                .orElseThrow();
        double sd = Math.sqrt(squares / degrees);
        Require.that(
                sd > 1e-13 * largest,
                "the groups differ by the same amount in every block of %s, so the spread is unknown",
                blocks.name());
        double level = IntStream.range(0, incidence.size())
                .mapToDouble(this::blockEffect)
                .average()
                .orElseThrow();
        double[] means = Arrays.stream(effects).map(effect -> effect + level).toArray();
        DMatrixRMaj covariance = covariance();
        WiderModel.Students students = new WiderModel.Students();
        for (int group = 0; group < groups; group++) {
            int own = group;
            long tests =
                    incidence.stream().filter(block -> block.containsKey(own)).count();
            students.add(
                    rows.groups().get(group),
                    tests,
                    degrees,
                    means[group],
                    sd * Math.sqrt(covariance.get(group, group)));
        }
        boolean approximate = BeliefModel.of(family).observesCounts().orElse(true);
        notes.assume(
                Note.Kind.MODEL,
                "The effects of the groups and of the %s in %s add, with one normal spread (%s) and no prior. Each estimate is a group's mean over all the blocks.%s",
                Words.count(incidence.size(), "block"),
                blocks.name(),
                Numbers.rounded(sd, 3),
                approximate
                        ? " Each row's rate is taken as a measurement, which is approximate, and needs many blocks."
                        : "");
        boolean orthogonal = MatrixFeatures_DDRM.isIdentical(
                covariance,
                CommonOps_DDRM.diag(IntStream.range(0, groups)
                        .mapToDouble(i -> covariance.get(i, i))
                        .toArray()),
                1e-10 * covariance.get(0));
        JointPosterior joint = new JointPosterior(
                students.marginals(),
                orthogonal ? givenSpread(means, covariance) : List.of(),
                sampler(means, covariance),
                approximate);
        return new WiderModel(joint, students.standIns(), simulation);
    }

    /** In complete blocks the means are independent given σ. The nodes are those of the trapezoid rule on ln σ², far enough out for a loss. */
    private List<JointPosterior.Part> givenSpread(double[] means, DMatrixRMaj covariance) {
        DoubleUnaryOperator logDensity = log -> -degrees / 2 * (log + Math.expm1(-log));
        List<Grid.Node> nodes = Grid.walk(logDensity, 0, Math.min(0.5, Math.sqrt(1 / degrees)), degrees < 6 ? 34 : 22);
        double mass =
                nodes.stream().mapToDouble(node -> Math.exp(node.logWeight())).sum();
        List<JointPosterior.Part> parts = new ArrayList<>();
        for (Grid.Node node : nodes) {
            double variance = squares / degrees * Math.exp(node.place());
            Map<String, Distribution> laws = new LinkedHashMap<>();
            for (int group = 0; group < groups; group++) {
                laws.put(
                        rows.groups().get(group),
                        Distributions.normal(means[group], Math.sqrt(variance * covariance.get(group, group))));
            }
            parts.add(new JointPosterior.Part(Math.exp(node.logWeight()) / mass, laws));
        }
        return parts;
    }

    private Function<RandomGenerator, double[]> sampler(double[] means, DMatrixRMaj covariance) {
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(groups, true);
        if (!cholesky.decompose(covariance.copy())) {
            throw new ArithmeticException("the covariance of the groups is not positive definite");
        }
        DMatrixRMaj root = cholesky.getT(null);
        return random -> {
            double sd = Math.sqrt(squares / 2 / Draws.gamma(random, degrees / 2));
            double[] values = means.clone();
            for (int column = 0; column < groups; column++) {
                double step = sd * random.nextGaussian();
                for (int group = column; group < groups; group++) {
                    values[group] += step * root.unsafe_get(group, column);
                }
            }
            return values;
        };
    }
}
