package org.seqbayes.allocation.optimum;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The inner loop of backward induction. If Java was started with {@code --add-modules jdk.incubator.vector} it runs in
 * vector instructions, several times faster and with the same results to the last bit.
 */
final class InductionKernel {
    /** The elements past a row's length that the loop may read and overwrite. */
    static final int PADDING = 8;

    private static final @Nullable MethodHandle VECTOR = findVector();

    private InductionKernel() {}

    private static @Nullable MethodHandle findVector() {
        Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (module.isEmpty()) {
            return null;
        }
        try {
            InductionKernel.class.getModule().addReads(module.get());
            MethodType type = MethodType.methodType(
                    void.class,
                    double[].class,
                    int.class,
                    double[].class,
                    int.class,
                    int.class,
                    double.class,
                    double[].class,
                    int.class);
            return MethodHandles.lookup()
                    .findStatic(Class.forName("org.seqbayes.allocation.optimum.VectorKernel"), "choose", type);
        } catch (ReflectiveOperationException | LinkageError e) {
            return null; // The incubating API has changed.
        }
    }

    static boolean usesVectors() {
        return VECTOR != null;
    }

    /**
     * Replaces a row of risks by the better of two tests: of the first component, which leads to the rows {@code failed}
     * and {@code passed}, or of the second, which leads to this row's own y and y + 1.
     */
    static void choose(
            double[] rows,
            int row,
            double[] next,
            int failed,
            int passed,
            double chance,
            double[] chances,
            int length) {
        if (VECTOR == null) {
            choosePlainly(rows, row, next, failed, passed, chance, chances, length);
            return;
        }
        try {
            VECTOR.invokeExact(rows, row, next, failed, passed, chance, chances, length);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    static void choosePlainly(
            double[] rows,
            int row,
            double[] next,
            int failed,
            int passed,
            double chance,
            double[] chances,
            int length) {
        for (int y = 0; y < length; y++) {
            double first = next[failed + y] + chance * (next[passed + y] - next[failed + y]);
            double second = rows[row + y] + chances[y] * (rows[row + y + 1] - rows[row + y]);
            rows[row + y] = Math.min(first, second);
        }
    }
}
