package org.seqbayes.allocation.analysis;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.structure.BlockDiagram;
import org.seqbayes.allocation.structure.Gate;
import org.seqbayes.allocation.structure.StructureParser;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.PartLives;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;

/** What the options, a table of components and a log say of a system: which names are parts, and the prior, cost and results of each node. */
final class StatedSystem {
    static final Message NOTHING_TO_TEST = Message.of(
            "Nothing can be tested: every part is {withUntestable}, and neither an assembly nor the system has a {withCost}");

    private static final Belief UNIFORM = Priors.beta(1, 1);

    final AllocationOptions options;
    final List<String> parts;
    final BlockDiagram diagram;
    final Gate structure;
    final Map<String, PartLives.AtMission> lives;

    /** The results of parts and of gates, by name. */
    final Map<String, Sample> log;

    /** Whether the log holds pass/fail trials alone, even of parts that have a prior on their lives. */
    final boolean logIsOfTrials;

    private final Set<String> names = new LinkedHashSet<>();

    /** The parts that have lifetimes of their own. */
    private final Set<String> tested;

    private final Optional<Gate> stated;
    private final Set<String> assemblies;
    private PerGroup<Prior> priors;
    private PerGroup<Double> costs;

    StatedSystem(AllocationOptions options, StatisticSource source, Notes notes) {
        this.options = options;
        priors = options.priors;
        costs = options.costs;
        // A structure keeps its tree out of the API, so the tree is read back from its text.
        stated = Optional.ofNullable(options.system).map(system -> StructureParser.parse(system.toString()));
        assemblies = Set.copyOf(stated.map(Gate::assemblies).orElse(List.of()));
        options.components.noting(notes::addAll).forEach(this::add);
        Require.that(
                !priors.isEmpty() || options.lives != null,
                "{withPrior} is needed for each component, such as {withPrior A=beta:1,1} {withPrior B=beta:9,1}; or give {withComponents}");
        names.addAll(priors.named().keySet());
        tested = options.lives == null ? Set.of() : options.lives.parts();
        Optional<Gate> read = stated.map(tree -> tree.among(Sets.union(names, tested)));
        read.ifPresent(tree -> names.addAll(tree.components()));
        names.addAll(tested);
        names.addAll(options.untestable);
        names.forEach(name -> Require.that(
                !assemblies.contains(name),
                "'%s' is an assembly in {withSystem}, so it cannot also be a part with a prior, lifetimes or {withUntestable}",
                name));
        logIsOfTrials = options.mission != null
                && source.usualPrior().filter(PassFailBelief.class::isInstance).isPresent();
        log = source.samples(kinds(), this::checker).noting(notes::addAll);
        // A source in memory does not ask for the priors.
        log.keySet().forEach(this::checker);
        log.keySet().stream().filter(name -> !isGate(name) || isAlone(name)).forEach(names::add);
        Require.that(
                !names.isEmpty(), "the components need names: give {withPrior NAME=SPEC} for each, or {withSystem}");
        Require.within("the number of components", names.size(), 1, Problem.MAX_COMPONENTS);
        parts = List.copyOf(names);
        lives = options.lives == null
                ? Map.of()
                : options.lives
                        .atMission(
                                Require.given("withMission", options.mission, "with lifetimes of parts"),
                                parts.stream().filter(this::followsModel).toList(),
                                this::lifePrior)
                        .noting(notes::addAll);
        structure = read.orElseGet(() ->
                Gate.atLeast(parts.size(), parts.stream().map(Gate::component).toList()));
        checkNames();
        diagram = new BlockDiagram(structure, parts);
        Require.that(
                gatesWithCosts().stream().map(diagram::node).distinct().count()
                        == gatesWithCosts().size(),
                "{withCost} is given twice for the whole system, under two of its names");
        warnOfRepeatedNames(notes);
        noteIdlePriors(notes);
        if (stated.isEmpty() && parts.size() > 1 && parts.stream().anyMatch(StatedSystem::isWhole)) {
            notes.warn(
                    Note.Kind.DATA,
                    "'System' has a prior of its own, so it is counted as one more component in series. If its rows test the whole system, give it none.");
        }
    }

