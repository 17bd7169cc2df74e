package org.seqbayes.selection.experiment;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;

/** Sets up an experiment. By default it has no data, unit costs, single tests, and no end. */
public final class Bench {
    private final List<Belief> priors;
    private Sample[] logged;
    private double[] costs;
    private int[] awaited;
    private int sign = 1;
    private double budget = Double.POSITIVE_INFINITY;
    private int batch = 1;
    private double censorAt = Double.POSITIVE_INFINITY;
    private double indifference;
    private StoppingRule stop = StoppingRule.NONE;

    private Bench(List<Belief> priors) {
        this.priors = priors;
        logged = Collections.nCopies(priors.size(), Sample.NONE).toArray(Sample[]::new);
        costs = priors.stream().mapToDouble(prior -> 1).toArray();
        awaited = new int[priors.size()];
    }

    public static Bench of(Belief... priors) {
        return new Bench(List.of(priors));
    }

    public static Bench alike(int groups, Belief prior) {
        return new Bench(Collections.nCopies(groups, prior));
    }

    public Bench logged(Sample... samples) {
        logged = samples;
        return this;
    }

    public Bench costs(double... each) {
        costs = each;
        return this;
    }

    public Bench awaited(int... each) {
        awaited = each;
        return this;
    }

    public Bench sign(int value) {
        sign = value;
        return this;
    }

    public Bench budget(double value) {
        budget = value;
        return this;
    }

    public Bench batch(int value) {
        batch = value;
        return this;
    }

    public Bench censorAt(double value) {
        censorAt = value;
        return this;
    }

    public Bench indifference(double value) {
        indifference = value;
        return this;
    }

    public Bench stop(StoppingRule rule) {
        stop = rule;
        return this;
    }

    public Protocol protocol() {
        List<Contender> groups = IntStream.range(0, priors.size())
                .mapToObj(i -> new Contender("g" + i, priors.get(i), logged[i], logged[i].size(), awaited[i], costs[i]))
                .toList();
        return new Protocol(groups, sign, budget, batch, censorAt, indifference, stop);
    }

    public Experiment start() {
        return new Experiment(protocol(), Simulation.stream(1, 0));
    }

    /** Returns whether the rule is met at the start. */
    public boolean stops() {
        Experiment start = start();
        return start.protocol.stop().isMet(start);
    }

    /** Tests a group once for each result. */
    public static void test(Experiment experiment, int group, double... results) {
        for (double result : results) {
            experiment.chooseBatch(state -> group, new int[1]);
            experiment.observe(group, result);
        }
    }
}
