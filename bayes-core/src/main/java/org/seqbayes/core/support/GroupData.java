package org.seqbayes.core.support;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;

/**
 * Each group's data and prior, in the data's order. Measurements without a stated prior get the
 * {@linkplain DefaultPriors#forMeasurements flat one}.
 *
 * @param samples each group's data
 * @param priors each group's prior
 */
public record GroupData(Map<String, Sample> samples, Map<String, Belief> priors) {
    /** With fewer measurements than this, a group's own t distribution would have no mean. */
    private static final int FEWEST = 3;

    /** Skewness above this, and this many standard errors above 0, is more like that of lifetimes, which is 2 if they are exponential. */
    private static final double SKEWED = 1;

    private static final double SKEWED_ERRORS = 3;

    private static final int MOST_NAMED = 6;

    /** Returns measurements with flat priors, and notes what that assumes. */
    public static GroupData withoutPrior(Map<String, Sample> samples, Notes notes) {
        return new GroupData(samples, flatPriors(samples, notes));
    }

    /** Returns the flat prior of a group whose spread is learned from its own measurements. */
    public static Belief flatPrior() {
        return DefaultPriors.forMeasurements();
    }

    /** Returns whether a prior is flat in the mean, whether or not it borrows the spread of other groups. */
    public static boolean isFlat(Belief prior) {
        return BeliefModel.of(prior).isFlat();
    }

    /** Refuses counts with no exposure, of which the usual prior for counts says nothing sensible. */
    public void requireExposure() {
        samples.forEach((name, sample) -> Require.that(
                sample.size() > 0 || prior(name) instanceof PassFailBelief,
                "group '%s' has no exposure; leave it out with {withExclude}, or give {withPrior}",
                name));
    }

    /** Returns a group's prior. */
    public Belief prior(String group) {
        return Objects.requireNonNull(priors.get(group));
    }

    /** Returns a group's data. */
    public Sample sample(String group) {
        return Objects.requireNonNull(samples.get(group));
    }

    /** Returns a group's posterior. */
    public Belief posterior(String group) {
        return prior(group).observeAll(sample(group));
    }

    /** Refuses single observations that a group's family cannot produce, naming the group and the value, as a reader does of a file. */
    public static void check(String group, Belief prior, Sample sample) {
        try {
            sample.observations().ifPresent(values -> values.forEach(prior::observe));
        } catch (IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            throw new Refusal(Message.of("group '%s': %s", group, cause), e);
        }
    }

    /** Returns each group's size and total. */
    public Map<String, Statistic> statistics() {
        return ImmutableMap.copyOf(Maps.transformValues(samples, Sample::statistic));
    }

    private static Map<String, Belief> flatPriors(Map<String, Sample> samples, Notes notes) {
        samples.forEach((name, sample) -> {
            Require.that(
                    sample.size() > 0,
                    "group '%s' has no measurement; leave it out with {withExclude}, or give {withPrior}",
                    name);
            Require.that(
                    sample.centredSquares().isPresent(),
                    "the spread of group '%s' is not known; give its standard deviation, or {withPrior} as normal:mean,sd,noise",
                    name);
        });
        double degrees = samples.values().stream()
                .mapToDouble(sample -> sample.size() - 1)
                .sum();
        double squares =
                samples.values().stream().mapToDouble(GroupData::squares).sum();
        Require.that(
                squares > 0,
                "no group has two measurements that differ, so the spread is unknown; measure more, or give {withPrior} as normal:mean,sd,noise");
        notes.assume(
                Note.Kind.MODEL,
                "Measurements are normal, and each group has its own spread. If they are lifetimes, give {withData lifetimes}.");
        notes.assume(
                Note.Kind.PRIOR,
                "No prior was given, so each mean is Student's t around its sample mean, as in the usual confidence interval.");
        Map<String, Belief> priors = new LinkedHashMap<>();
        List<String> borrowers = new ArrayList<>();
        samples.forEach((name, sample) -> {
            double otherDegrees = degrees - (sample.size() - 1);
            boolean borrows = (sample.size() < FEWEST || squares(sample) == 0) && otherDegrees > 0;
            priors.put(
                    name,
                    borrows
                            ? DefaultPriors.forMeasurementsWithBorrowedSpread(
                                    otherDegrees, Math.max(0, squares - squares(sample)))
                            : DefaultPriors.forMeasurements());
            if (borrows) {
                borrowers.add(name);
            }
        });
        if (!borrowers.isEmpty()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The pooled standard deviation, %s, is used for %s: fewer than %s measurements, or equal ones, cannot show a group's own spread. If the spreads differ, the answer is off; measure more.",
                    Math.sqrt(squares / degrees),
                    borrowers.size() > MOST_NAMED ? borrowers.size() + " groups" : Words.and(borrowers),
                    FEWEST);
        }
        warnOfSkewness(samples.values(), notes);
        return priors;
    }

    private static double squares(Sample sample) {
        return sample.centredSquares().orElseThrow();
    }

    /** Pools the cubes of each group's standardised measurements; under normality their mean has a variance below 6/n. */
    private static void warnOfSkewness(Collection<Sample> samples, Notes notes) {
        double cubes = 0;
        double size = 0;
        for (Sample sample : samples) {
            Optional<DoubleStream> values = sample.observations();
            if (values.isPresent() && squares(sample) > 0) {
                double mean = sample.mean();
                double sd = Math.sqrt(squares(sample) / sample.size());
                cubes += values.get()
                        .map(value -> Math.pow((value - mean) / sd, 3))
                        .sum();
                size += sample.size();
            }
        }
        if (size > 0 && Math.abs(cubes / size) > Math.max(SKEWED, SKEWED_ERRORS * Math.sqrt(6 / size))) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The measurements are far from normal (skewness %s), so the probabilities may be off for small groups. Check for outliers; if they are lifetimes, give {withData lifetimes}.",
                    Numbers.rounded(cubes / size, 2));
        }
    }

    /** Returns each group's size, with a total that is the size times the likeliest value of its quantity. */
    public Map<String, Statistic> equivalents() {
        return Maps.toMap(
                samples.keySet(),
                name -> BeliefModel.of(prior(name))
                        .equivalent(posterior(name), sample(name).statistic()));
    }
}
