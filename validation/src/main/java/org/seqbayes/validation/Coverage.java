package org.seqbayes.validation;

import java.util.Optional;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;

/** Records whether a property checked anything, so that one whose laws never applied does not pass for a success. */
final class Coverage {
    /** Reports a property that checked nothing as skipped, with the reason. */
    static final class SkipUnchecked implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
                throws Throwable {
            PropertyExecutionResult result = property.execute();
            if (result.status() != PropertyExecutionResult.Status.SUCCESSFUL
                    || !(context.testInstance() instanceof FamilyContract contract)) {
                return result;
            }
            return contract.coverage
                    .reasonToSkip()
                    .map(reason -> result.mapTo(PropertyExecutionResult.Status.ABORTED, new NotApplicable(reason)))
                    .orElse(result);
        }
    }

    /** Carries the reason to the test report. It is no fault, and so has no stack trace. */
    private static final class NotApplicable extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotApplicable(String reason) {
            super(reason, null, false, false);
        }
    }

    private boolean anyApplied;
    private @Nullable String firstLack;

    void applied() {
        anyApplied = true;
    }

    void lacked(String need) {
        if (firstLack == null) {
            firstLack = need;
        }
    }

    /** Returns why nothing was checked, if that is so. */
    Optional<String> reasonToSkip() {
        return anyApplied || firstLack == null
                ? Optional.empty()
                : Optional.of("Not checked, since it needs " + firstLack + ".");
    }
}
