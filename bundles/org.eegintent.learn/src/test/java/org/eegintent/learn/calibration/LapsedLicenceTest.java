// SPDX-License-Identifier: EPL-2.0
package org.eegintent.learn.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eegintent.core.Settings;
import org.eegintent.core.source.cortex.CortexSource;
import org.eegintent.core.station.Snapshot;
import org.eegintent.core.station.StationStatus;
import org.eegintent.testing.emulator.CortexCertificates;
import org.eegintent.testing.emulator.CortexEmulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A person who has a model is never handed over to Emotiv's detections, with which a smile would be a command. */
class LapsedLicenceTest {
    @TempDir
    Path folder;

    private CortexEmulator cortex;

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
            assertRefused(rig);
        }
    }

    @Test
    void notWhenTheirModelComesWhileDetectionsRun() throws Exception {
        try (Rig rig = rig(Map.of())) {
            rig.until(now -> now.stream() != null);

            rig.station.configure(new Settings(Map.of("model", ReadyMade.eyesClosed())), null);

            assertRefused(rig);
        }
    }

    private static void assertRefused(Rig rig) {
        Snapshot refused = rig.until(now -> now.status().message().contains("set 'mode' to detections"));
        assertThat(refused.status().state()).isEqualTo(StationStatus.State.FAILED);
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
