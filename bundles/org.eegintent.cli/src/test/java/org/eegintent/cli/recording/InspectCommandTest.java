// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eegintent.cli.Cli;
import org.eegintent.core.signal.Montage;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void agreesWithTheExpectedFigures() throws IOException {
        JsonObject expected = JsonParser.parseString(Files.readString(Prerequisites.data("formats/expected.json")))
                .getAsJsonObject();
        assertThat(expected.keySet()).isNotEmpty();
        for (String name : expected.keySet()) {
            JsonObject want = expected.getAsJsonObject(name);
            JsonObject got = inspect(name).jsonLines().get(0);
            assertThat(got.get("rate").getAsDouble())
                    .as(name)
                    .isEqualTo(want.get("rate").getAsDouble());
            assertThat(got.get("samples").getAsLong())
                    .as(name)
                    .isEqualTo(want.get("samples").getAsLong());
            assertThat(got.getAsJsonArray("channels")
                            .get(0)
                            .getAsJsonObject()
                            .get("mean")
                            .getAsDouble())
                    .as(name)
                    .isCloseTo(want.get("firstChannelMean").getAsDouble(), within(0.001));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "S088R10.edf.gz,64,Iz",
        "test.edf.gz,136,I8",
        "test_edf_stim_channel.edf.gz,19,O2",
        "duplicate_channel_labels.edf.gz,3,F1#2",
        "test_uneven_samp.edf.gz,2,0.2Hz Blk 1/0uV",
        "test.bdf.gz,66,M1",
        "test_generator_datarec_generator_2.bdf.gz,5,white noise",
        "test.vhdr,26,FC6",
        "test.eeg,26,FC6",
        "test.vmrk,26,FC6",
        "OpenBCI-sampleData-1-blinks-jawClench-alpha.txt.gz,8,O2",
        "OpenBCI_GUI-v6-blinks-jawClench-alpha.txt.gz,8,O2",
        "muse-lsl.csv.gz,4,TP10",
        "minimal.xdf,3,Ch3"
    })
    void takesOnlyEegForEeg(String name, int count, String last) {
        assertThat(names(inspect(name).jsonLines().get(0))).hasSize(count).endsWith(last);
    }

    @Test
    void namesTheOptionOrTheSettingThatIsNeeded() {
        assertThat(inspect("testmusemonitor.csv").failure()).contains("Recording Interval", "Constant");
        assertThat(inspect("eeg-eye-state.csv.gz").failure()).contains("--rate");
        JsonObject eyes = inspect("eeg-eye-state.csv.gz", "--rate=128", "--markers=1=eyes-closed")
                .jsonLines()
                .get(0);
        assertThat(names(eyes)).isEqualTo(Montage.EPOC);
        assertThat(eyes.get("samples").getAsInt()).isEqualTo(14_980);
        double closed = 0;
        for (JsonElement trial : eyes.getAsJsonArray("trials")) {
            closed += trial.getAsJsonObject().get("duration").getAsDouble();
        }
        assertThat(closed * 128).isEqualTo(6723);
    }

    @Test
    void showsAClipToPeople() {
        Cli result = Cli.run("inspect", Prerequisites.eegmmidb("S001", 2) + "@30-60");
        assertThat(result.out())
                .contains("64 EEG channels at 160 Hz, 4800 samples", "FC5")
                .containsPattern("eyes-closed +1 +30.0");
    }

    @Test
    void aChannelWithoutSamplesHasNoMean() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "O1,O2\n1,\n3,NaN\n");
        JsonArray channels = Cli.run("inspect", file, "--rate=100", "--json")
                .jsonLines()
                .get(0)
                .getAsJsonArray("channels");
        assertThat(channels.get(0).getAsJsonObject().get("mean").getAsDouble()).isEqualTo(2);
        assertThat(channels.get(1).getAsJsonObject().get("mean").isJsonNull()).isTrue();
    }

    @Test
    void failsInOneLine() throws IOException {
        assertThat(Cli.run("inspect", folder.resolve("none.edf")).failure()).contains("no such file");
        assertThat(Cli.run("inspect", folder).failure()).contains("folder");
        assertThat(Cli.run("inspect", Prerequisites.root().resolve("LICENSE")).failure())
                .contains("not a recording");
        assertThat(Cli.run("inspect", folder, "--rate=x", "--markers=T1").failure())
                .contains("'rate'", "'markers'");
    }

    private static Cli inspect(String name, String... options) {
        return Cli.run(
                Stream.concat(Stream.of("inspect", "--json", Prerequisites.data("formats/" + name)), Stream.of(options))
                        .toArray());
    }

    private static List<String> names(JsonObject result) {
        List<String> names = new ArrayList<>();
        result.getAsJsonArray("channels")
                .forEach(one -> names.add(one.getAsJsonObject().get("name").getAsString()));
        return names;
    }
}
