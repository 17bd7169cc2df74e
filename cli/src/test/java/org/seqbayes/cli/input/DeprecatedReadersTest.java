package org.seqbayes.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class DeprecatedReadersTest {
    private static DataFile open(ReadOptions options) {
        byte[] log = "group,time,status\nA,3,2\nA,5,1\nA,20,2\n".getBytes(StandardCharsets.UTF_8);
        return DataFile.open(new ByteArrayInputStream(log), "log.csv", options);
    }

    @Test
    void optionsAndCensoringReachTheReader() {
        Reading<LifeLog> reading =
                open(ReadOptions.DEFAULT.withFailed("2")).censoredAt(10).lifetimes();
        assertThat(reading.data().lifetimes()).hasEntrySatisfying("A", group -> {
            assertThat(group.failures()).isEqualTo(1);
            assertThat(group.totalTime()).isEqualTo(3 + 5 + 10);
        });
        assertThat(reading.notes().get(0)).startsWith("Read 3 rows");
    }

    @Test
    void messagesNameFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(ReadOptions.DEFAULT).lifetimes())
                .withMessageContaining("--failed")
                .withMessageNotContaining("withFailed");
    }
}
