package org.seqbayes.core;

import java.util.function.ToDoubleFunction;
import org.seqbayes.core.internal.Require;

/**
 * The number wanted, as a function of a model's parameters, with the name that reports give it.
 *
 * <table>
 *   <caption>The parameters that it is given</caption>
 *   <tr><th>Family</th><th>Parameters</th></tr>
 *   <tr><td>normal measurements</td><td>the mean and the standard deviation</td></tr>
 *   <tr><td>any other with one parameter</td><td>the quantity that its beliefs are about, such as a probability of success</td></tr>
 *   <tr><td>a {@code MultiparameterFamily}</td><td>those that it draws</td></tr>
 * </table>
 *
 * <p>A smooth, monotone function of one parameter has an exact posterior. Any other is simulated, and its figures carry standard errors.
 *
 * <pre>{@code
 * Estimand variation = Estimand.of("coefficient of variation", normal -> normal[1] / normal[0]);
 * }</pre>
 *
 * @since 1.2
 */
public interface Estimand {
    /** Returns the estimand that a function of the parameters gives. Several threads may call the function at once. */
    static Estimand of(String name, ToDoubleFunction<double[]> function) {
        record Stated(String name, ToDoubleFunction<double[]> function) implements Estimand {
            @Override
            public double valueAt(double... parameters) {
                return function.applyAsDouble(parameters);
            }
        }
        Require.that(!name.isBlank(), "an estimand needs a name");
        return new Stated(name, function);
    }

    /** Returns what a sentence calls it, such as "standard deviation". */
    String name();

    /** Returns the value of this estimand when the parameters are known. */
    double valueAt(double... parameters);
}
