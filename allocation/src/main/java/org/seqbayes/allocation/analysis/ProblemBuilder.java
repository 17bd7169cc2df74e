package org.seqbayes.allocation.analysis;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.structure.StructureParser;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;

/** Makes the problem from a table of components and the options that override it. */
final class ProblemBuilder {
    static final String NOT_PROVEN = "The search for the best fixed design was cut off, so it is not proven best.";

    private final @Nullable Structure system;
    private final Notes notes;
    private final Set<String> names = new LinkedHashSet<>();
    private PerGroup<Belief> priors;
    private PerGroup<Double> costs;

    ProblemBuilder(AllocationOptions options, Notes notes) {
        this.notes = notes;
        system = options.system;
        priors = options.priors;
        costs = options.costs;
        options.components.noting(notes::addAll).forEach(this::add);
        Require.that(
                !priors.isEmpty(),
                "{withPrior} is needed for each component, such as {withPrior A=beta:1,1} {withPrior B=beta:9,1}; or give {withComponents}");
        names.addAll(priors.named().keySet());
    }

    private void add(ComponentRow row) {
        names.add(row.name());
        if (row.prior().isPresent() && !priors.named().containsKey(row.name())) {
            priors = priors.with(row.name(), row.prior().get());
        }
        if (row.cost().isPresent() && !costs.named().containsKey(row.name())) {
            costs = costs.with(row.name(), row.cost().getAsDouble());
        }
    }

    Map<String, Sample> read(StatisticSource log) {
        return log.samples(priors.values(), priors::get).noting(notes::addAll);
    }

    /** Returns the problem of every component that the options or a log name. */
    Problem build(Collection<String> logged, double budget) {
        if (system != null) {
            names.addAll(system.components());
        }
        names.addAll(logged);
        Require.that(
                !names.isEmpty(), "the components need names: give {withPrior NAME=SPEC} for each, or {withSystem}");
        costs.within(names);
        List<Component> components = names.stream()
                .map(name ->
                        new Component(name, priors.get(name), costs.find(name).orElse(1.0)))
                .toList();
        Problem series = Problem.of(components, budget);
        Problem problem = system == null ? series : series.withStructure(system);

        notes.priors(priors.forAll(names));
        if (components.stream().allMatch(component -> component.prior() instanceof PassFailBelief)) {
            notes.assume(Note.Kind.MODEL, "Components are independent, and the system is %s.", problem.structure());
        } else {
            notes.assume(Note.Kind.MODEL, "Components are independent, and the product of their means is estimated.");
        }
        if (system == null && names.size() > 1 && names.stream().anyMatch("system"::equalsIgnoreCase)) {
            notes.warn(
                    Note.Kind.DATA,
                    "'System' is counted as one more component in series; if its rows test the whole system, give {withExclude System}.");
        }
        if (system != null) {
            warnOfRepeatedNames(system);
        }
        return problem;
    }

    /** A name in several gates is a shared part. Twice in one gate, it was most likely meant as several units. */
    private void warnOfRepeatedNames(Structure structure) {
        // A structure keeps its tree out of the API, so the tree is read back from its text.
        List<String> repeated = StructureParser.parse(structure.toString()).repeatedInOneGate();
        if (!repeated.isEmpty()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "In {withSystem}, %s %s more than once in one gate. A repeated name is one physical part, which works or fails everywhere at once. For separate units, give each its own name, such as '%s 1' and '%s 2'.",
                    Words.and(repeated),
                    repeated.size() == 1 ? "stands" : "each stand",
                    repeated.get(0),
                    repeated.get(0));
        }
    }
}
