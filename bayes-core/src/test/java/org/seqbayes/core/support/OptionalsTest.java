package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OptionalsTest {
    @Test
    void anAbsentNumberStaysAbsent() {
        assertThat(Optionals.map(Optionals.of(9.0), Math::sqrt)).hasValue(3);
        assertThat(Optionals.map(Optionals.of(null), Math::sqrt)).isEmpty();
    }
}
