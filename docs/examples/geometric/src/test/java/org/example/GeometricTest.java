package org.example;

import java.util.List;
import org.seqbayes.validation.FamilyContract;

class GeometricTest extends FamilyContract {
    GeometricTest() {
        super(new Geometric(), List.of(1.0, 3.0), List.of(40.0, 40.0));
    }
}
