// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.eegintent.cli.Cli;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
    /** Checks the contract's fields, and judges none of the times. */
    @Test
    void reportsEveryFigure() {
        JsonObject figures =
                Cli.run("bench", "--seconds", "0.7", "--json").jsonLines().get(0);

        for (String name : List.of("windowMedianMs", "bands", "sampleToMqttP99Ms", "trainSeconds")) {
            assertThat(figures.get(name).getAsDouble()).as(name).isPositive();
        }
        assertThat(figures.get("corePercent").getAsDouble()).isNotNegative();
        assertThat(figures.getAsJsonArray("byChannels"))
                .extracting(cost -> cost.getAsJsonObject().get("channels").getAsInt())
                .containsExactly(4, 14, 32, 64);
        assertThat(figures.getAsJsonArray("byHeadsets"))
                .extracting(cost -> cost.getAsJsonObject().get("headsets").getAsInt())
                .containsExactly(1, 2, 5, 10);
    }
}
