package org.seqbayes.allocation.optimum;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@code InductionKernel} in vector instructions, with the same arithmetic. It is compiled on its own, because
 * javac warns of the incubating module whatever it is told, and the other sources are compiled with warnings as errors.
 */
final class VectorKernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    private VectorKernel() {}

    /** Runs on to a multiple of the vector's length; rows are padded for that. */
    static void choose(
            double[] rows,
            int row,
            double[] next,
            int failed,
            int passed,
            double chance,
            double[] chances,
            int length) {
        for (int y = 0; y < length; y += SPECIES.length()) {
            DoubleVector fail = DoubleVector.fromArray(SPECIES, next, failed + y);
            DoubleVector stay = DoubleVector.fromArray(SPECIES, rows, row + y);
            DoubleVector first = DoubleVector.fromArray(SPECIES, next, passed + y)
                    .sub(fail)
                    .mul(chance)
                    .add(fail);
            DoubleVector second = DoubleVector.fromArray(SPECIES, rows, row + y + 1)
                    .sub(stay)
                    .mul(DoubleVector.fromArray(SPECIES, chances, y))
                    .add(stay);
            first.blend(second, second.compare(VectorOperators.LT, first)).intoArray(rows, row + y);
        }
    }
}
