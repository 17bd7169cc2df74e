package org.seqbayes.core.support;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;

/**
 * The check of one assumption. If it fails, one warning gives the finding, and the answer under a wider model with the option that asks
 * for it. A result that has such a warning claims no winner and no guarantee.
 */
public final class Check {
    /** The chance that a test fails on data that meet its assumption. */
    public static final double LEVEL = 0.01;

    /**
     * What a wider model gives.
     *
     * @param words a clause, such as "B is the best with probability 58 %"
     * @param upholdsClaim whether it bears out the winner that was claimed
     */
    public record Answer(Message words, boolean upholdsClaim) {}

    private final boolean ofModel;
    private Optional<Message> finding = Optional.empty();
    private Optional<Message> weakFinding = Optional.empty();
    private Message option = Message.of("");
    private Supplier<Optional<Answer>> wider = Optional::empty;
    private Message advice = Message.of("");

    private Check(boolean ofModel) {
        this.ofModel = ofModel;
    }

    /** Starts the check of a model. */
    public static Check ofModel() {
        return new Check(true);
    }

    /** Starts the check of a prior. Its failure voids nothing, since a guarantee needs no right prior. */
    public static Check ofPrior() {
        return new Check(false);
    }

    /** Returns whether the check of a model failed, given a result's notes. */
    public static boolean anyFailed(List<Note> notes) {
        return notes.stream().anyMatch(Note::isRefutation);
    }

    /** Returns a p-value as a warning quotes it. */
    public static String quote(double pValue) {
        return "p = ~" + Numbers.rounded(Math.max(pValue, 1e-300), 2);
    }

    /** Gives the verdict of its test, and the sentence that reports a rejection. */
    public Check failsIf(boolean rejected, String sentence, Object... arguments) {
        finding = rejected ? Optional.of(Words.message(sentence, arguments)) : Optional.empty();
        return this;
    }

    /** Marks its test as weak, so that a winner that is claimed must be one under the wider model too. */
    public Check orIfOnlyItUpholds(boolean claimed, String sentence, Object... arguments) {
        weakFinding = claimed ? Optional.of(Words.message(sentence, arguments)) : Optional.empty();
        return this;
    }

    /** Gives the wider model, which is fitted only if it is needed. One that refuses the data gives no answer. */
    public Check widenedBy(Message option, Supplier<Answer> answer) {
        this.option = option;
        wider = () -> {
            try {
                return Optional.of(answer.get());
            } catch (Refusal cannotBeFitted) {
                return Optional.empty();
            }
        };
        return this;
    }

    /** Gives a last sentence. */
    public Check advising(String sentence, Object... arguments) {
        advice = Message.of(" %s", Words.message(sentence, arguments));
        return this;
    }

    /** Makes the check, adds any warning, and returns whether it failed. */
    public boolean make(Notes notes) {
        if (finding.isEmpty() && weakFinding.isEmpty()) {
            return false;
        }
        Optional<Answer> answer = wider.get();
        if (finding.isEmpty() && answer.map(Answer::upholdsClaim).orElse(true)) {
            answer.ifPresent(upheld -> notes.assume(Note.Kind.MODEL, "The choice is as clear with %s.", option));
            return false;
        }
        Message warning = Message.of(
                "%s%s%s",
                finding.or(() -> weakFinding).orElseThrow(),
                answer.map(found -> Message.of(" With %s, %s.", option, found.words))
                        .orElse(Message.of("")),
                advice);
        notes.addAll(List.of(ofModel ? Note.refutation(warning) : Note.warning(Note.Kind.PRIOR, warning)));
        return true;
    }
}
