package org.seqbayes.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.ranking.EliminationSearch;
import org.seqbayes.selection.ranking.EliminationSearch.State;

/**
 * The early rule of Gupta and Liang (1992). It drops a group from a type-I censored test as soon as nothing that can
 * still happen would make it the Bayes choice under the linear loss, so it selects what the full test would, sooner. It
 * needs the end time and the priors fixed before the test, and lifetimes with a
 * {@linkplain org.seqbayes.censoring.LifetimeModel#clock clock}.
 *
 * <pre>{@code
 * LifeModel model = LifeModel.exponential(Priors.inverseGamma(2, 1));
 * EarlyRule.Monitor test = EarlyRule.of(Map.of("A", model, "B", model), 9).start(Map.of("A", 2, "B", 2));
 * List<String> left = test.failure("A", 1).failure("A", 2).advanceTo(3).contenders(); // [B]
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.selection.analysis.SelectionAnalysis
 */
public final class EarlyRule {
    private final List<String> names;
    private final List<LifeModel> models;
    private final double endTime;
    private final Goal goal;

    private EarlyRule(List<String> names, List<LifeModel> models, double endTime, Goal goal) {
        this.names = names;
        this.models = models;
        this.endTime = endTime;
        this.goal = goal;
    }

    /** Returns the rule for a test of these groups that ends at a time, with the largest mean life as best. */
    public static EarlyRule of(Map<String, LifeModel> models, double endTime) {
        List<String> names = Groups.names(models);
        models.values().forEach(LifeModel::requireClock);
        return new EarlyRule(
                names, Groups.matching(names, models, "prior"), Require.positive("endTime", endTime), Goal.LARGEST);
    }

    /** Returns this rule with another goal. */
    public EarlyRule withGoal(Goal goal) {
        return new EarlyRule(names, models, endTime, goal);
    }

    /** Returns the monitor of a test that starts with so many units in each group. */
    public Monitor start(Map<String, ? extends Number> units) {
        List<State> states = Groups.<Number>matching(names, units, "units").stream()
                .map(n -> new State(0, (long) Require.whole("units", n.doubleValue()), 0))
                .toList();
        return new Monitor(this, 0, states, neverOut()).advanceTo(0);
    }

    /** Replays a finished test. */
    public Monitor replay(Map<String, Lifetimes> data) {
        return replay(data, endTime);
    }

    /**
     * Replays a test up to a time, using nothing that came later. A survivor listed at that time or later is still
     * running; one listed earlier was withdrawn. A time beyond the end of the test means its end.
     */
    public Monitor replay(Map<String, Lifetimes> data, double now) {
        return replay(Groups.matching(names, data, "data"), Math.min(Require.nonNegative("now", now), endTime));
    }

