package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Every reading that a warning offers can be typed as it stands, and then leaves no doubt. */
class InspectTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours,code|4,1|9,0|5,1",
                "hours,my flag,lot|4,off,a|9,on,a|5,on,b",
                "time,status,k,test days|4,1,30,2|9,0,20,7",
                "diet,weight|a,290|b,300|a,310",
                "unit,hours|a,4|a,9|b,5",
                "hours,failure mode|4,seal|9,wear|5,seal",
                "trials,successes|10,1|20,2|30,2|40,5|50,6",
                "outage_start,outage_end|2024-01-01,2024-01-02|2024-01-12,2024-01-14"
            })
    void advisedFlagsGiveTheReadingThatWasShown(String rows) {
        String file = rows.replace('|', '\n');
        JsonNode guess = Run.json("inspect -", file);
        assertThat(guess.get("sure").asBoolean()).isFalse();
        assertThat(guess.get("warnings")).hasSize(1);
        assertThat(guess.get("otherReadings")).isNotEmpty();
        for (JsonNode other : guess.get("otherReadings")) {
            JsonNode followed = Run.json("inspect - " + other.get("flags").asString(), file);
            assertThat(followed.get("warnings")).as("%s", other).isEmpty();
            assertThat(followed.get("reading").asString())
                    .contains(other.get("reading").asString());
        }
        String confirmation = guess.get("warnings")
                .get(0)
                .asString()
                .replaceAll(".*If that is right, give (.*?)\\. Otherwise.*", "$1");
        JsonNode confirmed = Run.json("inspect - " + confirmation, file);
        assertThat(confirmed.get("sure").asBoolean()).as(confirmation).isTrue();
        assertThat(confirmed.get("reading")).isEqualTo(guess.get("reading"));
    }

    @Test
    void aFileThatCannotBeReadStillShowsItsRows() {
        JsonNode shown = Run.json("inspect -", "time,cens\n4,1\n9,0\n");
        assertThat(shown.get("kind").isNull()).isTrue();
        assertThat(shown.at("/columns/1/cells").toString()).isEqualTo("[\"1\",\"0\"]");
        assertThat(shown.at("/warnings/0").asString()).contains("--failed");
    }
}
