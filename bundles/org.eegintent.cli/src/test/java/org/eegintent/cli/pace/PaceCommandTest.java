// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.pace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.eegintent.cli.Cli;
import org.junit.jupiter.api.Test;

class PaceCommandTest {
    @Test
    void aPersonWhoMissesAttemptsStillGetsEverythingDoneAndNothingElse() {
        JsonObject result = Cli.run(
                        "pace", "--intent", "long-blink", "--rounds", 1, "--sentence", "tea please", "--json")
                .jsonLines()
                .get(0);
        assertThat(result.get("simulated").getAsBoolean()).isTrue();
        assertThat(result.get("wrong").getAsInt()).isZero();
        assertThat(result.getAsJsonObject("commands").size()).isEqualTo(Pace.COMMANDS.size());
        assertThat(result.get("commandSeconds").getAsDouble()).isBetween(5.0, 20.0);
        assertThat(result.get("charactersPerMinute").getAsDouble()).isBetween(4.0, 30.0);
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThat(Cli.run("pace", "--intent", "wink").failure()).contains("cannot do 'wink'");
        assertThat(Cli.run("pace", "--sentence", "a  b").failure()).contains("single spaces");
    }
}
