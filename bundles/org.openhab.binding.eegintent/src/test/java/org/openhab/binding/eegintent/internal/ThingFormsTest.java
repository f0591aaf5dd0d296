// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.mqtt.ApplianceConfig;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.source.SerialOpener;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.catalog.Sources;
import org.eegintent.core.source.replay.ReplaySource;
import org.eegintent.core.station.Station;
import org.eegintent.learn.calibration.CalibrationTrainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.eegintent.internal.ui.ConfigForms;
import org.openhab.core.config.core.ParameterOption;
import org.w3c.dom.Element;

/** Holds the forms in OH-INF against what the handlers and core really read. */
class ThingFormsTest {
    private static final Map<String, String> NEEDED = Map.of(
            "file",
            "x.edf",
            "clientId",
            "id",
            "clientSecret",
            "secret",
            "serialPort",
            "COM3",
            "board",
            "cyton",
            "host",
            "127.0.0.1",
            "topic",
            "a/b",
            "id",
            "bed");
    private static final List<String> NOT_OFFERED = ReplaySource.FILE_SETTINGS.stream()
            .filter(setting -> setting.is(Setting.Trait.NOT_IN_FORM))
            .map(Setting::name)
            .toList();

    @TempDir
    Path folder;

    static Stream<String> types() {
        return Stream.concat(Sources.types().stream(), Stream.of("broker", "appliance"));
    }

    @ParameterizedTest
    @MethodSource("types")
    void offersExactlyTheKeysThatAreRead(String type) {
        Map<String, Object> values = defaults(type);
        values.put("unknown", 1);

        String read = faults(type, values).replaceAll(".*there are: |\\)\\.", "");

        List<String> offered = OhInf.attributes(OhInf.parameters(type), "name");
        assertThat(offered)
                .containsExactlyInAnyOrderElementsOf(Stream.of(read.split(", "))
                        .filter(key -> !NOT_OFFERED.contains(key))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("types")
    void defaultsOptionsAndLimitsAreCoresOwn(String type) {
        Map<String, Object> defaults = defaults(type);
        assertThat(faults(type, defaults)).isEmpty();
        for (Element parameter : OhInf.parameters(type)) {
            String name = parameter.getAttribute("name");
            boolean shared =
                    ((Element) parameter.getParentNode()).getAttribute("uri").endsWith(":headset");
            if (shared && !"simulator".equals(type)) {
                continue;
            }
            Function<Object, String> faultsWith = value -> {
                Map<String, Object> values = new HashMap<>(defaults);
                values.put(name, value);
                return faults(type, values);
            };
            for (String option : OhInf.attributes(OhInf.within(parameter, "option"), "value")) {
                assertThat(faultsWith.apply(option)).as(name).doesNotContain("not '" + option + "'");
            }
            if (parameter.hasAttribute("min")) {
                BigDecimal min = new BigDecimal(parameter.getAttribute("min"));
                BigDecimal max = new BigDecimal(parameter.getAttribute("max"));
                assertThat(faultsWith.apply(min) + faultsWith.apply(max))
                        .as(name)
                        .doesNotContain("must be a number");
                assertThat(faultsWith.apply(min.subtract(BigDecimal.ONE))).contains("'" + name + "'");
                assertThat(faultsWith.apply(max.add(BigDecimal.ONE))).contains("'" + name + "'");
            }
        }
    }

    @Test
    void anExistingHeadsetKeepsTheSharedParameters() {
        ConfigForms forms = new ConfigForms(new Directory());

        assertThat(forms.getAlias(URI.create("thing:eegintent:lsl:bed"))).hasToString("thing-type:eegintent:headset");
        assertThat(forms.getAlias(URI.create("thing:eegintent:remote:home:bed")))
                .isNull();
    }

    @Test
    void thePickersOfferOnlyThingsThatFit() {
        try (Hub hub = new Hub(folder)) {
            Probe headset = hub.add("simulator", "bed", Map.of());
            ConfigForms forms = new ConfigForms(hub.directory());

            assertThat(forms.getParameterOptions(
                            URI.create("thing-type:eegintent:appliance"), "confirmWith", "thing", null))
                    .extracting(ParameterOption::getValue)
                    .containsExactly(headset.uid());
            assertThat(forms.getParameterOptions(URI.create("thing-type:eegintent:lsl"), "broker", "thing", null))
                    .isEmpty();
            assertThat(forms.getParameterOptions(URI.create("thing-type:mqtt:topic"), "broker", null, null))
                    .isNull();
        }
    }

    private static Map<String, Object> defaults(String type) {
        Map<String, Object> values = new HashMap<>();
        for (Element parameter : OhInf.parameters(type)) {
            String name = parameter.getAttribute("name");
            values.put(name, parameter.hasAttribute("required") ? NEEDED.get(name) : OhInf.text(parameter, "default"));
        }
        return values;
    }

    /** Nothing is opened or started. The keys named here are those that a handler reads itself. */
    private String faults(String type, Map<String, Object> values) {
        HouseSettings.settleMode(values);
        Settings settings = new Settings(values);
        try {
            if ("broker".equals(type)) {
                BrokerConfig.from(settings);
                settings.has("statusId");
            } else if ("appliance".equals(type)) {
                ApplianceConfig.from(settings);
                List.of("confirmWith", "confirmCommands").forEach(settings::has);
            } else {
                Source source = Sources.create(type, settings, SourceContext.loopback(SerialOpener.NONE));
                new Station("bed", source, folder, new CalibrationTrainer(), settings).close();
                List.of("broker", "publishId", "takeOver").forEach(settings::has);
                HouseSettings.from(settings);
            }
            settings.refuseUnknown().check();
            return "";
        } catch (EegIntentException e) {
            return e.getMessage();
        }
    }
}
