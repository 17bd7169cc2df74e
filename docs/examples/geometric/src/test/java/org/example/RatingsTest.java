package org.example;

import java.util.List;
import org.seqbayes.validation.FamilyContract;

class RatingsTest extends FamilyContract {
    RatingsTest() {
        super(new Ratings(), List.of(1.0, 1.0, 1.0), List.of(20.0, 20.0, 20.0));
    }
}
