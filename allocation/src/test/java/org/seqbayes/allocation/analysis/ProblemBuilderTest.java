package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;

class ProblemBuilderTest {
    private static final Belief FLAT = Priors.beta(1, 1);
    private static final AllocationAnalysis BARE = AllocationAnalysis.create()
            .withBudget(6)
            .withDesign("equal")
            .withSimulation(SimulationOptions.DEFAULT.withReplications(400));

    @Test
    void namedOptionsComeBeforeATableAndGeneralOnesAfterIt() {
        Note read = Note.assumption(Note.Kind.READING, Message.of("Read."));
        List<ComponentRow> rows = List.of(
                new ComponentRow("A", Optional.of(Priors.beta(2, 1)), OptionalDouble.of(2)),
                new ComponentRow("B", Optional.of(Priors.beta(3, 1)), OptionalDouble.of(3)),
                new ComponentRow("C", Optional.empty(), OptionalDouble.empty()));
        NextBatch next = BARE.withComponents(new Reading<>(rows, List.of(read)))
                .withPrior(FLAT)
                .withCost(5)
                .withPrior("B", Priors.beta(4, 1))
                .withCost("B", 4)
                .next();
        assertThat(next.state().problem().components())
                .containsExactly(
                        new Component("A", Priors.beta(2, 1), 2),
                        new Component("B", Priors.beta(4, 1), 4),
                        new Component("C", FLAT, 5));
        assertThat(next.notes()).startsWith(read);
    }

    @Test
    void theNotesStateThePriorsAndWhatIsEstimated() {
        assertThat(BARE.withPrior("A", FLAT).next().notes())
                .map(Note::toString)
                .containsExactly(
                        "The prior for each is beta (successes 1, failures 1).",
                        "Components are independent, and the system is series(A).");
        assertThat(BARE.withPrior("A", Priors.gamma(1, 1)).next().notes().toString())
                .contains("the product of their means");
    }

    @Test
    void aComponentCalledSystemIsDoubtedUnlessAloneOrPlaced() {
        AllocationAnalysis alone = BARE.withPrior("SYSTEM", FLAT);
        AllocationAnalysis pair = alone.withPrior("A", FLAT);
        assertThat(pair.plan().warnings()).singleElement().asString().contains("counted as one more component");
        assertThat(alone.plan().warnings()).isEmpty();
        assertThat(pair.withSystem(Structure.parse("series(SYSTEM,A)")).plan().warnings())
                .isEmpty();
        assertThat(BARE.withPrior("A", FLAT).withPrior("B", FLAT).plan().warnings())
                .isEmpty();
    }

    @Test
    void componentsNeedPriorsAndNames() {
        assertThatIllegalArgumentException()
                .isThrownBy(BARE::plan)
                .withMessageStartingWith("withPrior is needed for each component");
        assertThatIllegalArgumentException()
                .isThrownBy(BARE.withPrior(FLAT)::plan)
                .withMessageStartingWith("the components need names");
        assertThatIllegalArgumentException()
                .isThrownBy(BARE.withPrior("A", FLAT).withCost("Z", 2)::plan)
                .withMessageStartingWith("withCost names 'Z'");
    }
}
