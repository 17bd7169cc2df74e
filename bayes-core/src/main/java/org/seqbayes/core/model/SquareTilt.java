package org.seqbayes.core.model;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;

/**
 * A belief tilted by the square of its quantity, from which importance sampling draws.
 *
 * @param heaviness about the expected logarithm of the square of a draw, beyond its usual size; squares overflow if that is large
 */
public record SquareTilt(ToDoubleFunction<RandomGenerator> sampler, double heaviness) {
    /** Returns the tilt that is a distribution with light tails. */
    public static Optional<SquareTilt> of(Distribution tilted) {
        return Optional.of(new SquareTilt(tilted::draw, 0));
    }
}
