package org.seqbayes.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Laws in order, from the most basic. One mistake breaks many laws, so the first that fails on an example takes the
 * blame. All of a contract's properties must see the same examples, or the one to blame might never meet its own.
 */
final class Laws<T> {
    /** What a law needs of an example. The function returns what an example lacks, in words that follow "needs". */
    record Need<E>(Function<E, Optional<String>> lack) {
        Need(String words, Predicate<E> isMet) {
            this(example -> isMet.test(example) ? Optional.empty() : Optional.of(words));
        }

        Need<E> and(Need<E> other) {
            return new Need<>(example -> lack.apply(example).or(() -> other.lack.apply(example)));
        }
    }

    /** A statement that one property checks, on the examples to which it applies. */
    record Law<E>(String property, String statement, Need<E> need, Consumer<E> test) {
        Law(String property, String statement, Consumer<E> test) {
            this(property, statement, new Need<>(example -> Optional.empty()), test);
        }
    }

    /** A failure that another property reports. */
    static final class Consequence extends AssertionError {
        private static final long serialVersionUID = 1;

        Consequence(AssertionError cause) {
            super("Not judged until another law holds. " + cause.getMessage(), cause);
        }
    }

    /** Reports a property that fails as a consequence as skipped. */
    static final class SkipConsequences implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
                throws Throwable {
            PropertyExecutionResult result = property.execute();
            return result.throwable()
                    .filter(Consequence.class::isInstance)
                    .map(failure -> result.mapTo(PropertyExecutionResult.Status.ABORTED, failure))
                    .orElse(result);
        }
    }

    private final List<Law<T>> laws;

    Laws(List<Law<T>> laws) {
        this.laws = List.copyOf(laws);
    }

    /** Checks a property's laws. Each law gets a fresh copy of the example, which describes itself. */
    void check(String property, String subject, Supplier<T> examples) {
        check(property, subject, examples, new Coverage());
    }

    /** Checks a property's laws, and records which of them applied. */
    void check(String property, String subject, Supplier<T> examples, Coverage coverage) {
        for (int i = 0; i < laws.size(); i++) {
            if (laws.get(i).property().equals(property)) {
                Optional<AssertionError> failure = failure(laws.get(i), subject, examples, coverage);
                if (failure.isPresent()) {
                    blameAnother(laws.subList(0, i), subject, examples);
                    throw failure.get();
                }
            }
        }
    }

    private void blameAnother(List<Law<T>> earlier, String subject, Supplier<T> examples) {
        for (Law<T> law : earlier) {
            Optional<AssertionError> failure = failure(law, subject, examples, new Coverage());
            if (failure.isPresent()) {
                throw new Consequence(failure.get());
            }
        }
    }

    private Optional<AssertionError> failure(Law<T> law, String subject, Supplier<T> examples, Coverage coverage) {
        String input = subject;
        try {
            T example = examples.get();
            input += " " + example;
            Optional<String> lack = law.need().lack().apply(example);
            if (lack.isPresent()) {
                coverage.lacked(lack.get());
            } else {
                coverage.applied();
                law.test().accept(example);
            }
            return Optional.empty();
        } catch (AssertionError | RuntimeException e) {
            return Optional.of(
                    new AssertionError("Law broken: " + law.statement() + ". For " + input + ": " + e.getMessage(), e));
        }
    }
}
