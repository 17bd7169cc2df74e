package org.seqbayes.validation;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Property;

/** Runs every property of a contract on a few seeds. */
final class Verdicts {
    private Verdicts() {}

    /** Returns the message of each property that fails on its own account. */
    static List<String> of(Object contract) {
        List<String> failures = new ArrayList<>();
        for (Method property : contract.getClass().getMethods()) {
            try {
                for (long seed = 0; seed < 2 && property.isAnnotationPresent(Property.class); seed++) {
                    property.invoke(contract, seed);
                }
            } catch (InvocationTargetException e) {
                if (!(e.getCause() instanceof Laws.Consequence)) {
                    failures.add(String.valueOf(e.getCause()));
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError(property.getName(), e);
            }
        }
        return failures;
    }
}
