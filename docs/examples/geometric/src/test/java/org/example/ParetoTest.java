package org.example;

import java.util.List;
import org.seqbayes.validation.FamilyContract;

class ParetoTest extends FamilyContract {
    ParetoTest() {
        super(new Pareto(), List.of(2.0, 0.2), List.of(40.0, 2.0));
    }
}
