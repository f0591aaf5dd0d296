// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eegintent.cli.Cli;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.headset.HeadsetStatus.State;
import org.eegintent.core.headset.Timing;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.EdfWriter;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.recording.Recording;
import org.eegintent.core.recording.Recordings;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.Montage;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.testing.Prerequisites;
import org.eegintent.testing.emulator.BrainFlowStreamer;
import org.eegintent.testing.emulator.CortexCertificates;
import org.eegintent.testing.emulator.CortexEmulator;
import org.eegintent.testing.emulator.CytonEmulator;
import org.eegintent.testing.emulator.LiblslSender;
import org.eegintent.testing.emulator.MindMonitor;
import org.eegintent.testing.emulator.UdpSender;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real recording goes through each source, faults and all, and must give the samples and the intents of its replay. */
class LiveSourcesTest {
    private static final String TRAINED = "P7,O1,O2,P8";
    private static final List<String> MUSE = List.of("TP9", "AF7", "AF8", "TP10");
    private static final List<String> DAISY = List.of("Fp1 Fp2 C3 C4 P7 P8 O1 O2 F7 F8 F3 F4 T7 T8 P3 P4".split(" "));
    private static final long BURST_MILLIS = 500;

    @TempDir
    static Path folder;

    private static Path model;
    /** Eyes open and closed in turn, none of it used in training. */
    private static List<Recording> parts;

    @BeforeAll
    static void train() {
        model = folder.resolve("model");
        Cli.run(
                        "train",
                        run(1),
                        run(3),
                        run(2) + "@0-30",
                        "--channels",
                        TRAINED,
                        "--intents",
                        "eyes-closed",
                        "--out",
                        model,
                        "--json")
                .jsonLines();
        parts = Stream.of(run(5) + "@0-6", run(2) + "@32-42", run(5) + "@6-14", run(2) + "@46-56", run(5) + "@14-18")
                .map(clip -> Recordings.load(Clip.parse(clip), ReadOptions.DEFAULT))
                .toList();
    }

    @Test
    void throughTheRealLiblslAndAgainAfterItsSenderIsKilled() throws Exception {
        List<String> channels = parts.get(0).info().channels();
        double[][] signal = signal(channels, 160);
        String session = UUID.randomUUID().toString();
        LiblslSender.Outlet outlet =
                new LiblslSender.Outlet(session, "eegmmidb", "S001", "double64", 160, 64, channels);
        try (LiblslSender first = new LiblslSender(folder, outlet);
                WatchedHeadset live = new WatchedHeadset("lsl", Map.of("sessionId", session), model)) {
            push(first, signal, live, 0);
            List<Firing> before = live.expect(signal, 0);
            List<Double> replayed = replay(channels, 160, signal, model);
            assertSameIntents(before, replayed, 0);

            first.close();
            live.awaitStatus(State.LOST, "'eegmmidb'");
            try (LiblslSender second = new LiblslSender(folder, outlet)) {
                push(second, signal, live, signal.length);
                List<Firing> all = live.expect(
                        Stream.of(signal, signal).flatMap(Arrays::stream).toArray(double[][]::new), 0);
                assertSameIntents(all.subList(before.size(), all.size()), replayed, signal.length / 160.0);
            }
        }
    }

