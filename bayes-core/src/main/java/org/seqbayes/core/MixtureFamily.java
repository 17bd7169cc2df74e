package org.seqbayes.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seqbayes.core.internal.Require;

/** The mixtures of so many parts of one family. */
record MixtureFamily(Family base, int count) implements Family {
    @Override
    public String name() {
        return base.name() + "-mixture";
    }

    @Override
    public String estimandName() {
        return base.estimandName();
    }

    @Override
    public List<String> parameterNames() {
        List<String> names = new ArrayList<>();
        for (int part = 1; part <= count; part++) {
            names.add("share" + part);
            for (String name : base.parameterNames()) {
                names.add(name + part);
            }
        }
        return List.copyOf(names);
    }

    @Override
    public Belief prior(double... parameters) {
        int each = 1 + base.parameterNames().size();
        Require.within("number of parameters", parameters.length, count * each, count * each);
        List<Double> shares = new ArrayList<>();
        List<Belief> parts = new ArrayList<>();
        for (int start = 0; start < parameters.length; start += each) {
            shares.add(parameters[start]);
            parts.add(base.prior(Arrays.copyOfRange(parameters, start + 1, start + each)));
        }
        return Mixture.of(shares, parts);
    }
}
