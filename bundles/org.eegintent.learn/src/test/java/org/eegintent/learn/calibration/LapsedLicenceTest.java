// SPDX-License-Identifier: EPL-2.0
package org.eegintent.learn.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eegintent.core.Settings;
import org.eegintent.core.model.TensorFlowRuntime;
import org.eegintent.core.source.cortex.CortexSource;
import org.eegintent.core.station.Snapshot;
import org.eegintent.core.station.StationStatus;
import org.eegintent.testing.emulator.CortexCertificates;
import org.eegintent.testing.emulator.CortexEmulator;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A person who has a model is never handed over to Emotiv's detections, with which a smile would be a command. */
class LapsedLicenceTest {
    private static final String REMEDY = "set 'mode' to detections";
    private static final Duration MESSAGE_INTERVAL = Duration.ofMillis(31);
    /** Longer than a detection takes to be released, and the next to fire. */
    private static final int RELEASE_MESSAGES = 80;

    @TempDir
    Path folder;

    private CortexEmulator cortex;
    private volatile int sent;

    @BeforeEach
    void startCortex() throws Exception {
        cortex = new CortexEmulator(CortexEmulator.Licence.NONE, CortexCertificates.Chain.LEAF_ONLY);
    }

    @AfterEach
    void stopCortex() throws Exception {
        cortex.close();
    }

    @Test
    void notWhenTheirModelCannotBeLoaded() throws Exception {
        try (Rig rig = rig(Map.of("model", Files.createDirectory(folder.resolve("damaged"))))) {
            Snapshot refused = rig.until(StationStatus.State.FAILED);

            assertThat(refused.status().message()).contains(REMEDY).contains("damaged");
        }
    }

    @Test
    void notWhenTheirModelComesWhileDetectionsRun() throws Exception {
        Path model = ReadyMade.eyesClosed();
        try (Rig rig = rig(Map.of())) {
            rig.until(now -> now.stream() != null);
            express("frown", () -> rig.commands.contains("frown"));

            // No model can load meanwhile.
            synchronized (TensorFlowRuntime.class) {
                rig.station.configure(new Settings(Map.of("model", model)), null);
                express("neutral", afterMessages(RELEASE_MESSAGES));
                express("smile", afterMessages(RELEASE_MESSAGES));
                assertThat(rig.station.snapshot().status().state()).isEqualTo(StationStatus.State.CONNECTING);
            }
            express("neutral", () -> rig.station.snapshot().card() != null);
            for (String expression : List.of("neutral", "smile")) {
                Callable<Boolean> enough = afterMessages(RELEASE_MESSAGES);
                express(
                        expression,
                        () -> enough.call() || rig.station.snapshot().status().state() == StationStatus.State.FAILED);
            }

            assertThat(rig.commands).containsExactly("frown");
            assertThat(rig.until(StationStatus.State.FAILED).status().message()).contains(REMEDY);
        }
    }

    /** Goes on sending, as Cortex does, so that the connection never ends for its silence. */
    private void express(String expression, Callable<Boolean> done) {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(MESSAGE_INTERVAL)
                .ignoreException(WebsocketNotConnectedException.class)
                .until(() -> {
                    if (done.call()) {
                        return true;
                    }
                    cortex.send(CortexEmulator.device(4, 100));
                    cortex.send(CortexEmulator.data(
                            "fac",
                            sent++ / 32.0,
                            "neutral",
                            "neutral",
                            0.0,
                            expression,
                            "neutral".equals(expression) ? 0.0 : 0.9));
                    return false;
                });
    }

    private Callable<Boolean> afterMessages(int count) {
        int end = sent + count;
        return () -> sent >= end;
    }

    private Rig rig(Map<String, ?> settings) throws Exception {
        CortexSource source = new CortexSource(new Settings(Map.of(
                "clientId",
                CortexEmulator.CLIENT_ID,
                "clientSecret",
                CortexEmulator.SECRET,
                "port",
                cortex.port(),
                "certificate",
                CortexCertificates.rootFile(folder))));
        return new Rig(folder, source, new CalibrationTrainer(), settings).start();
    }
}
