package org.seqbayes.validation;

import java.util.List;
import net.jqwik.api.Group;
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
}
