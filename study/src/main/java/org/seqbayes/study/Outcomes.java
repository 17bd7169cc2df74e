package org.seqbayes.study;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A study's outcomes so far. Their texts are in a {@link Spool}, so the memory that they take hardly grows with their size. */
final class Outcomes {
    private record Stored(Setting setting, boolean isResult, Spool.Kept text, List<String> tables) {
        Outcome outcome() {
            return isResult ? Outcome.result(setting, text.text(), tables) : Outcome.error(setting, text.text());
        }
    }

    private final Spool spool = new Spool();
    private final Interner<List<String>> tables = Interners.newStrongInterner();
    private final Map<Integer, Stored> stored = new TreeMap<>();

    /** Keeps an outcome, in place of any of the same setting. */
    synchronized void put(Outcome outcome) {
        Spool.Kept text = spool.keep(outcome.json().or(outcome::error).orElseThrow());
        stored.put(
                outcome.setting().number(),
                new Stored(outcome.setting(), outcome.json().isPresent(), text, tables.intern(outcome.tables())));
    }

    synchronized Optional<Outcome> of(Setting setting) {
        return Optional.ofNullable(stored.get(setting.number())).map(Stored::outcome);
    }

    synchronized boolean hasResult(Setting setting) {
        Stored known = stored.get(setting.number());
        return known != null && known.isResult;
    }

    /** Returns them in the grid's order. The list reads each when it is asked for. */
    synchronized List<Outcome> inOrder() {
        return Lists.transform(List.copyOf(stored.values()), Stored::outcome);
    }
}
