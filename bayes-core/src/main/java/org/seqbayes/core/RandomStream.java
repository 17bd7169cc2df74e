package org.seqbayes.core;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A numbered random stream whose values do not depend on the JDK's version. */
final class RandomStream implements RandomGenerator {
    private final XoRoShiRo128PlusPlus source;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final ZigguratSampler.Exponential exponential;

    RandomStream(long seed, long number) {
        long first = new SplitMix64(seed).nextLong();
        long second = new SplitMix64(first ^ number).nextLong();
        source = new XoRoShiRo128PlusPlus(new SplitMix64(first + second).nextLong(), second);
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
        exponential = ZigguratSampler.Exponential.of(source);
    }

    @Override
    public long nextLong() {
        return source.next();
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextGaussian(double mean, double sd) {
        return mean + sd * gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }
}
