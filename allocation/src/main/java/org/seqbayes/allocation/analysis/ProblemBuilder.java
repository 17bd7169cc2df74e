package org.seqbayes.allocation.analysis;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.levels.LevelCheck;
import org.seqbayes.allocation.levels.LevelCheck.Conflict;
import org.seqbayes.allocation.levels.Part;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.structure.BlockDiagram;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PartLives;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.Words;

/** Makes what the engines work on from a {@link StatedSystem}, and says what is assumed. */
final class ProblemBuilder {
    static final String NOT_PROVEN = "The search for the best fixed design was cut off, so it is not proven best.";

    private final StatedSystem system;

    ProblemBuilder(StatedSystem system) {
        this.system = system;
    }

    /** Returns the problem of {@linkplain StatedSystem#hasPlainParts plain parts}. */
    Problem problem(double budget) {
        List<Component> components = system.parts.stream()
                .map(name -> new Component(name, system.prior(name), system.cost(system.diagram.node(name))))
                .toList();
        Problem series = Problem.of(components, budget);
        return system.options.system == null
                ? series
                : series.withStructure(Structure.parse(system.structure.toString()));
    }

    /** Returns plain parts after their own results. */
    State state(double budget) {
        State state = problem(budget).start();
        for (Map.Entry<String, Sample> entry : system.log.entrySet()) {
            state = system.isGate(entry.getKey()) ? state : state.observeAll(entry.getKey(), entry.getValue());
        }
        return state;
    }

    /** Returns the system before any pass/fail trial. Each part must be pass/fail, or have lifetimes and a mission. */
    SystemState beforeTrials(double budget) {
        List<Part> parts = system.parts.stream().map(this::part).toList();
        Require.unused(
                "withMission",
                parts.stream().allMatch(Part::isPassFail) ? system.options.mission : null,
                "without a part that has lifetimes");
        return stateOf(parts, budget);
    }

    /** Returns the system before any result at all. Lifetimes may have had no prior, so a part that has some counts as perfect. */
    SystemState beforeResults(double budget) {
        return stateOf(
                system.parts.stream()
                        .map(name -> hasLifetimes(name) ? Part.perfect() : part(name))
                        .toList(),
                budget);
    }

    private boolean hasLifetimes(String part) {
        PartLives.AtMission lives = system.lives.get(part);
        return lives != null
                ? lives.units() > 0
                : !system.logIsOfTrials && system.lifePrior(part).isPresent() && system.log.containsKey(part);
    }

    private SystemState stateOf(List<Part> parts, double budget) {
        BlockDiagram diagram = system.diagram;
        return new SystemState(
                diagram,
                parts,
                IntStream.range(0, diagram.size()).mapToDouble(system::cost).toArray(),
                budget);
    }

    /** Returns the system after all its results. */
    SystemState levels(double budget) {
        BlockDiagram diagram = system.diagram;
        SystemState state = beforeTrials(budget);
        for (Map.Entry<String, Sample> entry : system.log.entrySet()) {
            int node = diagram.node(entry.getKey());
            Statistic seen = entry.getValue().statistic();
            if (system.logIsOfTrials || state.isPassFail(node)) {
                String trials = "the trials of '" + entry.getKey().replace("{", "{{") + "'";
                state = state.after(node, (long) Require.whole(trials, seen.total()), (long)
                        Require.whole(trials, seen.size() - seen.total()));
            } else {
                state = state.charged(node, seen.size());
            }
        }
        return state;
    }

    /** Returns a part before any pass/fail trials, but after any lifetimes. */
    private Part part(String name) {
        PartLives.AtMission lives = system.lives.get(name);
        if (lives != null) {
            return Part.ofLives(name, lives.logLogScale());
        }
        Belief prior = system.prior(name);
        if (prior instanceof PassFailBelief trials) {
            return Part.of(trials);
        }
        Require.that(
                system.lifePrior(name).isPresent(),
                "a system's reliability needs a beta prior for each component, or lifetimes and {withMission}, but '%s' has %s",
                name,
                Priors.describe(prior));
        Capability.EXPONENTIAL_LIFETIMES.require(prior, "a reliability at a mission time");
        double mission =
                Require.given("withMission", system.options.mission, "to give a part with lifetimes a reliability");
        Sample seen = system.logIsOfTrials ? Sample.NONE : system.log.getOrDefault(name, Sample.NONE);
        return Part.ofMeanLife(name, prior.observeAll(seen).distribution(), mission);
    }

    /** States the priors and the model. */
    void explain(Notes notes) {
        Map<String, Belief> priors = system.priors();
        if (!priors.isEmpty()) {
            notes.priors(priors);
        }
        List<String> withLives = priors.keySet().stream()
                .filter(part -> system.lifePrior(part).isPresent())
                .toList();
        if (system.options.mission != null || priors.values().stream().allMatch(PassFailBelief.class::isInstance)) {
            notes.assume(Note.Kind.MODEL, "Components are independent, and the system is %s.", system.structure);
        } else {
            notes.assume(Note.Kind.MODEL, "Components are independent, and the product of their means is estimated.");
            if (!withLives.isEmpty() && priors.values().stream().anyMatch(PassFailBelief.class::isInstance)) {
                notes.warn(
                        Note.Kind.MODEL,
                        "A mean life times a probability is no reliability. With {withMission}, %s would enter by the reliability at that time.",
                        Words.and(withLives));
            }
        }
        if (system.structure.hasCopies()) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Copies are separate units that fail independently, with one unknown reliability.");
        }
        if (system.options.mission != null) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Reliabilities are at a mission time of %s, which a pass/fail test must last. A test of a part with lifetimes is one unit, run until it fails.%s",
                    system.options.mission,
                    withLives.isEmpty() ? "" : " The lives of " + Words.and(withLives) + " are exponential.");
        }
    }

    /** Warns of the parts whose results contradict their priors or their lifetimes, and returns the ways in which they do. */
    Set<Conflict> checkParts(Simulation simulation, Notes notes) {
        Set<Conflict> found = EnumSet.noneOf(Conflict.class);
        if (system.lives.values().stream().anyMatch(PartLives.AtMission::mayOverstate)) {
            found.add(Conflict.WORSE);
        }
        if (system.lives.values().stream().anyMatch(PartLives.AtMission::mayUnderstate)) {
            found.add(Conflict.BETTER);
        }
        Map<String, Belief> priors = system.priors();
        Map<String, Statistic> seen = new LinkedHashMap<>();
        double level = Check.LEVEL / system.parts.size();
        for (String part : system.parts) {
            Statistic data = system.log.getOrDefault(part, Sample.NONE).statistic();
            if (system.logIsOfTrials && data.size() > 0 && !(priors.get(part) instanceof PassFailBelief)) {
                LevelCheck.of(beforeTrials(0), system.diagram.node(part), data, level, simulation, notes)
                        .ifPresent(found::add);
            } else if (priors.containsKey(part)) {
                seen.put(part, data);
            }
        }
        PriorCheck.warn(notes, seen, (part, data) -> {
            Belief prior = system.prior(part);
            double surprise = PriorCheck.surprise(prior, data);
            if (surprise < Check.LEVEL / seen.size()) {
                found.add(data.total() < data.size() * prior.mean() ? Conflict.WORSE : Conflict.BETTER);
            }
            return surprise;
        });
        return found;
    }
}
