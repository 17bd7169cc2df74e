package org.seqbayes.validation;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import net.jqwik.api.Property;

/** Runs the properties of a contract on a few seeds. */
final class Verdicts {
    private Verdicts() {}

    /** Returns the message of each property that fails on its own account. */
    static List<String> of(Object contract) {
        return ofAll(contract, property -> true);
    }

    /** Returns those messages for all but the theorems, which take longest and alone state their tries. */
    static List<String> ofLaws(Object contract) {
        return ofAll(
                contract, property -> property.getAnnotation(Property.class).tries() == Property.TRIES_NOT_SET);
    }

    /** Returns the message of one property, if it fails on its own account. */
    static List<String> of(Object contract, String name) {
        return ofAll(contract, property -> property.getName().equals(name));
    }

    /** Runs one property of a new contract, and returns why it would be reported as skipped. */
    static Optional<String> reasonToSkip(FamilyContract contract, String name) {
        of(contract, name);
        return contract.coverage.reasonToSkip();
    }

    private static List<String> ofAll(Object contract, Predicate<Method> chosen) {
        List<String> failures = new ArrayList<>();
        for (Method property : contract.getClass().getMethods()) {
            boolean wanted = property.isAnnotationPresent(Property.class) && chosen.test(property);
            try {
                for (long seed = 0; seed < 2 && wanted; seed++) {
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
