package org.seqbayes.censoring.masked;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The observed information in some of the parameters, scaled to a unit diagonal and split by its eigenvalues. */
final class ObservedInformation {
    /** Directions with less information than this are flat: the data say nothing along them. */
    private static final double FLAT = 1e-8;

    /** The inverse over the directions that are not flat, with any negative curvature taken as positive. */
    final double[][] inverse;

    /** The projection on the flat directions. */
    final double[][] flat;

    ObservedInformation(DMatrixRMaj all, int[] free) {
        double[] scales = Arrays.stream(free)
                .mapToDouble(i -> 1 / Math.sqrt(Math.abs(all.get(i, i)) + 1e-100))
                .toArray();
        DMatrixRMaj scaled = new DMatrixRMaj(free.length, free.length);
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                scaled.set(i, j, all.get(free[i], free[j]) * scales[i] * scales[j]);
                scaled.set(j, i, scaled.get(i, j));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(free.length, true, true);
        if (!eigen.decompose(scaled)) {
            throw new ArithmeticException("the information matrix could not be decomposed");
        }
        inverse = new double[all.numRows][all.numRows];
        flat = new double[all.numRows][all.numRows];
        for (int k = 0; k < free.length; k++) {
            double value = Math.abs(eigen.getEigenvalue(k).real);
            DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(k));
            for (int i = 0; i < free.length; i++) {
                for (int j = 0; j < free.length; j++) {
                    double product = vector.get(i) * vector.get(j);
                    if (value < FLAT) {
                        flat[free[i]][free[j]] += product;
                    } else {
                        inverse[free[i]][free[j]] += product * scales[i] * scales[j] / value;
                    }
                }
            }
        }
    }

    /** Returns whether two components' parameters share a flat direction; of one with itself, whether it has any. */
    boolean confounds(int first, int second) {
        return Math.abs(flat[2 * first][2 * second]) + Math.abs(flat[2 * first + 1][2 * second + 1]) > 1e-5;
    }
}
