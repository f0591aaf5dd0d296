// SPDX-License-Identifier: EPL-2.0
package org.eegintent.itests.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** openHAB reads the forms that are generated from the sources' descriptions. */
@ExtendWith(Home.class)
class SourceFormTest {
    private static final String SIMULATOR = "eegintent:simulator:formed";

    @Test
    void aFormHasItsSourcesSettingsAndTheSharedOnesInEachLanguage(Hub hub) {
        assertThat(hub.openhab().form("thing-type:eegintent:cortex", "en"))
                .containsEntry("clientSecret", "Client Secret: TEXT required password")
                .containsEntry("host", "Cortex Host: TEXT network-address = localhost")
                .containsEntry("port", "Cortex Port: INTEGER advanced 1..65535 = 6868")
                .containsKey("scanSeconds");
        assertThat(hub.openhab().form("thing-type:eegintent:cyton", "de"))
                .containsEntry("serialPort", "Serieller Anschluss: TEXT required serial-port")
                .containsEntry(
                        "board", "Art des Boards: TEXT advanced = auto [Das Board fragen, Cyton, Cyton mit Daisy]");
        assertThat(hub.openhab().form("thing-type:eegintent:replay", "en"))
                .containsKey("xdfStream")
                .doesNotContainKey("markers");
        assertThat(hub.openhab().labels("de")).contains("Simuliertes Headset");
        assertThat(hub.openhab().labels("en")).contains("Simulated Headset");
    }

    @Test
    void aThingHasItsDefaultsBeforeAndAfterARestart(Hub hub) throws Exception {
        hub.openhab().addThing(SIMULATOR, Map.of("seed", 7));
        assertDefaults(hub);

        hub.restart();

        assertDefaults(hub);
        assertThat(hub.openhab().form("thing:" + SIMULATOR, "de"))
                .containsEntry("mainsHz", "Netzfrequenz: DECIMAL advanced 0..60 = 50");
        assertThat(hub.log()).doesNotContain("missing in the respective registry");
    }

    private static void assertDefaults(Hub hub) {
        hub.awaitStatus(SIMULATOR, "ONLINE");
        Map<String, String> settings = hub.openhab().describe(SIMULATOR);
        assertThat(settings).containsEntry("fast", "false").doesNotContainKey("rate");
        assertThat(Stream.of("seed", "mainsHz", "speed").map(settings::get).map(Double::valueOf))
                .containsExactly(7.0, 50.0, 1.0);
    }
}
