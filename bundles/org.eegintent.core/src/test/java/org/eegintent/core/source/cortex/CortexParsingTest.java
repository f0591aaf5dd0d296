// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eegintent.core.source.Listening.assertSame;
import static org.eegintent.core.source.Listening.ramp;
import static org.eegintent.core.source.Listening.rows;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eegintent.core.Intents;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.WireFuzzing;
import org.eegintent.core.store.Json;
import org.eegintent.testing.emulator.CortexEmulator;
import org.junit.jupiter.api.Test;

public class CortexParsingTest {
    private static final List<String> COLUMNS =
            List.of("COUNTER", "INTERPOLATED", "O1", "O2", "RAW_CQ", "MARKER_HARDWARE", "MARKERS");
    private static final SourceEvents STRICT = new SourceEvents() {
        @Override
        public void detection(String intent, double power) {
            if (!Intents.isName(intent) || !(power >= 0 && power <= 1)) {
                throw new AssertionError(intent + " " + power);
            }
        }
    };

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        List<JsonElement> sensors = Json.list(JsonParser.parseString("[0, 0, ['O1', 'O2'], 0]"));
        for (EegStream eeg : Arrays.asList(new EegStream(COLUMNS, 128), null)) {
            CortexParser parser = new CortexParser(eeg, "headset", "session", sensors, STRICT);
            for (String message : new String(input, StandardCharsets.UTF_8).split("\n")) {
                try {
                    WireFuzzing.checkOutput(parser.parse(message), input.length);
                } catch (IOException e) {
                    Objects.requireNonNull(e.getMessage());
                }
            }
        }
    }

    @Property(tries = 1000, seed = "1")
    void survivesDamagedMessages(@ForAll long seed) throws IOException {
        String messages = String.join(
                "\n",
                CortexEmulator.eeg(0, false, 1, 2),
                CortexEmulator.eeg(9, false, 1, 2),
                CortexEmulator.device(4, 80),
                CortexEmulator.data("com", 0, "push", 0.5),
                CortexEmulator.data("fac", 0, "winkL", "frown", 0.2, "smile", 0.3),
                CortexEmulator.warning(142, "done"));
        fuzzerTestOneInput(WireFuzzing.mutate(messages.getBytes(StandardCharsets.UTF_8), seed));
    }

    @Test
    void deepNestingIsJustADamagedMessage() {
        assertThat(Json.list(Json.parse("{\"eeg\":" + "[".repeat(400_000)).get("eeg")))
                .isEmpty();
    }

    @Property(tries = 50, seed = "1")
    void aJitteringOrJumpingClockLosesNothingWhileTheCounterRuns(@ForAll long seed, @ForAll boolean fast)
            throws IOException {
        Random random = new Random(seed);
        int rate = fast ? 256 : 128;
        double[][] signal = ramp(600, 2);
        EegStream stream = new EegStream(COLUMNS, rate);
        for (int i = 0; i < signal.length; i++) {
            double time = (double) i / rate + 0.1 * random.nextGaussian() + (i > 300 ? 3600 : 0);
            stream.accept(
                    Json.list(JsonParser.parseString(
                            List.of(i % rate, 0, signal[i][0], signal[i][1]).toString())),
                    time);
        }
        assertSame(rows(stream.samples.take()), signal, 0);
    }

    @Test
    void aDelayThatBuildsUpIsLateAndADaysDriftIsNot() {
        Lag lag = new Lag();
        int day = 86_400;
        double drift = 200e-6;
        assertThat(lag.isLate(0, Double.NaN)).isFalse();
        assertThat(IntStream.rangeClosed(0, day)
                        .filter(second -> lag.isLate(second * (1 + drift) + second % 2, 1.7e9 + second)))
                .isEmpty();

        // From here on, the stamps advance by half a second in each.
        assertThat(IntStream.range(0, 60)
                        .filter(second -> lag.isLate(day * (1 + drift) + second, 1.7e9 + day + second / 2.0))
                        .findFirst())
                .hasValue(5);
    }

    @Test
    void everyDetectionHasAValidName() {
        assertThat(CortexSource.DETECTED_INTENTS)
                .allMatch(Intents::isName)
                .doesNotHaveDuplicates()
                .contains("push", "rotate-counter-clockwise", "wink-left", "smirk-right", "clench");
    }
}
