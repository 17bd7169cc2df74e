package org.example;

import java.util.List;
import org.seqbayes.validation.FamilyContract;

class NormalVarianceTest extends FamilyContract {
    NormalVarianceTest() {
        super(new NormalVariance(), List.of(3.0, 0.01), List.of(40.0, 100.0));
    }
}
