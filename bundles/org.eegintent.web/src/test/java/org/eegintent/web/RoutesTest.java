// SPDX-License-Identifier: EPL-2.0
package org.eegintent.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eegintent.core.Settings;
import org.eegintent.core.signal.Block;
import org.eegintent.core.source.simulator.SimulatedBrain;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutesTest {
    private static final String TOKEN = Access.newToken();
    private static final String BEARER = "Authorization: Bearer " + TOKEN;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final PageServlet page = new PageServlet(new Access(TOKEN));
    private final List<Station> stations = new ArrayList<>();
    private Hub hub;

    @TempDir
    private Path folder;

    @BeforeEach
    void start() throws Exception {
        hub = new Hub(page);
    }

    @AfterEach
    void stop() throws Exception {
        stations.forEach(Station::close);
        hub.close();
    }

    @Test
    void stationsComeAndGoAndCommandsReachOnlyTheNamedOne() throws IOException {
        assertThat(hub.get("/api/state", BEARER).json().get("station").isJsonNull())
                .isTrue();
        Station bed = station("eegintent:lsl:bed");
        Station chair = station("eegintent:lsl:chair");
        assertThat(hub.get("/api/state", BEARER).json().getAsJsonArray("stations"))
                .hasSize(2);

        assertThat(hub.post("/api/arm", "{\"on\": false}", BEARER).status()).isEqualTo(400);
        assertThat(hub.post("/api/arm?station=eegintent%3Alsl%3Achair", "{\"on\": false}", BEARER)
                        .status())
                .isEqualTo(204);
        await().atMost(PATIENCE).until(() -> !chair.snapshot().control().switchedOn());
        assertThat(bed.snapshot().control().switchedOn()).isTrue();

        page.remove(chair);
        assertThat(hub.get("/api/state?station=" + chair.id(), BEARER)
                        .json()
                        .get("station")
                        .isJsonNull())
                .isTrue();
        assertThat(hub.post("/api/arm?station=" + chair.id(), "{\"on\": true}", BEARER)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aBodyWhoseQuotesAShellHasStrippedIsTaken() throws IOException {
        Station bed = station("bed");

        assertThat(hub.post("/api/arm", "{on: false}", BEARER).status()).isEqualTo(204);
        assertThat(bed.snapshot().control().switchedOn()).isFalse();
    }

    @Test
    void removingAReplacedStationLeavesItsSuccessor() throws IOException {
        Station old = station("bed");
        station("bed");
        page.remove(old);

        assertThat(detail().get("id").getAsString()).isEqualTo("bed");
    }

    @Test
    void aStationThatIsAlreadyRunningShowsItsSignal() throws IOException {
        Station station = station("bed");
        await().atMost(PATIENCE).until(() -> station.snapshot().quality() != null);
        page.add(station, "Bed", () -> List.of(new Lamp("Reading light", true)));

        await().atMost(PATIENCE)
                .until(() -> detail().getAsJsonObject("traces").get("end").getAsLong() > 0);
        assertThat(detail().getAsJsonArray("electrodes")).hasSize(SimulatedBrain.CHANNELS.size());
        assertThat(detail().get("lamps").toString()).isEqualTo("[{\"label\":\"Reading light\",\"on\":true}]");
    }

    @Test
    void aBadCommandIsOneLineAndChangesNothing() throws IOException {
        Station station = station("bed");
        for (String body : List.of(
                "", "null", "[]", "{", "{}", "{\"on\": \"no\"}", "{\"on\": null}", "[".repeat(Body.MAX_BYTES))) {
            assertThat(hub.post("/api/arm", body, BEARER).status()).as(body).isEqualTo(400);
        }
        assertThat(hub.post("/api/steer", "{\"intent\": \"idle\", \"seconds\": 1e999}", BEARER)
                        .status())
                .isEqualTo(400);
        assertThat(hub.post("/api/calibration/start", "{\"intents\": [1]}", BEARER)
                        .status())
                .isEqualTo(400);
        assertThat(hub.post("/api/unknown", "{}", BEARER).status()).isEqualTo(404);
        assertThat(hub.get("/api/arm?on=false", BEARER).status()).isEqualTo(405);
        assertThat(hub.request("POST", "/api/arm", "{\"on\": false}", BEARER, "Content-Type: text/plain")
                        .status())
                .isEqualTo(415);
        assertThat(hub.post("/api/arm", "{\"on\": false}" + " ".repeat(Body.MAX_BYTES), BEARER)
                        .status())
                .isEqualTo(413);

        Hub.Reply refused = hub.post("/api/mode", "{\"mode\": \"<b>\"}", BEARER);
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).contains("is not a mode").doesNotContain("<b>");
        assertThat(station.snapshot().control().switchedOn()).isTrue();
    }

    @Test
    void stalledClientsAreBoundedAndDoNotHoldUpTheSignal() throws IOException {
        Station station = station("bed");
        List<Socket> stalled = new ArrayList<>();
        try {
            await().atMost(PATIENCE).pollInterval(Duration.ofMillis(1)).until(() -> {
                stalled.add(hub.begin(
                        "POST", "/api/arm", 100, BEARER, "Content-Type: application/json", "Expect: 100-continue"));
                return stalled.get(stalled.size() - 1).getInputStream().readNBytes(12)[9] == '5';
            });
            assertThat(stalled).hasSize(PageServlet.MAX_REQUESTS + 1);
            AtomicLong samples = new AtomicLong();
            station.addListener(new StationListener() {
                @Override
                public void samples(Block block, long position) {
                    samples.addAndGet(block.length());
                }
            });
            await().atMost(PATIENCE).until(() -> samples.get() > SimulatedBrain.RATE_HZ / 4);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        await().atMost(PATIENCE).until(() -> hub.get("/api/state", BEARER).status() == 200);
    }

    private JsonObject detail() throws IOException {
        return hub.get("/api/state", BEARER).json().getAsJsonObject("station");
    }

    private Station station(String id) {
        Station station = new Station(
                id,
                SimulatorSource.from(Settings.none()),
                folder.resolve("station-" + stations.size()),
                (recording, channels, intents, model, progress) -> List.of(),
                Settings.none());
        stations.add(station);
        page.add(station);
        station.start();
        return station;
    }
}
