package org.seqbayes.core.distributions;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/** A distribution that is known only by its draws. Its figures are those of a seeded sample, which is made when one is first asked for. */
public class SimulatedLaw implements Distribution {
    /** The draws behind a figure, unless a simulation says otherwise. */
    public static final int USUAL_DRAWS = 100_000;

    /** The most draws, all of which are held in memory. */
    public static final int MAX_DRAWS = 10_000_000;

    /** If one draw holds this share of the squares about the mean, the mean may not exist. */
    private static final double HEAVY = 0.2;

    /**
     * How the quantity is drawn.
     *
     * @param name of the quantity, for a refusal
     * @param offset what is added to each draw, so that values near it keep their digits until they are compared
     */
    public record Source(String name, ToDoubleFunction<RandomGenerator> sampler, double offset, boolean discrete) {}

    private final Source source;
    private final Simulation simulation;
    private final Supplier<double[]> draws;
    private final Supplier<double[]> sorted;
    private final Supplier<Figure> mean;

    /** Takes a continuous quantity, with the usual number of draws. */
    public SimulatedLaw(String name, ToDoubleFunction<RandomGenerator> sampler) {
        this(new Source(name, sampler, 0, false), Simulation.of(USUAL_DRAWS));
    }

    /** Takes the seed and the number of draws from a simulation. */
    public SimulatedLaw(Source source, Simulation simulation) {
        this.source = source;
        this.simulation = simulation;
        Require.within("replications", simulation.replications(), 2, MAX_DRAWS);
        draws = Suppliers.memoize(this::makeDraws);
        sorted = Suppliers.memoize(() -> Arrays.stream(draws()).sorted().toArray());
        mean = Suppliers.memoize(() -> average(draws()).plus(source.offset));
    }

    /** Returns a distribution as it is, unless it is simulated; then with the seed and the draws of a simulation. */
    public static Distribution under(Distribution law, Simulation simulation) {
        return law instanceof SimulatedLaw simulated ? simulated.under(simulation) : law;
    }

    /** Returns any distribution's mean, marked as exact or simulated. */
    public static Figure meanOf(Distribution law) {
        return law instanceof SimulatedLaw simulated ? simulated.meanFigure() : Figure.exact(law.mean());
    }

    /** Returns the value with a tail beyond it, marked as exact or simulated. The side is 1 for the upper tail, and −1 for the lower. */
    public static Figure limitOf(Distribution law, double tail, int side) {
        double value = side > 0 ? law.upperQuantile(tail) : law.quantile(tail);
        return law instanceof SimulatedLaw simulated
                ? simulated.limitFigure(value, side > 0 ? 1 - tail : tail)
                : Figure.exact(value);
    }

    /** Returns this distribution with the seed and the draws of a simulation. */
    public SimulatedLaw under(Simulation other) {
        return other.equals(simulation) ? this : new SimulatedLaw(source, other);
    }

    /** Returns the seed and the number of its draws. */
    public final Simulation simulation() {
        return simulation;
    }

    /** Returns what is to be added to each of its {@link #draws}. */
    public final double offset() {
        return source.offset;
    }

    /** Returns its draws, less the offset, in the order in which they were made. The caller must not change them. */
    public final double[] draws() {
        return draws.get();
    }

    private double[] makeDraws() {
        RandomGenerator random = Simulation.stream(simulation.seed(), 0);
        double[] values = new double[(int) simulation.replications()];
        for (int i = 0; i < values.length; i++) {
            values[i] = source.sampler.applyAsDouble(random);
            if (!(Math.abs(values[i]) < 1e150)) {
                throw Require.refusal(
                        "the %s cannot be simulated, since one draw of it is %s; give more data or a stronger prior, or use its logarithm",
                        source.name, values[i]);
            }
        }
        return values;
    }

    /** Returns the mean of two or more independent draws, with its standard error. */
    public static Figure average(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        double centre = values[0] + sum / values.length;
        double squares = 0;
        for (double value : values) {
            squares += (value - centre) * (value - centre);
        }
        return Figure.simulated(centre, Math.sqrt(squares / (values.length - 1) / values.length));
    }

    /** Returns the mean, with its standard error. */
    protected Figure meanFigure() {
        return mean.get();
    }

    /** Returns a quantile with its standard error: half the distance between the draws one binomial standard deviation to each side. */
    protected Figure limitFigure(double value, double probability) {
        double reach = Math.max(Math.sqrt(probability * (1 - probability) / draws().length), 1.0 / draws().length);
        return Figure.simulated(value, (order(probability + reach) - order(probability - reach)) / 2);
    }

    /** Returns whether one draw is so far out that the mean and its standard error cannot be trusted. */
    public boolean isHeavyTailed() {
        if (Double.isFinite(highest() - lowest())) {
            return false;
        }
        double centre = mean.get().value() - source.offset;
        double farthest = Arrays.stream(draws())
                .map(value -> Math.abs(value - centre))
                .max()
                .orElseThrow();
        return draws().length >= 1000 && farthest * farthest > HEAVY * variance() * draws().length;
    }

    @Override
    public double mean() {
        return meanFigure().value();
    }

    @Override
    public final double variance() {
        return Math.pow(mean.get().standardError(), 2) * draws().length;
    }

    /** A continuous density is the share of the nearest draws over their span. */
    @Override
    public final double logDensity(double x) {
        double upTo = share(x);
        if (source.discrete) {
            return Math.log(upTo - share(Math.nextDown(x)));
        }
        double nearest = Math.min(Math.min(upTo, 1 - upTo), Math.pow(draws().length, -1.0 / 3));
        double span = order(upTo + nearest) - order(upTo - nearest);
        return span > 0 ? Math.log(2 * nearest / span) : Double.NEGATIVE_INFINITY;
    }

    private double share(double x) {
        double[] values = sorted.get();
        double bound = Require.number("x", x) - source.offset;
        return (double) Roots.firstWhole(rank -> values[(int) rank] > bound, 0, values.length) / values.length;
    }

    private double order(double probability) {
        double[] values = sorted.get();
        return values[(int) Math.min(values.length - 1, Math.max(0, Math.ceil(probability * values.length) - 1))];
    }

    @Override
    public double cdf(double x) {
        return share(x);
    }

    @Override
    public double survival(double x) {
        return 1 - share(x);
    }

    @Override
    public double quantile(double probability) {
        return source.offset + order(Require.within("probability", probability, 0, 1));
    }

    @Override
    public double upperQuantile(double probability) {
        return quantile(1 - Require.within("probability", probability, 0, 1));
    }

    /** Draws do not show where the support ends. */
    @Override
    public double lowest() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public final boolean isDiscrete() {
        return source.discrete;
    }

    @Override
    public final double draw(RandomGenerator random) {
        return source.offset + source.sampler.applyAsDouble(random);
    }
}
