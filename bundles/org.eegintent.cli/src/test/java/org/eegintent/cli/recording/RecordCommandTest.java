// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eegintent.cli.Cli;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.recording.Recording;
import org.eegintent.core.recording.Recordings;
import org.eegintent.testing.Prerequisites;
import org.eegintent.testing.emulator.CortexCertificates;
import org.eegintent.testing.emulator.CortexEmulator;
import org.eegintent.testing.emulator.MindMonitor;
import org.eegintent.testing.emulator.UdpSender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordCommandTest {
    private static final String MNE = """
            import sys, mne
            raw = mne.io.read_raw(sys.argv[1], preload=True, verbose='error')
            print(raw.info['sfreq'], raw.n_times, ','.join(raw.ch_names), raw.get_data()[-1, 100] * 1e6)
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"bdf, 0.05", "edf, 0.3"})
    void writesWhatMneOpensAndNeverOverwritesIt(String suffix, double tolerance) throws Exception {
        Path source = Prerequisites.eegmmidb("S001", 1);
        Path file = folder.resolve("a b." + suffix);
        JsonObject summary = Cli.run("record", "--replay", source, "--fast", "--seconds", 3, "--out", file, "--json")
                .jsonLines()
                .get(0);
        assertThat(summary.get("samples").getAsInt()).isEqualTo(480);

        byte[] written = Files.readAllBytes(file);
        assertThat(Cli.run("record", "--simulator", "--fast", "--out", file).failure())
                .contains("exists already");
        assertThat(file).hasBinaryContent(written);

        Recording original = load(source);
        String[] seen = mne(file);
        assertThat(seen)
                .startsWith("160.0", "480", String.join(",", original.info().channels()));
        assertThat(Double.parseDouble(seen[3])).isCloseTo(original.signal().samples()[63][100], within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRecordingThatIsStoppedOrKilledStaysReadable(boolean killed) throws Exception {
        Path file = folder.resolve("live.bdf");
        Path log = folder.resolve("log");
        Process process = Cli.process(log, "record", "--simulator", "--speed", 5, "--out", file)
                .start();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(file) && Files.size(file) > 25_000);
            if (killed) {
                process.destroyForcibly();
            } else {
                process.destroy();
            }
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        Recording kept = load(file);
        assertThat(kept.seconds()).isGreaterThanOrEqualTo(3);
        assertThat(Files.readString(log).contains(String.format(Locale.ROOT, "Wrote %.1f s", kept.seconds())))
                .isEqualTo(!killed);
        assertThat(Integer.parseInt(mne(file)[1]))
                .isGreaterThanOrEqualTo(kept.signal().length());
    }

    @Test
    void carriesOnAfterALostConnectionAndMarksTheGap() throws Exception {
        Path file = folder.resolve("emotiv.bdf");
        Path secret = Files.writeString(folder.resolve("secret"), CortexEmulator.SECRET + "\r\n");
        try (CortexEmulator cortex =
                new CortexEmulator(CortexEmulator.Licence.RAW_EEG, CortexCertificates.Chain.LEAF_ONLY)) {
            Path root = CortexCertificates.rootFile(folder);
            CompletableFuture<Cli> recording = CompletableFuture.supplyAsync(
                    () -> Cli.run(
                            "record",
                            "--cortex",
                            "--port",
                            cortex.port(),
                            "--client-id",
                            CortexEmulator.CLIENT_ID,
                            "--client-secret-file",
                            secret,
                            "--certificate",
                            root,
                            "--seconds",
                            70,
                            "--out",
                            file,
                            "--json"),
                    task -> new Thread(task).start());
            for (int level : new int[] {4100, 4300}) {
                cortex.awaitSubscription();
                double[] sample = DoubleStream.generate(() -> level).limit(14).toArray();
                IntStream.range(0, level == 4100 ? 128 : 70 * 128)
                        .forEach(i -> cortex.send(CortexEmulator.eeg(i, false, sample)));
                if (level == 4100) {
                    cortex.send(CortexEmulator.warning(1, "closed"));
                }
            }
            Cli done = recording.get(1, TimeUnit.MINUTES);
            int lost = done.jsonLines().get(0).get("lostSamples").getAsInt();
            double[] values = load(file).signal().samples()[0];
            assertThat(lost).isGreaterThanOrEqualTo(64);
            assertThat(values).hasSize(70 * 128);
            assertThat(values[127]).isCloseTo(4100, within(0.1));
            assertThat(Arrays.copyOfRange(values, 128, 128 + lost)).containsOnly(Double.NaN);
            assertThat(values[128 + lost]).isCloseTo(4300, within(0.1));
            assertThat(done.err()).contains("closed the session").doesNotContain(CortexEmulator.SECRET);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--seconds 1 | exactly one source",
                "--muse --lsl | exactly one source",
                "--muse --gain 12 | --gain is not a setting here",
                "--brainflow | --board must be one of",
                "--cortex --client-id a --client-secret-file hunter2 | Cannot read the --client-secret-file",
                "--cyton /no/such/port | there is no such port",
                "--replay missing.edf | missing.edf",
                "--simulator --seconds 0 | --seconds"
            })
    void failsInOneLineAndLeavesNoFile(String options, String reason) {
        Object[] arguments = Stream.concat(
                        Stream.of("record", "--out", folder.resolve("x.bdf")), Stream.of(options.split(" ")))
                .toArray();
        assertThat(Cli.run(arguments).failure()).contains(reason).doesNotContain("hunter2");
        assertThat(folder).isEmptyDirectory();
    }

    private static Recording load(Path file) {
        return Recordings.loadUnlabelled(Clip.of(file), ReadOptions.DEFAULT);
    }

    /** The rate, the length, the channels and one value, as MNE-Python reads them. */
    private static String[] mne(Path file) throws IOException, InterruptedException {
        Path python = Path.of("/usr/bin/python3");
        Prerequisites.require(Files.isExecutable(python), "Python in /usr/bin");
        Process process = new ProcessBuilder(python.toString(), "-c", MNE, file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        Prerequisites.require(!output.contains("No module named 'mne'"), "MNE-Python (python3-mne)");
        assertThat(process.waitFor()).as(output).isZero();
        return output.substring(output.lastIndexOf('\n') + 1).split(" ");
    }

    @Test
    void tenSamplesASecondAreNoRecording() throws Exception {
        assertThat(recordSlowMuse(2).failure()).contains("rate is wrong", "not 256", "of no use");
        assertThat(recordSlowMuse(0.08).err()).contains("more slowly");
    }

    private Cli recordSlowMuse(double seconds) throws IOException {
        int port = UdpSender.freePort();
        CompletableFuture<Cli> recording = CompletableFuture.supplyAsync(
                () -> Cli.run(
                        "record",
                        "--muse",
                        "--port",
                        port,
                        "--seconds",
                        seconds,
                        "--out",
                        folder.resolve(seconds + ".bdf")),
                task -> new Thread(task).start());
        try (UdpSender phone = new UdpSender("127.0.0.1", "127.0.0.1", port)) {
            await().pollInterval(Duration.ofMillis(100))
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> {
                        phone.send(MindMonitor.eeg(1, 2, 3, 4));
                        return recording.isDone();
                    });
        }
        return recording.join();
    }
}
