package org.seqbayes.core.model;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.SimulatedLaw;

/** The model of a mixture. Its parts are of one family, so the first answers for how data arise. */
record MixtureModel(Mixture belief) implements BeliefModel {
    private BeliefModel part() {
        return BeliefModel.of(belief.parts().get(0));
    }

    @Override
    public String estimandName() {
        return part().estimandName();
    }

    @Override
    public String worth(double weight, BiFunction<Double, String, String> count) {
        return part().worth(weight, count);
    }

    @Override
    public Optional<Boolean> observesCounts() {
        return part().observesCounts();
    }

    @Override
    public boolean isDerived() {
        return part().isDerived();
    }

    @Override
    public Figure.Accuracy predictionAccuracy() {
        return part().predictionAccuracy();
    }

    @Override
    public double work() {
        return part().work();
    }

    @Override
    public double[] drawParameters(RandomGenerator random) {
        List<Double> shares = belief.shares();
        double left = random.nextDouble();
        int part = 0;
        while (part < shares.size() - 1 && left >= shares.get(part)) {
            left -= shares.get(part++);
        }
        return BeliefModel.of(belief.parts().get(part)).drawParameters(random);
    }

    @Override
    public Distribution law(Estimand estimand) {
        Map<Belief, Distribution> laws =
                Maps.toMap(belief.parts(), part -> BeliefModel.of(part).law(estimand));
        return laws.values().stream().anyMatch(SimulatedLaw.class::isInstance)
                ? simulated(estimand)
                : belief.mix(part -> Objects.requireNonNull(laws.get(part)));
    }

    @Override
    public boolean averageIsLikeliest() {
        return part().averageIsLikeliest();
    }

    @Override
    public Optional<PairedTest> pairedTest() {
        return part().pairedTest();
    }

    @Override
    public void requireEvidence(String procedure) {
        part().requireEvidence(procedure);
    }

    @Override
    public Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
        return part().evidence(prior, posterior, data, squares);
    }
}
