package org.seqbayes.validation;

import java.util.List;
import net.jqwik.api.Group;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Priors;

@SuppressWarnings("ClassCanBeStatic") // jqwik finds only groups that are inner classes.
class BuiltInFamiliesTest {
    @Group
    class Beta extends FamilyContract {
        Beta() {
            super(Priors.family("beta"), List.of(0.7, 0.7), List.of(200.0, 200.0));
        }
    }

    @Group
    class Normal extends FamilyContract {
        Normal() {
            super(Priors.family("normal"), List.of(-20.0, 0.05, 0.1), List.of(100.0, 30.0, 10.0));
        }
    }

    @Group
    class Gamma extends FamilyContract {
        Gamma() {
            super(Priors.family("gamma"), List.of(0.7, 0.3), List.of(60.0, 30.0));
        }
    }

    @Group
    class InverseGamma extends FamilyContract {
        InverseGamma() {
            super(Priors.family("inverse-gamma"), List.of(2.5, 0.001), List.of(80.0, 1e6));
        }
    }

    @Group
    @PropertyDefaults(tries = 10, shrinking = ShrinkingMode.OFF)
    class NormalGamma extends FamilyContract {
        NormalGamma() {
            super(Priors.family("normal-gamma"), List.of(-20.0, 0.3, 2.5, 0.1), List.of(100.0, 30.0, 40.0, 50.0));
        }
    }

    @Group
    @PropertyDefaults(tries = 5, shrinking = ShrinkingMode.OFF)
    class BetaMixture extends FamilyContract {
        BetaMixture() {
            super(
                    Priors.parse("0.8*beta:9,2+0.2*beta:1,1").family(),
                    List.of(0.8, 8.0, 2.0, 0.2, 1.0, 1.0),
                    List.of(0.8, 95.0, 10.0, 0.2, 3.0, 3.0));
        }
    }

    @Group
    class ExponentialLives extends LifetimeModelContract {
        ExponentialLives() {
            super(LifetimeModel.exponential(), 0.001, 1e7);
        }
    }

    @Group
    class WeibullLives extends LifetimeModelContract {
        WeibullLives() {
            super(LifetimeModel.weibull(2.5), 0.001, 1e7);
        }
    }

    @Group
    class EarlyWeibullLives extends LifetimeModelContract {
        EarlyWeibullLives() {
            super(LifetimeModel.weibull(0.5), 0.001, 1e7);
        }
    }

    @Group
    class LognormalLives extends LifetimeModelContract {
        LognormalLives() {
            super(LifetimeModel.lognormal(1.2), 0.001, 1e7);
        }
    }

    @Group
    class GammaLives extends LifetimeModelContract {
        GammaLives() {
            super(LifetimeModel.gamma(3), 0.001, 1e7);
        }
    }

    @Group
    class GammaLivesWithAClock extends LifetimeModelContract {
        GammaLivesWithAClock() {
            super(LifetimeModel.gamma(1), 0.001, 1e7);
        }
    }
}
