package org.seqbayes.core;

import java.util.List;
import java.util.function.BiFunction;

/** A plug-in's belief that borrows another's arithmetic, with a twist to its update, and so has to earn every capability. */
record AddedBelief(Belief base, BiFunction<Belief, Statistic, Belief> rule) implements Belief, Family {
    static Belief like(Belief base) {
        return new AddedBelief(base, Belief::update);
    }

    @Override
    public String name() {
        return "added";
    }

    @Override
    public List<String> parameterNames() {
        return base.family().parameterNames();
    }

    @Override
    public Belief prior(double... parameters) {
        return new AddedBelief(base.family().prior(parameters), rule);
    }

    @Override
    public Family family() {
        return this;
    }

    @Override
    public List<Double> parameters() {
        return base.parameters();
    }

    @Override
    public double weight() {
        return base.weight();
    }

    @Override
    public Belief update(Statistic data) {
        return new AddedBelief(rule.apply(base, data), rule);
    }

    @Override
    public Distribution distribution() {
        return base.distribution();
    }

    @Override
    public Distribution sampling(double mean, double size) {
        return base.sampling(mean, size);
    }
}
