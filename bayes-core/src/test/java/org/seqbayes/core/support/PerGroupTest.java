package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PerGroupTest {
    private final PerGroup<Integer> none = PerGroup.none("withUnits");
    private final List<String> names = List.of("b", "a");

    @Test
    void aNamedValueOverridesTheGeneralOne() {
        assertThat(none.with("a", 1)
                        .with("a", 2)
                        .with(5)
                        .map(units -> 10 * units)
                        .forAll(names))
                .containsExactly(Map.entry("b", 50), Map.entry("a", 20));
    }

    @Test
    void listedValuesFollowTheGroupsOrder() {
        assertThat(none.with(9).withList(List.of(1, 2)).inOrder(names).forAll(names))
                .containsExactly(Map.entry("b", 1), Map.entry("a", 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> none.withList(List.of(1, 2, 3)).inOrder(names))
                .withMessageContaining("withUnits");
    }

    @Test
    void theUsualValueServesOnlyWhenNoneIsGiven() {
        assertThat(none.forAll(names, () -> 7).values()).containsExactly(7, 7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> none.with("a", 1).forAll(names, () -> 7))
                .withMessageContainingAll("'b'", "withUnits");
    }

    @Test
    void aNameOfNoGroupIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> none.with(1).with("c", 2).forAll(names))
                .withMessageContainingAll("'c'", "withUnits");
    }

    @Test
    void namesAreComposed() {
        assertThat(none.with("e\u0301", 1).find("é")).contains(1);
    }
}
