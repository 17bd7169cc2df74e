package org.seqbayes.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Priors;

class PriorTest {
    /** A plug-in that takes the name of a built-in density. */
    public static final class PlugIn implements Family {
        @Override
        public String name() {
            return "lognormal";
        }

        @Override
        public List<String> parameterNames() {
            return List.of("shape", "rate");
        }

        @Override
        public Belief prior(double... parameters) {
            return Priors.gamma(parameters[0], parameters[1]);
        }
    }

    @Test
    void aRegisteredFamilyComesBeforeADensity(@TempDir Path directory) throws IOException {
        Path services = Files.createDirectories(directory.resolve("META-INF/services"));
        Files.writeString(services.resolve(Family.class.getName()), PlugIn.class.getName());
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()}, usual)) {
            thread.setContextClassLoader(loader);
            assertThat(Prior.parse("LogNormal:2,3").belief()).contains(Priors.gamma(2, 3));
        } finally {
            thread.setContextClassLoader(usual);
        }
        assertThat(Prior.parse("lognormal:2,3").belief()).isEmpty();
    }

    @Test
    void densitiesHaveTheStatedParameters() {
        assertThat(mean("lognormal:100,0.5")).isCloseTo(100 * Math.exp(0.125), within(1e-9));
        Distribution uniform = Prior.parse("uniform:10,40").density().orElseThrow();
        assertThat(uniform).isEqualTo(Prior.parse("uniform:10,40").density().orElseThrow());
        assertThat(new double[] {
                    uniform.lowest(),
                    uniform.highest(),
                    uniform.variance(),
                    uniform.density(16),
                    uniform.cdf(16),
                    uniform.survival(16),
                    uniform.quantile(0.2),
                    uniform.upperQuantile(0.2)
                })
                .containsExactly(new double[] {10, 40, 75, 1.0 / 30, 0.2, 0.8, 16, 34}, within(1e-9));
        assertThat(mean("uniform:0,30")).isCloseTo(15, within(1e-9));
        assertThat(mean("log-uniform:1,100")).isCloseTo(99 / Math.log(100), within(1e-9));
    }

    private static double mean(String spec) {
        return Prior.parse(spec).density().orElseThrow().mean();
    }

    @Test
    void onlyInverseGammaIsConjugateForLifetimes() {
        assertThat(Prior.parse("inverse-gamma:2,5").lifetimeBelief()).isEqualTo(Priors.inverseGamma(2, 5));
        assertThat(Prior.parse("beta:1,1").isForLifetimes()).isFalse();
        assertThat(Prior.parse("uniform:1,2").isForLifetimes()).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Prior.parse("uniform:1,2").lifetimeBelief())
                .withMessageContaining("withPrior");
    }

    @Test
    void aRefusalQuotesTheText() {
        for (String spec : List.of(
                "lognormal:1",
                "lognormal:0,1",
                "lognormal:1,0",
                "uniform:2,2",
                "uniform:-1,2",
                "log-uniform:0,2",
                "uniform:{a},2")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Prior.parse(spec))
                    .withMessageContaining(spec);
        }
    }

    @Test
    void priorsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(Prior.parse("beta:1,1"), Prior.parse("beta:1,1"))
                .addEqualityGroup(Prior.parse("uniform:1,2"), Prior.parse("uniform:1,2"))
                .addEqualityGroup(Prior.parse("log-uniform:1,2"), Prior.parse("log-uniform:1,2"))
                .testEquals();
        assertThat(Prior.parse("beta:1,1").toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(Prior.parse("uniform:1,2").toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(Prior.parse("log-uniform:1,2").toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}