    /** A row with no prior of its own may only give a gate its cost. */
    private void add(ComponentRow row) {
        if (row.prior().isPresent() || !(assemblies.contains(row.name()) || isWhole(row.name()))) {
            names.add(row.name());
        }
        if (row.prior().isPresent() && !priors.named().containsKey(row.name())) {
            priors = priors.with(row.name(), Prior.of(row.prior().get()));
        }
        if (row.cost().isPresent() && !costs.named().containsKey(row.name())) {
            costs = costs.with(row.name(), row.cost().getAsDouble());
        }
    }

    private static boolean isWhole(String name) {
        return BlockDiagram.WHOLE.equalsIgnoreCase(name);
    }

    /** Returns whether a name stands for an assembly, or for the whole system. */
    boolean isGate(String name) {
        return assemblies.contains(name) || (isWhole(name) && names.stream().noneMatch(StatedSystem::isWhole));
    }

    /** A system of which no part is known is its own only part. */
    private boolean isAlone(String name) {
        return names.isEmpty() && log.keySet().equals(Set.of(name));
    }

    /** Returns whether a part follows the model of the lifetimes: it has some, or a prior on its life. */
    private boolean followsModel(String part) {
        boolean onLife = priors.find(part)
                .filter(prior -> !prior.percentilesOfLife().isEmpty())
                .isPresent();
        return tested.contains(part) || (options.lives != null && onLife);
    }

    /** Returns the priors that say which kinds of data the log may hold. */
    private List<Belief> kinds() {
        List<Belief> kinds = priors.values().stream()
                .filter(prior -> prior.density().isEmpty())
                .map(Prior::conjugateBelief)
                .toList();
        return logIsOfTrials || kinds.isEmpty() ? List.of(UNIFORM) : kinds;
    }

    /** Returns the prior that checks the log's rows of one name. */
    private Belief checker(String name) {
        Require.that(
                !options.untestable.contains(name),
                "'%s' has results, but {withUntestable} says that it cannot be tested",
                name);
        if (isGate(name) && !(names.isEmpty() && priors.general().isPresent())) {
            return UNIFORM;
        }
        Require.that(
                stated.isEmpty() || names.contains(name),
                "{withSystem} has no part or assembly named '%s'; its names are %s",
                name,
                Words.and(Stream.concat(names.stream(), assemblies.stream().sorted())
                        .toList()));
        if (followsModel(name) || (logIsOfTrials && lifePrior(name).isPresent())) {
            Require.that(
                    logIsOfTrials,
                    "the lifetimes of part '%s' belong in {withLives}, so the log can hold only pass/fail trials of it",
                    name);
            return UNIFORM;
        }
        return prior(name);
    }

    private void checkNames() {
        structure.sharedWithCopies().ifPresent(name -> {
            throw Require.refusal(
                    "in {withSystem}, '%s' stands both within a copied assembly and outside it. If all share one part, write the copies out; if each has its own, write '1*%s' within",
                    name, name);
        });
        Set<String> used = Set.copyOf(structure.components());
        parts.forEach(name -> Require.that(used.contains(name), "{system} leaves out component '%s'", name));
        structure.nodes().stream()
                .filter(node -> !node.isComponent() && isWhole(node.name))
                .forEach(node -> Require.that(
                        node.equals(structure),
                        "{withSystem} gives an assembly the name '%s', which is that of the whole",
                        node.name));
        costs.within(
                Stream.concat(parts.stream(), costs.named().keySet().stream().filter(this::isGate))
                        .toList());
        options.untestable.forEach(name -> Require.that(
                !options.costs.named().containsKey(name),
                "'%s' has a {withCost}, but {withUntestable} says that it cannot be tested",
                name));
    }

