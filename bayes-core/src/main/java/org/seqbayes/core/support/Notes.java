package org.seqbayes.core.support;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.notes.UnitOfTime;

/** Gathers an analysis's notes in order. Templates are filled by {@link Words#message}. */
public final class Notes {
    private final List<Note> notes = new ArrayList<>();

    /** Adds a note that casts no doubt on the answer. */
    public void assume(Note.Kind kind, String template, Object... arguments) {
        notes.add(Note.assumption(kind, Words.message(template, arguments)));
    }

    /** Adds a reason to doubt the answer. */
    public void warn(Note.Kind kind, String template, Object... arguments) {
        notes.add(Note.warning(kind, Words.message(template, arguments)));
    }

    /** Adds notes made elsewhere, such as by a reader. It warns if they are of times in another unit than those so far. */
    public void addAll(List<Note> more) {
        Optional<UnitOfTime> added = UnitOfTime.in(more);
        Optional<UnitOfTime> before = added.isEmpty() ? added : UnitOfTime.in(notes);
        notes.addAll(more);
        if (before.isPresent() && !before.equals(added)) {
            notes.add(Note.refutation(Words.message(
                    "One file's times are in %s and another's in %s, but they are taken as one unit, so the figures may be far off. Convert one of them.",
                    before.get(), added.get())));
        }
    }

    /** Adds notes made elsewhere, each with a subject before it. */
    public void addAbout(String subject, List<Note> more) {
        addAll(more.stream().map(note -> note.about(subject)).toList());
    }

    /** States each group's prior. */
    public void priors(Map<String, ? extends Belief> priors) {
        priorsInWords(Maps.transformValues(priors, Priors::describe));
    }

    /** States each group's prior, given as its text. */
    public void priorsInWords(Map<String, ?> priors) {
        Map<String, List<String>> namesByPrior = new LinkedHashMap<>();
        priors.forEach((name, prior) -> namesByPrior
                .computeIfAbsent(prior.toString(), words -> new ArrayList<>())
                .add(name));
        if (namesByPrior.size() == 1) {
            assume(
                    Note.Kind.PRIOR,
                    "The prior for each is %s.",
                    namesByPrior.keySet().iterator().next());
            return;
        }
        StringJoiner all = new StringJoiner("; ");
        namesByPrior.forEach((prior, names) -> all.add(prior + " for " + Words.and(names)));
        assume(Note.Kind.PRIOR, "The priors are: %s.", all);
    }

    /** States the size and the seed of a simulation. */
    public void simulation(Simulation simulation) {
        assume(
                Note.Kind.SIMULATION,
                "Simulated figures rest on %s replications with seed %s; an error of 0 means only that they all agreed.",
                simulation.replications(),
                simulation.seed());
    }

    /** Returns the notes so far. */
    public List<Note> toList() {
        return List.copyOf(notes);
    }

    /** States a simulation and returns it, if any of these figures rests on it. */
    public Optional<Simulation> simulationBehind(Simulation simulation, Stream<Figure> figures) {
        if (figures.noneMatch(figure -> figure.accuracy() == Figure.Accuracy.SIMULATED)) {
            return Optional.empty();
        }
        simulation(simulation);
        return Optional.of(simulation);
    }

    /** Warns of an option that was given and changes nothing; null or false is not given. The situation may name options. */
    public void ignored(String option, @Nullable Object value, String situation) {
        if (value != null && !value.equals(false)) {
            warn(Note.Kind.PLAN, "%s has no effect %s.", Message.of("{" + option + "}"), Message.of(situation));
        }
    }

    /** Refuses a result that has a warning among these notes. */
    public static void requireNoWarning(List<Note> notes) {
        notes.stream()
                .filter(Note::isWarning)
                .map(Note::message)
                .reduce((first, second) -> Message.of("%s %s", first, second))
                .ifPresent(all -> {
                    throw new Refusal(Message.of("{strict} allows no warning, and the result has: %s", all));
                });
    }

    /** States what each prior, or each part of a mixture, is worth in observations: its {@linkplain Belief#weight weight}. */
    public void worth(Collection<? extends Belief> priors) {
        if (priors.isEmpty()) {
            return;
        }
        DoubleSummaryStatistics weights = priors.stream()
                .flatMap(prior -> Mixture.partsOf(prior).stream())
                .mapToDouble(prior -> Math.max(0, prior.weight()))
                .summaryStatistics();
        List<String> worths = priors.stream()
                .map(prior -> BeliefModel.of(prior).worth(weights.getMax(), Words::count))
                .distinct()
                .toList();
        String most = worths.size() == 1 ? worths.get(0) : Words.count(weights.getMax(), "observation");
        if (priors.stream().anyMatch(Mixture.class::isInstance)) {
            assume(Note.Kind.PRIOR, "The parts of the prior are worth from %s to %s.", weights.getMin(), most);
        } else if (Words.of(weights.getMin()).equals(Words.of(weights.getMax()))) {
            assume(Note.Kind.PRIOR, "The prior is worth %s.", most);
        } else {
            assume(Note.Kind.PRIOR, "The priors are worth from %s to %s.", weights.getMin(), most);
        }
    }
}
