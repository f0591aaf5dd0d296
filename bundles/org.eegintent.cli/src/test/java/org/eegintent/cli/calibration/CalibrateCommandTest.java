// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.eegintent.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCalibrationThatRunsOutOfSignalIsResumedAndItsModelRuns() {
        assertThat(calibrate("--simulator", "--fast", "--duration", 205, "--profile", "../Anna")
                        .failure())
                .contains("The model is as it was", "--resume");
        JsonObject result = calibrate("--resume", "--json").jsonLines().get(0);
        assertThat(result.get("profile").getAsString()).isEqualTo("../Anna");
        Path model = Path.of(result.get("model").getAsString());
        assertThat(model).startsWith(folder);
        assertThat(Cli.run(
                                "run",
                                "--simulator",
                                "--fast",
                                "--seed",
                                9,
                                "--duration",
                                20,
                                "--script",
                                "idle:10,eyes-closed:5",
                                "--model",
                                model,
                                "--json")
                        .jsonLines())
                .singleElement()
                .satisfies(line -> assertThat(line.get("intent").getAsString()).isEqualTo("eyes-closed"));
    }

    @Test
    void anotherPersonsInterruptedTrainingIsResumed() throws IOException {
        calibrate("--simulator", "--fast", "--duration", 205, "--profile", "Anna")
                .failure();
        try (Stream<Path> notes = Files.find(folder, 4, (path, attributes) -> path.endsWith("session.json"))) {
            Path file = notes.findFirst().orElseThrow();
            // As Ctrl-C during training leaves it.
            Files.writeString(file, Files.readString(file).replace("unfinished", "recorded"));
        }
        calibrate("--profile", "Ben", "--rollback").failure();

        assertThat(calibrate("--profile", "Anna", "--resume", "--json")
                        .jsonLines()
                        .get(0)
                        .has("model"))
                .isTrue();
    }

    @Test
    void channelNamesTooLongForTheRecordingsHeaderAreKept() throws IOException {
        Random random = new Random(1);
        Path noise = Files.write(
                folder.resolve("noise.csv"),
                Stream.concat(
                                Stream.of("O1,O2"),
                                Stream.generate(() -> random.nextInt(50) + "," + random.nextInt(50))
                                        .limit(64 * 280))
                        .toList());

        assertThat(calibrate(
                                "--replay",
                                noise,
                                "--rate",
                                64,
                                "--fast",
                                "--channel-names",
                                "Headband sensor left,Headband sensor right",
                                "--intents",
                                "eyes-closed")
                        .failure())
                .contains("No intent was reliable");
    }

    @Test
    void whatCannotWorkIsRefusedInOneLine() {
        assertThat(calibrate("--simulator", "--channel-names", "epoc", "--intents", "left-fist")
                        .failure())
                .contains("C3 and C4");
        assertThat(calibrate("--simulator", "--trials", 2).failure()).contains("8 to 40");
        assertThat(calibrate("--resume").failure()).contains("no unfinished calibration");
        assertThat(calibrate("--rollback").failure()).contains("no earlier model");
    }

    private Cli calibrate(Object... options) {
        return Cli.run(Stream.concat(Stream.of("calibrate", "--quiet", "--folder", folder), Stream.of(options))
                .toArray());
    }
}
