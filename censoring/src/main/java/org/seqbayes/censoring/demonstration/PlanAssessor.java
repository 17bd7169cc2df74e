package org.seqbayes.censoring.demonstration;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.BayesPlan;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Risks;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** Makes one {@link DemonstrationPlan}. */
final class PlanAssessor {
    private final DemonstrationOptions options;
    private final Notes notes = new Notes();
    private final TestFinder finder;
    private final AcceptanceTest test;
    private final OptionalDouble good;
    private final OptionalDouble bad;

    PlanAssessor(DemonstrationOptions options) {
        this.options = options;
        finder = new TestFinder(options);
        test = finder.test(notes);
        if (test instanceof LifeTest) {
            good = Optionals.map(Optionals.of(options.goodLife), life -> Require.positive("goodLife", life));
            bad = Optionals.map(Optionals.of(options.badLife), life -> Require.positive("badLife", life));
            Require.that(
                    good.isPresent() || bad.isPresent(),
                    "{withGoodLife} or {withBadLife} is needed to give a stated test's risks; or see lifetest curve");
            good.ifPresent(life -> Require.above("goodLife", life, bad.orElse(0)));
        } else {
            good = Optionals.of(options.goodReliability);
            bad = Optionals.of(options.badReliability);
            Require.that(
                    good.isPresent() || bad.isPresent(),
                    "{withGoodReliability} or {withBadReliability} is needed to give a stated test's risks");
        }
    }

    DemonstrationPlan plan() {
        Assessment assessment = assess(test);
        Optional<BayesPlan> bayes =
                finder.type == Demonstration.Type.BAYES ? Optional.of(finder.bayes()) : Optional.empty();
        if (bayes.isPresent()) {
            notes.assume(Note.Kind.PRIOR, "The prior on the mean life is %s.", Objects.requireNonNull(options.prior));
            notes.assume(
                    Note.Kind.METHOD,
                    "The consumer's risk asked for is a posterior probability. The true risks shown are the chances of a wrong verdict at each stated life.");
            if (good.isPresent()) {
                noteProducer(finder.posteriorProducerRisk(bayes.get()));
            }
        } else if (!assessment.keepsRisks()) {
            notes.warn(Note.Kind.PLAN, "This test does not keep the risks that were asked for.");
        } else if (options.consumerRisk != null && options.rejectAt != null) {
            notes.assume(
                    Note.Kind.PLAN,
                    "It keeps the consumer's risk of %s that was asked for.",
                    Words.percent(options.consumerRisk));
        }
        if (test instanceof LifeTest) {
            options.noteModel(notes);
        } else {
            notes.assume(Note.Kind.MODEL, "Trials are independent, with one reliability.");
        }
        List<OperatingPoint> points = DoubleStream.concat(bad.stream(), good.stream())
                .mapToObj(quality -> OperatingPoint.of(test, options.rig(), quality))
                .toList();
        return new DemonstrationPlan(new DemonstrationPlan.Parts(
                finder.type,
                assessment,
                points,
                finder.fixedPlan.map(FixedPlan::best),
                neighbours().map(this::assess).toList(),
                comparators(),
                bayes,
                notes.toList()));
    }

    private void noteProducer(double risk) {
        notes.assume(
                Note.Kind.METHOD,
                "After a rejection, the lot is good with probability at most %s.",
                Words.percent(risk));
        if (options.producerRisk != null && risk > options.producerRisk) {
            notes.warn(Note.Kind.PLAN, "This test does not keep the risks that were asked for.");
        }
    }

    private Assessment assess(AcceptanceTest other) {
        OptionalDouble producer = Optionals.map(good, other::rejectProbability);
        OptionalDouble consumer = Optionals.map(bad, other::acceptProbability);
        boolean kept = new Risks(producer.orElse(0), consumer.orElse(0))
                .within(
                        Objects.requireNonNullElse(options.producerRisk, 1.0),
                        Objects.requireNonNullElse(options.consumerRisk, 1.0));
        OptionalDouble length = OptionalDouble.empty();
        if (test instanceof SequentialTest && other instanceof LifeTest lives && good.isPresent() && bad.isPresent()) {
            length = OptionalDouble.of(
                    (lives.expectedTotalTime(good.getAsDouble()) + lives.expectedTotalTime(bad.getAsDouble())) / 2);
        }
        return new Assessment(new Assessment.Parts(other, producer, consumer, kept, length));
    }

    private Stream<AcceptanceTest> neighbours() {
        Double consumer = options.consumerRisk;
        if (test instanceof PassFailTest && bad.isPresent() && consumer != null) {
            return IntStream.rangeClosed(Math.max(1, test.rejectAt() - 2), test.rejectAt() + 2)
                    .mapToObj(rejectAt -> PassFailTest.demonstrating(bad.getAsDouble(), consumer, rejectAt));
        }
        return finder.fixedPlan.stream()
                .flatMap(plan -> plan.neighbours().stream().map(FixedPlan.Option::test));
    }

    private Map<String, Assessment> comparators() {
        if (finder.type != Demonstration.Type.SEQUENTIAL || options.boundaries != null) {
            return Map.of();
        }
        Requirement requirement = finder.requirement();
        return ImmutableMap.of(
                "fixed",
                assess(FixedPlan.shortestTotalTime(requirement).best().test()),
                "wald",
                assess(SequentialPlan.wald(requirement, ((SequentialTest) test).maxTotalTime())
                        .test()));
    }
}
