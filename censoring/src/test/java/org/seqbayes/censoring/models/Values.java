package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Assertions on the numbers and values of the engine. */
final class Values {
    private Values() {}

    static void assertRelative(double found, double exact, double share) {
        assertThat(Math.abs(found - exact))
                .as("%s against %s", found, exact)
                .isLessThanOrEqualTo(share * Math.abs(exact));
    }

    /** Checks that each value equals its twin, and no other. */
    static void assertDistinctValues(Supplier<List<?>> make) {
        EqualsTester tester = new EqualsTester();
        Iterator<?> twins = make.get().iterator();
        make.get().forEach(value -> tester.addEqualityGroup(value, twins.next()));
        tester.testEquals();
    }
}
