package org.seqbayes.selection.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.race.RaceResult.Status;

/**
 * One sample path of a race of Sobel (1956), replayed from a log or drawn by discrete-event simulation. The events are
 * failures and the ends of guarantee periods; between them every Poisson life grows at a steady rate.
 */
final class SamplePath {
    final long[] failures;
    double time;
    int winner = -1;

    private final Race race;
    private final RaceRule rule;
    private final StoppingBoundary boundary;
    private final double[] lives;

    /** The units of each group that are past their guarantee period. */
    private final long[] mature;

    private final long[] counted;
    private final PriorityQueue<Event> maturing = new PriorityQueue<>(Comparator.comparingDouble(Event::at));

    /** Under the equal-life rule, the failures not yet counted, by their group's Poisson life at the time. */
    private final PriorityQueue<Event> uncounted = new PriorityQueue<>(Comparator.comparingDouble(Event::at));

    private boolean ended;

    private record Event(double at, int group, long units) {}

    SamplePath(Race race) {
        this.race = race;
        rule = race.rule();
        boundary = race.boundary(rule);
        int size = race.entrants().size();
        failures = new long[size];
        lives = new double[size];
        mature = new long[size];
        counted = rule == RaceRule.EQUAL_LIFE ? new long[size] : failures;
        for (int i = 0; i < size; i++) {
            Entrant entrant = race.entrants().get(i);
            maturing.add(new Event(entrant.start() + entrant.guarantee(), i, entrant.units()));
        }
    }

    void simulate(double[] means, RandomGenerator random) {
        while (!ended) {
            double rate = 0;
            for (int i = 0; i < means.length; i++) {
                rate += (double) mature[i] / means[i];
            }
            double next = rate > 0 ? time + random.nextExponential() / rate : Double.POSITIVE_INFINITY;
            // When a unit matures first, the wait is drawn afresh, as the exponential allows.
            boolean fails = next < nextMaturity();
            advance(Math.min(next, nextMaturity()), false);
            if (fails && !ended) {
                double pick = random.nextDouble() * rate;
                int group = -1;
                for (int i = 0; i < means.length && pick >= 0; i++) {
                    group = mature[i] > 0 ? i : group;
                    pick -= (double) mature[i] / means[i];
                }
                fail(group, 1);
            }
        }
    }

    RaceResult follow(List<Lifetimes> logs, double now) {
        List<Event> events = new ArrayList<>();
        for (int group = 0; group < logs.size(); group++) {
            for (Lifetimes.Entry entry : logs.get(group).entries()) {
                if (entry.time() <= now && entry.failures() > 0) {
                    events.add(new Event(entry.time(), group, entry.failures()));
                }
            }
        }
        events.sort(Comparator.comparingDouble(Event::at));
        for (Event event : events) {
            advance(event.at, false);
            if (ended) {
                break;
            }
            // With no guarantee period a replacement can fail within the same recorded instant.
            boolean instant =
                    race.replaces() && race.entrants().get(event.group).guarantee() == 0;
            Require.that(
                    mature[event.group] >= (instant ? 1 : event.units),
                    "group '%s' fails at %s, when it has no unit on test beyond its guarantee period",
                    race.entrants().get(event.group).name(),
                    event.at);
            fail(event.group, event.units);
        }
        advance(now, true);
        requireNoWithdrawal(race, logs, time);
        return new RaceResult(
                status(),
                winner < 0 ? List.of() : List.of(race.entrants().get(winner).name()),
                ended ? OptionalDouble.of(time) : OptionalDouble.empty(),
                IntStream.range(0, lives.length)
                        .mapToObj(i -> new RaceResult.Standing(
                                race.entrants().get(i).name(), failures[i], counted[i], lives[i]))
                        .toList());
    }

    private Status status() {
        if (!ended) {
            return Status.RUNNING;
        }
        return winner < 0 ? Status.UNDECIDED : Status.DECIDED;
    }

    static void requireNoWithdrawal(Race race, List<Lifetimes> logs, double end) {
        for (int i = 0; i < logs.size(); i++) {
            for (Lifetimes.Entry entry : logs.get(i).entries()) {
                Require.that(
                        entry.survivors() == 0 || entry.time() >= end,
                        "a unit of group '%s' was taken off test at %s, and a race does not allow for that; log only failures",
                        race.entrants().get(i).name(),
                        entry.time());
            }
        }
    }