    /** liblsl drops its oldest samples when a burst outruns its queue, so the sender waits for the source. */
    private static void push(LiblslSender sender, double[][] signal, WatchedHeadset live, int before) throws Exception {
        for (int from = 0; from < signal.length; from += 160) {
            int to = Math.min(signal.length, from + 160);
            sender.push(Arrays.copyOfRange(signal, from, to));
            live.keepUp(before + to);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void throughACytonOnAPseudoTerminal(int count) throws Exception {
        boolean daisy = count == 16;
        List<String> channels = DAISY.subList(0, count);
        double[][] signal = signal(channels, 2000 / count);
        Random random = new Random(1);
        try (CytonEmulator board = new CytonEmulator(daisy);
                WatchedHeadset live = new WatchedHeadset(
                        "cyton", Map.of("serialPort", board.terminal(folder.resolve("tty" + count))), model)) {
            OutputStream line = board.started();
            if (daisy) {
                line.write(CytonEmulator.packets(-1, new double[16]));
            }
            for (int i = 0; i < signal.length; i++) {
                byte[] bytes = daisy ? CytonEmulator.packets(i, signal[i]) : CytonEmulator.packet(i, signal[i]);
                if (i % 1000 == 500) {
                    bytes = i < 2000 ? Arrays.copyOf(bytes, 20) : new byte[] {(byte) 0xA0, 'x', (byte) 0xC0};
                    Arrays.fill(signal[i], Double.NaN);
                }
                int split = random.nextInt(bytes.length);
                line.write(bytes, 0, split);
                stallAt(i);
                line.write(bytes, split, bytes.length - split);
            }
            assertSameIntents(live.expect(signal, 0.012), replay(channels, 2000 / count, signal, model), 0);
            board.close();
            live.awaitStatus(State.LOST, "dongle is plugged in");
        }
    }

    @Test
    void throughCortex() throws Exception {
        double[][] signal = signal(Montage.EPOC, 128);
        try (CortexEmulator cortex =
                        new CortexEmulator(CortexEmulator.Licence.RAW_EEG, CortexCertificates.Chain.LEAF_ONLY);
                WatchedHeadset live = new WatchedHeadset("cortex", cortexSettings(cortex), model)) {
            cortex.awaitSubscription();
            for (int i = 0; i < signal.length; i++) {
                signal[i] = Arrays.stream(signal[i]).map(value -> value + 4200).toArray();
                String message = CortexEmulator.eeg(i, i % 1000 == 700, signal[i]);
                cortex.sendSplit(i % 1000 == 500 ? message.substring(0, 90) : message);
                if (i % 1000 == 500 || i % 1000 == 700) {
                    Arrays.fill(signal[i], Double.NaN);
                } else if (i % 1000 == 510) {
                    cortex.send(CortexEmulator.eeg(i - 10, false, signal[i]));
                }
                stallAt(i);
            }
            assertSameIntents(live.expect(signal, 0), replay(Montage.EPOC, 128, signal, model), 0);
        }
    }

    @Test
    void throughBrainFlowsMulticast() throws Exception {
        List<String> channels = DAISY.subList(0, 8);
        double[][] signal = signal(channels, 250);
        int port = UdpSender.freePort();
        try (WatchedHeadset live = new WatchedHeadset("brainflow", Map.of("board", "cyton", "port", port), model);
                UdpSender sender = new UdpSender("127.0.0.1", "225.1.1.1", port)) {
            live.awaitStatus(State.CONNECTING, "Waiting");
            for (int i = 0; i < signal.length; i += 4) {
                byte[] first = BrainFlowStreamer.CYTON.datagram(signal, i, 2);
                byte[] second = BrainFlowStreamer.CYTON.datagram(signal, i + 2, 2);
                if (i % 1000 == 400) {
                    sender.send(Arrays.copyOf(first, 250), Arrays.copyOfRange(first, 250, first.length), second);
                    Arrays.fill(signal[i], Double.NaN);
                    Arrays.fill(signal[i + 1], Double.NaN);
                } else if (i % 100 == 20) {
                    sender.send(second, first, second);
                } else {
                    sender.send(first, second);
                }
                pace(live, i);
            }
            assertSameIntents(live.expect(signal, 0), replay(channels, 250, signal, model), 0);
        }
    }

    /** The recordings have no TP9 or TP10, so four other electrodes travel under the Muse's names. */
    @Test
    void throughMindMonitorWithOneSampleInFiftyLost() throws Exception {
        Path museModel = folder.resolve("muse");
        List<String> trained = Montage.parse(TRAINED);
        String names = parts.get(0).info().channels().stream()
                .map(channel -> trained.contains(channel) ? MUSE.get(trained.indexOf(channel)) : "-")
                .collect(Collectors.joining(","));
        Cli.run(
                        "train",
                        run(1),
                        run(3),
                        run(2) + "@0-30",
                        "--channel-names=" + names,
                        "--intents",
                        "eyes-closed",
                        "--out",
                        museModel,
                        "--json")
                .jsonLines();
        double[][] signal = signal(trained, 256);
        int port = UdpSender.freePort();
        try (WatchedHeadset live = new WatchedHeadset("muse", Map.of("port", port, "sender", "127.0.0.1"), museModel);
                UdpSender phone = new UdpSender("127.0.0.1", "127.0.0.1", port)) {
            live.awaitStatus(State.CONNECTING, "Waiting");
            for (int i = 0; i < signal.length; i++) {
                byte[] message = MindMonitor.eeg(signal[i]);
                if (i % 50 == 25) {
                    Arrays.fill(signal[i], Double.NaN);
                }
                if (i % 100 == 25) {
                    phone.send(Arrays.copyOf(message, 28), Arrays.copyOfRange(message, 28, message.length));
                } else {
                    phone.send(i % 2 == 0 ? MindMonitor.bundle(message) : MindMonitor.eeg(signal[i]));
                }
                pace(live, i);
            }
            assertSameIntents(live.expect(signal, 1e-3), replay(MUSE, 256, signal, museModel), 0);
        }
    }

    @Test
    void aRailedOrCopiedElectrodeIsNamedAndCommandsNothingWrong() throws Exception {
        Map<String, Consumer<double[]>> faults = Map.of(
                "O1",
                sample -> sample[6] = -187_500,
                "O2",
                sample -> sample[7] = sample[6],
                "P7",
                sample -> Arrays.fill(sample, 4, 8, -187_500));
        for (String electrode : faults.keySet()) {
            double[][] signal = signal(DAISY.subList(0, 8), 250);
            Arrays.stream(signal).forEach(faults.get(electrode));
            try (CytonEmulator board = new CytonEmulator(false);
                    WatchedHeadset live = new WatchedHeadset(
                            "cyton", Map.of("serialPort", board.terminal(folder.resolve(electrode))), model)) {
                OutputStream line = board.started();
                for (int i = 0; i < signal.length; i++) {
                    line.write(CytonEmulator.packet(i, signal[i]));
                }
                List<Firing> firings = live.expect(signal, 0.012);
                live.awaitMessage(electrode);
                if ("P7".equals(electrode)) {
                    assertThat(firings).as("with no electrode left").isEmpty();
                    live.awaitStatus(State.BAD_SIGNAL, electrode);
                } else {
                    assertThat(firings)
                            .as("the others stand in, while the eyes are closed")
                            .hasSizeLessThanOrEqualTo(2)
                            .allMatch(at -> at.time() > 6 && at.time() < 16 || at.time() > 24 && at.time() < 34);
                }
            }
        }
    }

    @Test
    void aSenderThatFallsSilentWithoutClosingGoesOffline() throws Exception {
        String session = UUID.randomUUID().toString();
        try (LiblslSender sender = new LiblslSender(
                        folder, new LiblslSender.Outlet(session, "Muse", "", "float32", 256, 4, MUSE));
                WatchedHeadset live = new WatchedHeadset("lsl", Map.of("sessionId", session), null, Timing.DEFAULT)) {
            sender.push(Arrays.copyOf(signal(Montage.parse(TRAINED), 256), 100));
            live.awaitStatus(State.STREAMING, "");
            live.awaitStatus(State.LOST, "The samples have stopped");
        }
    }

    @Test
    void anEmotivWithoutALicenceFiresAHeldMentalCommandOnce() throws Exception {
        try (CortexEmulator cortex =
                        new CortexEmulator(CortexEmulator.Licence.NONE, CortexCertificates.Chain.LEAF_ONLY);
                WatchedHeadset live = new WatchedHeadset("cortex", cortexSettings(cortex), null)) {
            cortex.awaitSubscription();
            AtomicInteger sent = new AtomicInteger();
            AtomicInteger afterwards = new AtomicInteger();
            long began = System.nanoTime();
            await().pollInterval(Duration.ofMillis(50))
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> {
                        int step = sent.getAndIncrement();
                        cortex.send(CortexEmulator.data(
                                "com",
                                (System.nanoTime() - began) / 1e9,
                                step < 15 ? "neutral" : "rotateLeft",
                                step < 15 ? 0 : 0.9));
                        return !live.firings().isEmpty() && afterwards.incrementAndGet() > 20;
                    });
            assertThat(live.firings()).extracting(Firing::intent).containsExactly("rotate-left");
            live.awaitStatus(State.STREAMING, "needs a licence");
        }
    }

    @Test
    void aCalibratedPersonWhoseLicenceHasLapsedIsNotHandedOverToEmotivsDetections() throws Exception {
        try (CortexEmulator cortex =
                        new CortexEmulator(CortexEmulator.Licence.NONE, CortexCertificates.Chain.LEAF_ONLY);
                WatchedHeadset live = new WatchedHeadset("cortex", cortexSettings(cortex), model)) {
            live.awaitStatus(State.FAILED, "set 'mode' to detections");
            assertThat(live.statuses).noneMatch(HeadsetStatus::hasSamples);
        }
    }

    private static Map<String, ?> cortexSettings(CortexEmulator cortex) throws Exception {
        return Map.of(
                "clientId",
                CortexEmulator.CLIENT_ID,
                "clientSecret",
                CortexEmulator.SECRET,
                "port",
                cortex.port(),
                "certificate",
                CortexCertificates.rootFile(folder),
                "cortexProfile",
                CortexEmulator.PROFILE);
    }

    private static void pace(WatchedHeadset live, int sent) throws InterruptedException {
        if (sent % 60 == 0) {
            live.keepUp(sent);
        }
        stallAt(sent);
    }

    /** Everything after this sample comes late, and then in a burst. */
    private static void stallAt(int sample) throws InterruptedException {
        if (sample == 1200) {
            Thread.sleep(BURST_MILLIS);
        }
    }

    private static String run(int number) {
        return Prerequisites.eegmmidb("S001", number).toString();
    }

    /** The recording as a headset with these electrodes and this rate would deliver it, one array for each sample. */
    private static double[][] signal(List<String> channels, int rate) {
        List<double[]> samples = new ArrayList<>();
        for (Recording part : parts) {
            int[] places = Montage.locate(channels, part.info().channels());
            for (int i = 0; i < part.seconds() * rate; i++) {
                double at = i * part.info().rate() / rate;
                int before = (int) at;
                int after = Math.min(before + 1, part.signal().length() - 1);
                samples.add(Arrays.stream(places)
                        .mapToObj(place -> part.signal().samples()[place])
                        .mapToDouble(values -> values[before] + (at - before) * (values[after] - values[before]))
                        .toArray());
            }
        }
        return samples.toArray(double[][]::new);
    }

    /** When {@code run --replay} fires on a file of these samples. */
    private static List<Double> replay(List<String> channels, double rate, double[][] signal, Path decoder)
            throws IOException {
        Path file = Files.createTempFile(folder, "sent", ".bdf");
        try (EdfWriter writer = new EdfWriter(file, new StreamInfo(channels, rate))) {
            writer.write(new Block(IntStream.range(0, channels.size())
                    .mapToObj(channel -> Arrays.stream(signal)
                            .mapToDouble(sample -> sample[channel])
                            .toArray())
                    .toArray(double[][]::new)));
        }
        List<JsonObject> intents = Cli.run("run", "--replay", file, "--fast", "--model", decoder, "--json")
                .jsonLines();
        assertThat(intents)
                .isNotEmpty()
                .allMatch(intent -> "eyes-closed".equals(intent.get("intent").getAsString()));
        return intents.stream().map(intent -> intent.get("time").getAsDouble()).toList();
    }

    private static void assertSameIntents(List<Firing> live, List<Double> replayed, double start) {
        assertThat(live).extracting(Firing::intent).containsOnly("eyes-closed");
        assertThat(live.stream().mapToDouble(firing -> firing.time() - start).toArray())
                .containsExactly(
                        replayed.stream().mapToDouble(Double::doubleValue).toArray(), within(1e-3));
    }
}
