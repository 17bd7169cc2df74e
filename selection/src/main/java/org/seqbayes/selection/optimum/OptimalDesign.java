package org.seqbayes.selection.optimum;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.FirstTests;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.StoppingRule;

/** The design with the least expected loss, plus the price of its tests if they have one, for a few pass/fail groups. */
public final class OptimalDesign implements Design {
    private final String name;
    private final BackwardInduction optimum;
    private final Supplier<Optional<Performance>> exact;

    private OptimalDesign(String name, Experiment start, PassFailProblem problem, Simulation settings) {
        this.name = name;
        optimum = new BackwardInduction(problem, settings);
        Experiment asFound = new Experiment(start, start.random());
        exact = Suppliers.memoize(() -> new ForwardPass(optimum).performance(asFound));
    }

    /** Returns the design that is solved when it is prepared, and refuses at once if it cannot be. */
    public static Design unsolved() {
        return new Unsolved();
    }

    /** Returns the optimum under another design's name, if it applies and takes seconds. That depends on the problem alone, never on the machine. */
    public static Optional<Design> ifQuick(String name, Experiment start, Simulation settings) {
        if (!applies(start)) {
            return Optional.empty();
        }
        PassFailProblem problem =
                new PassFailProblem(start, start.protocol.stop().price());
        if (!problem.isQuick()) {
            return Optional.empty();
        }
        Require.that(
                problem.fitsHeap(),
                "the %s design needs a Java heap of %s MB here, but has %s MB; raise it with Java's option -Xmx",
                name,
                Math.ceil(2 * problem.bytes() / 1e6),
                Runtime.getRuntime().maxMemory() / 1_000_000);
        return Optional.of(new OptimalDesign(name, start, problem, settings));
    }

    /** Returns whether the optimum applies to a start, whatever the work. */
    public static boolean applies(Experiment start) {
        return PassFailProblem.obstacle(start.protocol, start).isEmpty();
    }

    /** Under extreme priors there are no exact figures. */
    @Override
    public Optional<Performance> exactPerformance() {
        return exact.get();
    }

    /** Where tests have a price, the optimum decides its own stop. */
    @Override
    public StoppingRule stopUnder(StoppingRule stated) {
        return stated.price() > 0 ? experiment -> !experiment.isExhausted() && next(experiment) == STOP : stated;
    }

    @Override
    public int next(Experiment state) {
        int first = FirstTests.next(state, 0);
        return first == STOP ? optimum.move(state) : first;
    }

    @Override
    public String name() {
        return name;
    }

    private record Unsolved() implements Design {
        @Override
        public int next(Experiment state) {
            return prepare(state, Simulation.of(2)).next(state);
        }

        @Override
        public String name() {
            return "optimal";
        }

        @Override
        public Design prepare(Experiment start, Simulation settings) {
            Protocol protocol = start.protocol;
            Optional<String> obstacle = PassFailProblem.obstacle(protocol, start);
            if (obstacle.isPresent()) {
                throw Require.refusal(
                        "{withDesign optimal} needs " + obstacle.get() + "; {withDesign adaptive} has no such limit");
            }
            PassFailProblem problem = new PassFailProblem(start, protocol.stop().price());
            Require.that(
                    problem.work() <= PassFailProblem.MAX_WORK,
                    "{withDesign optimal} is beyond reach for %s groups and a budget of %s; give a smaller {withBudget}, or use {withDesign adaptive}",
                    start.groups(),
                    protocol.budget());
            Require.that(
                    problem.fitsHeap(),
                    "{withDesign optimal} needs a Java heap of %s MB here, but has %s MB; give a smaller {withBudget}, or use {withDesign adaptive}",
                    Math.ceil(2 * problem.bytes() / 1e6),
                    Runtime.getRuntime().maxMemory() / 1_000_000);
            return new OptimalDesign(name(), start, problem, settings);
        }
    }

    /** Says in what sense it is the best. */
    @Override
    public void explain(Experiment start, Notes notes) {
        notes.assume(
                Note.Kind.METHOD,
                "The %s design is solved by backward induction: on average over the priors, no design has a smaller expected loss%s.%s",
                name,
                optimum.problem.price > 0 ? " plus price" : "",
                start.protocol.mayHoldItsStop()
                        ? " It departs from that solution to test a group whose place only a vague prior decides."
                        : "");
    }
}
