package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;

/** Makes one {@link DemonstrationDecision}. */
final class LogJudge {
    private static final double USUAL_CONFIDENCE = 0.9;

    private final Notes notes = new Notes();
    private final Specification spec;
    private final TestFinder finder;
    private final Standing standing;

    /** Whether the log shows how far the test had come when it reached a verdict. */
    private final boolean showsWhen;

    LogJudge(DemonstrationOptions stated, DataSource source) {
        DemonstrationOptions options = Copyable.changed(stated, next -> next.logged = source.kind());
        if (new Specification(options, new Notes()).model.passFail()) {
            Require.unused("withNow", options.now, "in a pass-fail test");
            Require.unused("withRunning", options.running, "in a pass-fail test");
            if (options.prior != null && !options.prior.notes().isEmpty()) {
                requireTrialsOfTheWhole(source);
            }
            List<Statistic> batches = source.trialsInOrder().noting(notes::addAll);
            spec = new Specification(options, notes);
            finder = new TestFinder(spec);
            standing = new TrialLogFollower(finder.test, notes).follow(batches);
            showsWhen = standing.verdict().decidedAt().isPresent();
        } else {
            LifeLog read = source.pooledLifetimes().noting(notes::addAll);
            read.requireAges("a test's verdict");
            spec = new Specification(Copyable.changed(options, next -> next.replace |= read.repairLog()), notes);
            finder = new TestFinder(spec);
            Map<String, Lifetimes> running = options.running ? read.events() : source.running(false);
            LifeLogFollower follower = new LifeLogFollower(
                    spec, (LifeTest) finder.test, read, new LifeLog(running, running, false, false).allEvents());
            standing = follower.follow();
            showsWhen = follower.showsOrder();
        }
    }

    /** A prior that was made from a system's parts is for tests of the whole, among which a part's test must not count. */
    private static void requireTrialsOfTheWhole(DataSource source) {
        List<String> others = ReadAs.PASS_FAIL.from(source::statistics).data().keySet().stream()
                .filter(name -> !name.equals("all") && !name.equalsIgnoreCase("system"))
                .toList();
        Require.that(
                others.isEmpty(),
                "a system's verdict counts only trials of the whole, but %s has rows of %s. Results of parts and assemblies belong in its prior, from {log}; rows of the whole are named 'system', or not at all",
                source.name(),
                Words.and(others));
    }

    DemonstrationDecision decide() {
        double level = spec.consumerRisk.isPresent() ? 1 - spec.consumerRisk.getAsDouble() : USUAL_CONFIDENCE;
        Optional<DemonstrationDecision.Interval> limits = limitsAfterStop(level);
        Optional<DemonstrationDecision.Outlook> outlook =
                spec.posterior.filter(prior -> spec.knowsItsShape()).map(prior -> outlook(prior, level));
        if (spec.posterior.isPresent() && outlook.isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The verdict needs no shape, but the estimates do; 'posterior' gives them under the same priors.");
        }
        finder.warnOfIdleTargets(outlook.isPresent(), outlook.isPresent() || limits.isPresent());
        outlook.ifPresent(this::warnIfOvertaken);
        notes.assume(Note.Kind.PLAN, "The plan: %s", finder.test.instruction());
        spec.noteTheModel();
        if (limits.isPresent()) {
            notes.assume(
                    Note.Kind.METHOD,
                    "The confidence limits are two-sided, allow for the sequential stop, and use the log up to it (Bryant and Schmee, 1979).");
        }
        return new DemonstrationDecision(new DemonstrationDecision.Parts(
                spec.characteristic(finder.test),
                standing.verdict(),
                standing.logged(),
                standing.now(),
                standing.path(),
                limits,
                outlook,
                spec.requirementInWords(),
                spec.model.passFail() || spec.onClock || !spec.model.hasClock() ? 1 : spec.model.shape(),
                notes.toList()));
    }

    /** An acceptance stands, but what was logged after it may take its support away. */
    private void warnIfOvertaken(DemonstrationDecision.Outlook outlook) {
        Verdict verdict = standing.verdict();
        double doubt = 1 - outlook.meetsRequirement().orElse(1);
        if (verdict.decision() == Verdict.Decision.ACCEPT
                && standing.logged().failures() > verdict.failures()
                && doubt > spec.consumerRisk.orElse(1)) {
            notes.warn(
                    Note.Kind.DATA,
                    "With the failures logged after the verdict, the probability of a bad lot is %s, which is over the consumer's risk.",
                    Words.percent(doubt));
        }
    }

    /** One warning serves: of the plan if it can still accept, and otherwise of the credible limit. */
    private void warnOfPiledPrior(Belief prior, Statistic seen, double tail) {
        boolean canAccept = standing.verdict().decision() != Verdict.Decision.REJECT;
        boolean warned = canAccept && spec.isBayesian() && PiledPrior.warnOfTest(spec, finder.test);
        if (!warned && PiledPrior.carriesLimit(prior, seen, tail)) {
            PiledPrior.warn(notes, "The lower limit", prior);
        }
    }

    private Optional<DemonstrationDecision.Interval> limitsAfterStop(double level) {
        Verdict verdict = standing.verdict();
        if (!Tables.isSequential(finder.test) || verdict.decision() == Verdict.Decision.CONTINUE) {
            return Optional.empty();
        }
        if (!showsWhen && (verdict.decision() == Verdict.Decision.REJECT || !spec.model.passFail())) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "There are no confidence limits, since the log does not say %s.",
                    spec.model.passFail()
                            ? "at which trial the test rejected"
                            : "at what total times the failures came");
            return Optional.empty();
        }
        SequentialLimits seen = SequentialLimits.of(finder.test, verdict, (1 - level) / 2);
        return Optional.of(new DemonstrationDecision.Interval(
                level, spec.model.inUse(finder.test, seen.lower()), spec.model.inUse(finder.test, seen.upper())));
    }

    private DemonstrationDecision.Outlook outlook(PosteriorRisks prior, double level) {
        TestModel model = spec.model;
        Statistic seen = model.evidence(
                (double) standing.logged().failures(), standing.logged().length());
        PriorCheck.warn(notes, prior.prior, seen);
        Belief posterior = prior.prior.update(seen);
        Distribution theta = posterior.distribution();
        double tail = (1 - level) / 2;
        warnOfPiledPrior(prior.prior, seen, tail);
        OptionalDouble passing = switch (standing.verdict().decision()) {
            case ACCEPT -> OptionalDouble.of(1);
            case REJECT -> OptionalDouble.of(0);
            case CONTINUE ->
                standing.remaining().stream()
                        .mapToDouble(new PosteriorRisks(
                                posterior, model, new Qualities(spec.good, spec.bad), prior.basis)::passProbability)
                        .findAny();
        };
        return new DemonstrationDecision.Outlook(
                posterior,
                model.quality(theta.quantile(0.5)),
                new DemonstrationDecision.Interval(
                        level, model.quality(theta.quantile(tail)), model.quality(theta.upperQuantile(tail))),
                Optionals.map(spec.bad, bad -> theta.survival(model.theta(bad))),
                passing);
    }
}
