// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.eegintent.core.source.Listening.assertSame;
import static org.eegintent.core.source.Listening.ramp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.recording.ChannelPresets;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Listening;
import org.eegintent.core.source.WireFuzzing;
import org.eegintent.testing.emulator.LiblslSender;
import org.eegintent.testing.emulator.LslEmulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the real liblsl, and against an emulator for what liblsl cannot be made to do. */
class LslSourceTest {
    private static final double[][] SIGNAL = ramp(300, 8);

    /** Keeps the streams of other tests on this machine out of sight. */
    private final String session = UUID.randomUUID().toString();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"float32", "double64", "int32", "int16", "int8"})
    void readsEveryNumericFormatOfLiblsl(String format) throws IOException {
        // Enough channels for the test pattern of int8 to wrap.
        double[][] signal = Stream.of(1, 2, 3)
                .map(n -> new Random(n).ints(130, -128, 128).asDoubleStream().toArray())
                .toArray(double[][]::new);
        try (LiblslSender sender =
                new LiblslSender(folder, new LiblslSender.Outlet(session, "it's", "", format, 100, 130, List.of()))) {
            sender.push(signal);
            try (Listening lsl = listen(Map.of("streamName", "it's"))) {
                assertSame(lsl.take(3), signal, 0);
                assertThat(lsl.info().channels()).startsWith("Ch1", "Ch2");
                assertThat(lsl.events).singleElement().asString().contains("does not name its channels");
            }
        }
    }

    @Test
    void discoversEveryStreamOfOneHost() throws IOException {
        try (LiblslSender first = start("default", session, "a");
                LiblslSender second = start("default", session, "b")) {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(new LslDiscovery(Listening.LOOPBACK).find(Duration.ofMillis(400)))
                            .filteredOn(stream -> stream.name().equals(session))
                            .allMatch(stream -> stream.channelCount() == 8 && stream.rate() == 250)
                            .extracting(LslStream::sourceId)
                            .containsExactlyInAnyOrder("a", "b"));
        }
    }

    @Test
    void passesOverAStreamThatIsListedButSilentAndThenKeepsToItsOwn() throws IOException {
        try (LiblslSender stale = start(session, "Muse", "old");
                LiblslSender live = start(session, "Muse", "new")) {
            live.push(SIGNAL);
            try (Listening lsl = listen(Map.of("channelNames", "cyton"))) {
                assertSame(lsl.take(300), SIGNAL, 0);
                assertThat(lsl.info()).isEqualTo(new StreamInfo(ChannelPresets.CYTON, 250));

                live.close();
                assertThat(lsl.failure().kind()).isEqualTo(EegIntentException.Kind.COMMUNICATION);
                stale.push(SIGNAL);
                lsl.reopen();
                assertThat(lsl.failure())
                        .hasMessageContainingAll("with source id new from the machine", "only 'Muse' (source id old)");
            }
        }
    }

    @Test
    void doesNotGuessBetweenTwoLiveStreams() throws Exception {
        try (LslEmulator one = emulate("one", 8);
                LslEmulator two = emulate("two", 8);
                Listening lsl = listen(Map.of("host", "127.0.0.1"))) {
            OutputStream first = one.subscriber();
            OutputStream second = two.subscriber();
            first.write(opening());
            second.write(opening());
            assertThat(lsl.failure()).hasMessageContainingAll("Several", "'one'", "'two'", "'streamName'");
        }
    }

    @Test
    void findsANamedHostWhoseUdpAnswersDoNotGetThroughAndEndsADamagedFeed() throws Exception {
        try (LslEmulator docker = emulate("obci_eeg1", 8);
                Listening lsl = listen(Map.of("host", "localhost", "unit", "mV"))) {
            OutputStream feed = docker.subscriber();
            for (byte single : opening()) {
                feed.write(single);
            }
            assertThat(lsl.take(1)[0][1]).isEqualTo(1000 * SIGNAL[0][1]);
            feed.write(7);
            assertThat(lsl.failure()).hasMessageContainingAll("'obci_eeg1'", "damaged");
        }
    }

    @Test
    void saysThatAListedStreamIsSilent() throws IOException {
        try (LiblslSender stale = start(session, "Muse", "")) {
            assertThat(listen(Map.of()).failure()).hasMessageContaining("listed but sends no samples");
        }
    }

    @Test
    void refusesAStreamPastTheLimits() throws IOException {
        try (LslEmulator huge = emulate("huge", 2_000_000_000)) {
            assertThat(listen(Map.of("host", "127.0.0.1")).failure()).hasMessageContaining("the limit is 512");
        }
    }

    @Test
    void neverMovesToAnotherMachineButComesBackToItsOwn() throws Exception {
        Map<String, String> released = Map.of("host", "127.0.0.1", "streamName", "obci_eeg1", "sourceId", "openbcigui");
        LslEmulator own = new LslEmulator(session, LslEmulator.openBciGui("room-1", 8));
        try (own;
                Listening lsl = listen(released)) {
            own.subscriber().write(opening());
            lsl.take(1);
            own.close();
            try (LslEmulator other = new LslEmulator(session, LslEmulator.openBciGui("room-2", 8))) {
                lsl.reopen();
                assertThat(lsl.failure()).hasMessageContainingAll("from the machine room-1", "room-2");
                assertThat(listen(Map.of("host", "127.0.0.1", "streamHost", "room-1"))
                                .failure())
                        .hasMessageContaining("from the machine room-1");
                try (LslEmulator again = new LslEmulator(session, LslEmulator.openBciGui("room-1", 8))) {
                    lsl.reopen();
                    again.subscriber().write(opening());
                    assertThat(lsl.take(1)[0]).isEqualTo(SIGNAL[0]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"openbcigui,1", "BlueMuse,1", "Muse00:55:da,0"})
    void asksForTheMachineWhereASendersIdIsTheSameOnAll(String sourceId, int notices) throws IOException {
        try (LiblslSender sender = start(session, "eeg", sourceId)) {
            sender.push(SIGNAL);
            try (Listening lsl = listen(Map.of("sourceId", sourceId))) {
                lsl.info();
                assertThat(lsl.events)
                        .filteredOn(event -> event.contains("Set 'streamHost'"))
                        .hasSize(notices);
            }
        }
    }

    @Test
    void discoveryLeavesOutWhatTheOpenBciGuiPassesOffAsEeg() throws IOException {
        try (LiblslSender fft = new LiblslSender(
                        folder,
                        new LiblslSender.Outlet("default", session, "openbcigui", "float32", 250, 125, List.of()));
                LiblslSender raw = start("default", session, "openbcigui")) {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(new LslDiscovery(Listening.LOOPBACK).find(Duration.ofMillis(800)))
                            .filteredOn(stream -> stream.name().equals(session))
                            .extracting(LslStream::channelCount)
                            .containsExactly(8));
        }
    }

    @ParameterizedTest
    @CsvSource({"125,FFT", "6,band power"})
    void namesWhatTheOpenBciGuiPassesOffAsEeg(int channels, String output) throws IOException {
        try (LslEmulator gui = new LslEmulator(session, LslEmulator.openBciGui("room-1", channels))) {
            assertThat(listen(Map.of("host", "127.0.0.1")).failure()).hasMessageContainingAll(output, "TimeSeriesRaw");
        }
    }

    @Test
    void findsAUnicornsCombinedStreamAndLosesItsInvalidSamples() throws Exception {
        double[] valid = Arrays.copyOf(SIGNAL[1], 17);
        valid[16] = 1;
        assertSecondIsLost(LslEmulator.unicorn(), valid, new double[17], "Fz C3 Cz C4 Pz PO7 Oz PO8");
    }

    @Test
    void losesWhatEmotivProInterpolated() throws Exception {
        assertSecondIsLost(
                LslEmulator.emotivPro("O1", "O2"),
                new double[] {9, 0, 0, 4200, 4210, 0, 0},
                new double[] {9, 1, 1, 4200, 4210, 0, 0},
                "O1 O2");
    }

    private void assertSecondIsLost(String fields, double[] real, double[] madeUp, String channels) throws Exception {
        try (LslEmulator sender = new LslEmulator(session, fields);
                Listening lsl = listen(Map.of("host", "127.0.0.1"))) {
            ByteOrder order = ByteOrder.LITTLE_ENDIAN;
            sender.subscriber()
                    .write(WireFuzzing.join(
                            LslEmulator.greeting(order, real.length),
                            LslEmulator.sample(order, 1, real),
                            LslEmulator.sample(order, 1.01, madeUp)));
            double[][] received = lsl.take(2);
            assertThat(lsl.info().channels()).containsExactly(channels.split(" "));
            assertThat(Arrays.stream(received[0]).allMatch(Double::isFinite)).isTrue();
            assertThat(Arrays.stream(received[1]).allMatch(Double::isNaN)).isTrue();
        }
    }

    private static byte[] opening() {
        return WireFuzzing.join(
                LslEmulator.greeting(ByteOrder.BIG_ENDIAN, 8), LslEmulator.sample(ByteOrder.BIG_ENDIAN, 1, SIGNAL[0]));
    }

    private LslEmulator emulate(String name, int channels) throws IOException {
        return new LslEmulator(session, LslEmulator.fields(name, channels, 250));
    }

    private LiblslSender start(String sessionId, String name, String sourceId) throws IOException {
        return new LiblslSender(
                folder, new LiblslSender.Outlet(sessionId, name, sourceId, "float32", 250, 8, List.of()));
    }

    private Listening listen(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.put("sessionId", session);
        return Listening.to("lsl", all);
    }
}
