package org.seqbayes.selection.optimum;

import java.util.Optional;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;
import org.seqbayes.selection.steering.Experiment;
import org.seqbayes.selection.steering.FirstTests;
import org.seqbayes.selection.steering.Performance;
import org.seqbayes.selection.steering.Protocol;

/** The design with the least expected loss, plus the price of its tests if they have one, for a few pass/fail groups. */
public final class OptimalDesign implements SelectionDesign {
    private final String name;
    private final BackwardInduction optimum;

    private OptimalDesign(String name, PassFailProblem problem, Simulation settings) {
        this.name = name;
        optimum = new BackwardInduction(problem, settings);
    }

    /** Returns the design that is solved when it is prepared, and refuses at once if it cannot be. */
    public static SelectionDesign of(Protocol protocol) {
        return new Unsolved(protocol);
    }

    /** Returns the optimum under another design's name, if it applies and takes seconds. That depends on the problem alone, never on the machine. */
    public static Optional<SelectionDesign> ifQuick(
            String name, Protocol protocol, SelectionState start, Simulation settings) {
        if (!applies(protocol, start)) {
            return Optional.empty();
        }
        PassFailProblem problem = new PassFailProblem(start, protocol.stop().price());
        if (!problem.isQuick()) {
            return Optional.empty();
        }
        Require.that(
                problem.fitsHeap(),
                "the %s design needs a Java heap of %s MB here, but has %s MB; raise it with Java's option -Xmx",
                name,
                Math.ceil(2 * problem.bytes() / 1e6),
                Runtime.getRuntime().maxMemory() / 1_000_000);
        return Optional.of(new OptimalDesign(name, problem, settings));
    }

    /** Returns whether the optimum applies to a start, whatever the work. */
    public static boolean applies(Protocol protocol, SelectionState start) {
        return PassFailProblem.obstacle(protocol, start).isEmpty();
    }

    /** Returns its exact figures from the start that it was prepared for, with the truth drawn from the beliefs there; empty under extreme priors. */
    public Optional<Performance> performance(Experiment start) {
        return new ForwardPass(optimum).performance(start);
    }

    @Override
    public int next(SelectionState state) {
        int first = FirstTests.next(state, 0);
        return first == STOP ? optimum.move(state) : first;
    }

    @Override
    public String name() {
        return name;
    }

    private record Unsolved(Protocol protocol) implements SelectionDesign {
        @Override
        public int next(SelectionState state) {
            return prepare(state, Simulation.of(2)).next(state);
        }

        @Override
        public String name() {
            return "optimal";
        }

        @Override
        public SelectionDesign prepare(SelectionState start, Simulation settings) {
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
            return new OptimalDesign(name(), problem, settings);
        }
    }

    /** Says in what sense it is the best. */
    public void explain(Protocol protocol, Notes notes) {
        notes.assume(
                Note.Kind.METHOD,
                "The %s design is solved by backward induction: on average over the priors, no design has a smaller expected loss%s.%s",
                name,
                optimum.problem.price > 0 ? " plus price" : "",
                protocol.mayHoldItsStop()
                        ? " It departs from that solution to test a group whose place only a vague prior decides."
                        : "");
    }
}
