package org.example;

import java.util.List;
import org.seqbayes.validation.FamilyContract;

class InverseGaussianTest extends FamilyContract {
    InverseGaussianTest() {
        super(new InverseGaussian(), List.of(2.0, 0.2), List.of(40.0, 3.0));
    }
}