    private double nextMaturity() {
        return maturing.isEmpty() ? Double.POSITIVE_INFINITY : maturing.element().at;
    }

    private void fail(int group, long units) {
        failures[group] += units;
        mature[group] -= units;
        if (race.replaces()) {
            maturing.add(new Event(time + race.entrants().get(group).guarantee(), group, units));
        }
        if (rule == RaceRule.EQUAL_LIFE) {
            uncounted.add(new Event(lives[group], group, units));
        }
    }

    /** Moves on to a time, or to the end of the race if that is sooner. Failures at that very time come first, unless last. */
    private void advance(double to, boolean last) {
        while (!ended) {
            while (nextMaturity() <= time + 1e-14 * time) {
                Event event = maturing.remove();
                mature[event.group] += event.units;
            }
            if (time >= to && !last) {
                return;
            }
            double until = Math.min(to, nextMaturity());
            double wait = rule == RaceRule.EQUAL_LIFE ? stopAtEqualLife(until - time) : stopWithin(until - time);
            // A stop at the very end of the span waits for whatever happens then.
            ended = wait < until - time
                    || (wait == 0 && last)
                    || (rule == RaceRule.EQUAL_LIFE && Double.isFinite(wait));
            winner = ended ? winner : -1;
            double step = ended ? wait : until - time;
            for (int i = 0; i < lives.length; i++) {
                lives[i] += (double) mature[i] * step;
            }
            boolean stood = time >= to;
            time = ended ? time + wait : until;
            if (stood) {
                return;
            }
        }
    }

    /** Returns how soon within a span the rule stops, or infinity, and notes the winner. */
    private double stopWithin(double span) {
        boolean ordered = rule == RaceRule.R1_PRIME || rule == RaceRule.R1_DOUBLE_PRIME;
        boolean weighed = race.weighsLife();
        if (!weighed && leader() < 0) {
            return Double.POSITIVE_INFINITY;
        }
        long fewest = Arrays.stream(failures).min().orElseThrow();
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < failures.length; i++) {
            if (failures[i] == fewest) {
                BoundaryCrossing crossing = new BoundaryCrossing(i, failures, lives, mature, span);
                double wait = crossing.firstStop(boundary, weighed ? race.rateGap() : 0, ordered);
                winner = wait < soonest ? i : winner;
                soonest = Math.min(soonest, wait);
            }
        }
        return soonest;
    }

    /** Returns the group whose counted lead meets the boundary, or −1. */
    private int leader() {
        int leader = 0;
        long second = Long.MAX_VALUE;
        for (int i = 1; i < counted.length; i++) {
            second = Math.min(second, Math.max(counted[i], counted[leader]));
            leader = counted[i] < counted[leader] ? i : leader;
        }
        if ((double) (second - counted[leader]) * boundary.logRatio() < -Math.log(boundary.epsilon()) - 1e-9) {
            return -1;
        }
        long fewest = counted[leader];
        int[] leads = Arrays.stream(counted)
                .sorted()
                .skip(1)
                .mapToInt(c -> (int) Math.min(c - fewest, Integer.MAX_VALUE))
                .toArray();
        return boundary.stops(leads) ? leader : -1;
    }

    private double stopAtEqualLife(double span) {
        while (!uncounted.isEmpty()) {
            double life = uncounted.element().at;
            double wait = 0;
            for (int i = 0; i < lives.length; i++) {
                double missing = life - lives[i];
                wait = missing > StoppingBoundary.TOLERANCE * life
                        ? Math.max(wait, missing / (double) mature[i])
                        : wait;
            }
            if (wait > 0 && wait >= span) {
                break;
            }
            boolean exhausted = false;
            while (!uncounted.isEmpty() && uncounted.element().at <= life * (1 + StoppingBoundary.TOLERANCE)) {
                Event event = uncounted.remove();
                counted[event.group] += event.units;
                exhausted |= !race.replaces()
                        && counted[event.group]
                                == race.entrants().get(event.group).units();
            }
            winner = leader();
            if (winner >= 0 || exhausted) {
                return wait;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