    /** A name in several gates is a shared part. Twice in one gate, it was most likely meant as several units. */
    private void warnOfRepeatedNames(Notes notes) {
        List<String> repeated = structure.repeatedInOneGate();
        if (!repeated.isEmpty()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "In {withSystem}, %s %s more than once in one gate. A repeated name is one physical part, which works or fails everywhere at once. For separate units of one type write '2*%s', or give each its own name.",
                    Words.and(repeated),
                    repeated.size() == 1 ? "stands" : "each stand",
                    repeated.get(0));
        }
    }

    private void noteIdlePriors(Notes notes) {
        tested.stream()
                .filter(part ->
                        priors.named().containsKey(part) && lifePrior(part).isEmpty())
                .forEach(part -> notes.warn(
                        Note.Kind.PRIOR,
                        "Part '%s' has lifetimes, so its prior, %s, is not used. Give it one on its life, with {withLifePrior}.",
                        part,
                        priors.get(part)));
        if (priors.general().isPresent() && priors.named().keySet().containsAll(parts)) {
            notes.assume(Note.Kind.PRIOR, "Every part has a prior of its own, so the common prior has no effect.");
        }
    }

    Belief prior(String part) {
        return priors.get(part).conjugateBelief();
    }

    /** Returns the priors of the parts that have no lifetimes of their own, in order. */
    Map<String, Belief> priors() {
        return Maps.toMap(Iterables.filter(parts, part -> !lives.containsKey(part)), this::prior);
    }

    /** Returns a part's prior, if it has one and that is on a mean life. */
    Optional<Prior> lifePrior(String part) {
        return priors.find(part).filter(Prior::isForLifetimes);
    }

    /** Returns the parts that may be tested, and whose tests are valued only roughly since their hazards are not proportional. */
    List<String> roughlyValued() {
        return lives.entrySet().stream()
                .filter(part -> !part.getValue().isProportional() && !options.untestable.contains(part.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the cost of one test of a node. A gate that has none of its own has that of any test. */
    double cost(int node) {
        String name = gatesWithCosts().stream()
                .filter(gate -> diagram.node(gate) == node)
                .findFirst()
                .orElse(diagram.name(node));
        return Require.positive(
                "cost of component '" + name.replace("{", "{{") + "'",
                costs.find(name).orElse(1.0));
    }

    private List<String> gatesWithCosts() {
        return costs.named().keySet().stream().filter(this::isGate).toList();
    }

    /** Returns the nodes that may be tested: the parts that can be, and the gates that have a cost of their own. */
    List<Integer> candidates() {
        return Stream.concat(
                        parts.stream().filter(part -> !options.untestable.contains(part)), gatesWithCosts().stream())
                .map(diagram::node)
                .distinct()
                .sorted()
                .toList();
    }

    /** Says why a standard deviation is out of reach, if the parts that lie within no tested node leave more than that on their own. */
    Optional<Message> floorAbove(List<Integer> tested, double targetSd, Moments moments) {
        BitSet shown = new BitSet();
        tested.forEach(node -> shown.or(diagram.within(node)));
        List<Integer> hidden = IntStream.range(0, parts.size())
                .filter(part -> !shown.get(part))
                .boxed()
                .toList();
        double floor = Math.sqrt(hidden.stream().mapToDouble(moments::explained).sum());
        return floor < targetSd
                ? Optional.empty()
                : Optional.of(Message.of(
                        "no test shows %s, which leaves a standard deviation of about %s; give an assembly above, or the system, a {withCost}",
                        Words.and(hidden.stream().map(parts::get).toList()), Numbers.rounded(floor, 2)));
    }

    /** Returns whether the parts make a {@link Problem}: each is one unit, and enters by its mean. */
    boolean hasPlainParts() {
        return !structure.hasCopies() && options.mission == null;
    }

    /** Returns whether it is no more than a {@link Problem}, in which all the parts are tested and nothing else is. */
    boolean isOfPartsAlone() {
        return hasPlainParts()
                && options.untestable.isEmpty()
                && gatesWithCosts().isEmpty()
                && log.keySet().stream().noneMatch(this::isGate);
    }
}
