// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.source.Listening;
import org.eegintent.core.source.SerialOpener;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourcesTest {
    private static Source create(String type, Map<String, ?> settings) {
        return Sources.create(type, new Settings(settings), Listening.LOOPBACK);
    }

    private static String faults(SourceType type, Map<String, ?> values) {
        Settings settings = new Settings(values);
        try {
            type.factory().apply(settings, Listening.LOOPBACK);
            settings.refuseUnknown().check();
            return "";
        } catch (EegIntentException e) {
            return e.getMessage();
        }
    }

    @Test
    void createsEveryTypeWithoutTouchingItsDevice() {
        Map<String, String> settings = Map.of(
                "file",
                "missing.edf",
                "serialPort",
                "/missing",
                "board",
                "cyton",
                "clientId",
                "id",
                "clientSecret",
                "secret",
                "certificate",
                "missing.pem");
        assertThat(Sources.types())
                .containsExactly("replay", "simulator", "lsl", "cortex", "cyton", "muse", "brainflow");
        assertThat(Sources.types())
                .allSatisfy(type -> assertThat(create(type, settings).isLive()).isTrue());
    }

    @ParameterizedTest
    @MethodSource("org.eegintent.core.source.catalog.Sources#all")
    void readsExactlyTheSettingsThatItDescribes(SourceType type) {
        assertThat(faults(type, Map.of("unknown", 1)))
                .contains("(there are: "
                        + type.settings().stream().map(Setting::name).sorted().collect(Collectors.joining(", ")) + ")");
    }

    @ParameterizedTest
    @MethodSource("org.eegintent.core.source.catalog.Sources#all")
    void takesWhatItsDescriptionAllowsAndNoNumberBeyond(SourceType type) {
        for (Setting setting : type.settings()) {
            Function<Object, String> faultsWith = value -> faults(type, Map.of(setting.name(), value));
            String quoted = "'" + setting.name() + "'";
            assertThat(faultsWith.apply(setting.fallback()).contains(quoted))
                    .as(quoted)
                    .isEqualTo(setting.is(Setting.Trait.REQUIRED));
            setting.choices()
                    .forEach(choice -> assertThat(faultsWith.apply(choice)).doesNotContain(quoted));
            Setting.Range range = setting.range();
            if (range.min() < range.max()) {
                assertThat(faultsWith.apply(range.min()) + faultsWith.apply(range.max()))
                        .doesNotContain(quoted);
                assertThat(faultsWith.apply(Math.nextDown(range.min()))).contains(quoted);
                assertThat(faultsWith.apply(Math.nextUp(range.max()))).contains(quoted);
            }
        }
    }

    @Test
    void namesAllFaultsAtOnce() {
        assertThatThrownBy(() -> create("cortex", Map.of("host", "user@localhost/x", "port", 0, "mode", "raw")))
                .hasMessageContainingAll("'clientId'", "'clientSecret'", "'host'", "'port'", "'mode'");
        assertThatThrownBy(
                        () -> create("brainflow", Map.of("board", "99", "address", "225.1.1", "channelNames", "T3,t7")))
                .hasMessageContainingAll("cyton-daisy", "'address'", "t7 twice");
        assertThatThrownBy(
                        () -> create("lsl", Map.of("sessionId", "x' or '1'='1", "channelNames", "-,-", "unit", "kg")))
                .hasMessageContainingAll("'sessionId'", "no channel in use", "'unit'");
        assertThatThrownBy(() -> create("unknown", Map.of())).hasMessageContaining("lsl, cortex");
    }

    @Test
    void testsNeverSearchBeyondThisMachine() {
        SourceContext context = SourceContext.standard(SerialOpener.NONE);
        assertThat(context.discoveryTargets()).allMatch(target -> target.isLoopbackAddress());
        assertThat(context.listenAddress().isLoopbackAddress()).isTrue();
    }

    @Test
    void theSimulatorTakesThePresetsOfRealHeadsets() {
        assertThat(SimulatorSource.from(new Settings(Map.of("channelNames", "Muse")))
                        .info()
                        .channels())
                .containsExactly("TP9", "AF7", "AF8", "TP10");
    }
}
