package org.seqbayes.censoring.masked;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.core.internal.Numbers;

/**
 * The maximum-likelihood fit of a series system with independent components.
 *
 * <p>It assumes that the candidates always include the true cause, and that a set of candidates is equally likely to be
 * reported whichever of its members failed. Masking that depends on the cause biases it; {@link MaskedEstimator} makes no
 * such assumption.
 *
 * <pre>{@code
 * MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
 *         .failed(3, List.of("pump"), 2)
 *         .failed(5, List.of("seal"), 6)
 *         .failed(8, List.of("pump", "seal"), 1)
 *         .survived(10, List.of(), 20)
 *         .build();
 * double pumpRate = MaskedFit.exponential(data).components().get(0).rate().orElseThrow().value();
 * }</pre>
 *
 * @param components in the order of the data's causes
 * @param logLikelihood at the fit; absent if it has no maximum
 */
public record MaskedFit(List<Component> components, OptionalDouble logLikelihood) {
    /** What the data can say of a component. */
    public enum Status {
        /** Its parameters are estimated. */
        ESTIMATED,
        /** The fit blames no failure on it, so its rate is 0 and has no standard error. */
        NO_FAILURES,
        /** The data cannot tell it from other components. Those that are always candidates together are fitted as one. */
        INSEPARABLE,
        /** The likelihood grows without end with its shape, as when its only failure is the last event. */
        UNBOUNDED
    }

    /**
     * An estimate.
     *
     * @param value by maximum likelihood
     * @param standardError from the observed information, a large-sample approximation
     */
    public record Parameter(double value, double standardError) {
        @Override
        public String toString() {
            return Numbers.rounded(value, 5) + " ± " + Numbers.rounded(standardError, 2);
        }
    }

    /**
     * One component. Parameters are present only if its status is {@link Status#ESTIMATED}.
     *
     * @param name the cause
     * @param status what the data can say of it
     * @param rate its failure rate, in the exponential model
     * @param shape its Weibull shape; absent in the exponential model
     * @param scale its Weibull scale, which in the exponential model is the mean life
     * @param inseparableFrom the components that it cannot be told from
     */
    public record Component(
            String name,
            Status status,
            Optional<Parameter> rate,
            Optional<Parameter> shape,
            Optional<Parameter> scale,
            List<String> inseparableFrom) {
        /** Copies the list. */
        public Component {
            inseparableFrom = List.copyOf(inseparableFrom);
        }

        @Override
        public String toString() {
            if (shape.isPresent() && scale.isPresent()) {
                return name + ": shape " + shape.get() + ", scale " + scale.get();
            }
            return name + ": " + rate.map(estimate -> "rate " + estimate).orElse(status.name());
        }
    }

    /** Copies the list. */
    public MaskedFit {
        components = List.copyOf(components);
    }

    /** Fits exponential components. */
    public static MaskedFit exponential(MaskedLifetimes data) {
        return new MaximumLikelihood(data, false).fit();
    }

    /** Fits Weibull components, climbing from the exponential fit to the nearest maximum. No failure may be at time 0. */
    public static MaskedFit weibull(MaskedLifetimes data) {
        return new MaximumLikelihood(data, true).fit();
    }

    @Override
    public String toString() {
        return "MaskedFit[" + Brief.list(components) + "]";
    }
}
