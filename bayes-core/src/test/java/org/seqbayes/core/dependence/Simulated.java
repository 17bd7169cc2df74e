package org.seqbayes.core.dependence;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;

/** Rows of two or more groups, simulated, with one factor. */
final class Simulated {
    private final Observations.Builder builder = new Observations.Builder("value", List.of("k"));
    private final Map<String, Sample> samples = new LinkedHashMap<>();
    private final Belief family;

    Simulated(Belief family) {
        this.family = family;
    }

    Simulated add(int group, int level, double size, double total) {
        Statistic row = new Statistic(size, total);
        builder.add("g" + group, row, 1, List.of("l" + level));
        samples.merge("g" + group, size == 1 ? Sample.of(total) : Sample.of(row), Sample::plus);
        return this;
    }

    GroupData known() {
        return new GroupData(samples, Maps.toMap(samples.keySet(), name -> family));
    }

    Observations rows() {
        return builder.build();
    }

    WiderModel fit(Dependence.Kind kind) {
        return WiderModel.stated(new Dependence(kind, ""), known(), rows(), false, Simulation.of(2000), new Notes());
    }

    /** Returns the warnings of the checks, where no winner is claimed. */
    List<Note> failures() {
        Notes notes = new Notes();
        new RowChecks(known(), rows(), Simulation.of(2), model -> new Check.Answer(Message.of("so"), true), notes)
                .make(false);
        return notes.toList().stream().filter(Note::isWarning).toList();
    }
}