    Monitor replay(List<Lifetimes> data, double now) {
        List<DoubleFunction<State>> paths = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            paths.add(path(models.get(i), data.get(i).censoredAt(now), now));
        }
        double[] times = neverOut();
        eliminations(paths).search(0, now, times);
        return new Monitor(this, now, paths.stream().map(p -> p.apply(now)).toList(), times);
    }

    private static DoubleFunction<State> path(LifeModel model, Lifetimes known, double now) {
        Lifetimes clocked = model.onClock(known);
        List<Lifetimes.Entry> entries = known.entries();
        Lifetimes.Entry last = entries.isEmpty() ? new Lifetimes.Entry(0, 0, 0) : entries.get(entries.size() - 1);
        long runningNow = last.time() == now ? last.survivors() : 0;
        return time -> {
            long running = time == now ? runningNow : known.runningAt(time);
            double clock = model.clock(time);
            return new State(
                    known.failuresAt(time), running, Math.max(0, clocked.totalTimeAt(clock) - running * clock));
        };
    }

    private EliminationSearch eliminations(List<DoubleFunction<State>> paths) {
        return new EliminationSearch(
                models.stream().map(LifeModel::forElimination).toList(), paths, endTime, goal.sign());
    }

    private double[] neverOut() {
        double[] times = new double[names.size()];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        return times;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EarlyRule that
                && names.equals(that.names)
                && models.equals(that.models)
                && Double.compare(endTime, that.endTime) == 0
                && goal == that.goal;
    }

    @Override
    public int hashCode() {
        return Objects.hash(names, models, endTime, goal);
    }

    @Override
    public String toString() {
        return "EarlyRule[groups=" + Groups.brief(names) + ", endTime=" + Numbers.exact(endTime) + ", goal=" + goal
                + "]";
    }

    /** A test at one moment. It is immutable: feeding it an event returns the next monitor. */
    public static final class Monitor {
        private final EarlyRule rule;
        private final double now;
        private final List<State> states;
        private final double[] times;

        private Monitor(EarlyRule rule, double now, List<State> states, double[] times) {
            this.rule = rule;
            this.now = now;
            this.states = states;
            this.times = times;
        }

        /** Returns the test after time has passed without a failure. Reaching the end time ends the test. */
        public Monitor advanceTo(double time) {
            return moved(states, Require.within("time", time, now, rule.endTime));
        }

        /** Returns the test after a group's next failure, at a time before the end and no earlier than {@link #now}. */
        public Monitor failure(String group, double time) {
            int index = Groups.indexOf(rule.names, group);
            Require.within("time", time, now, Math.nextDown(rule.endTime));
            State state = states.get(index);
            Require.that(state.running() > 0, "group '%s' has no unit left to fail at %s", group, time);
            List<State> next = new ArrayList<>(states);
            double life = rule.models.get(index).clock(time);
            next.set(index, new State(state.failures() + 1, state.running() - 1, state.ended() + life));
            return moved(next, time);
        }

        private Monitor moved(List<State> next, double time) {
            List<DoubleFunction<State>> paths = IntStream.range(0, states.size())
                    .<DoubleFunction<State>>mapToObj(i -> at -> (at < time ? states : next).get(i))
                    .toList();
            double[] nextTimes = times.clone();
            rule.eliminations(paths).search(now, time, nextTimes);
            return new Monitor(rule, time, next, nextTimes);
        }

        /** Returns the time that the test has reached. */
        public double now() {
            return now;
        }

        /** Returns the groups not yet eliminated. Once the test is decided they are the choice: several if they tie. */
        public List<String> contenders() {
            return Groups.named(rule.names, remaining());
        }

        int[] remaining() {
            return IntStream.range(0, times.length)
                    .filter(i -> Double.isInfinite(times[i]))
                    .toArray();
        }

        /** Returns when a group was eliminated, which can be between failures, or nothing if it still contends. */
        public OptionalDouble eliminatedAt(String group) {
            double time = times[Groups.indexOf(rule.names, group)];
            return Double.isInfinite(time) ? OptionalDouble.empty() : OptionalDouble.of(time);
        }

        /** Returns when one group was left, or else the end time once it has come, or else nothing. */
        public OptionalDouble decidedAt() {
            if (remaining().length == 1) {
                return Arrays.stream(times).filter(Double::isFinite).max();
            }
            return now < rule.endTime ? OptionalDouble.empty() : OptionalDouble.of(now);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Monitor that
                    && rule.equals(that.rule)
                    && Double.compare(now, that.now) == 0
                    && states.equals(that.states)
                    && Arrays.equals(times, that.times);
        }

        @Override
        public int hashCode() {
            return Objects.hash(rule, now, states, Arrays.hashCode(times));
        }

        @Override
        public String toString() {
            OptionalDouble end = decidedAt();
            String state = end.isPresent() ? "decidedAt=" + Numbers.rounded(end.getAsDouble(), 5) : "running";
            return "Monitor[now=" + Numbers.exact(now) + ", contenders=" + Groups.brief(contenders()) + ", " + state
                    + "]";
        }
    }
}
