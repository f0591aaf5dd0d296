// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.Help;
import org.eegintent.core.control.ArmingState;
import org.eegintent.core.control.Mode;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.source.catalog.Sources;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.openhab.binding.eegintent.internal.ui.WidgetProvider;
import org.openhab.core.ui.components.RootUIComponent;
import org.w3c.dom.Element;
import org.yaml.snakeyaml.Yaml;

class OhInfTest {
    private static final Path TEXTS = OhInf.FOLDER.resolve("i18n/eegintent.properties");
    private static final String GENERATED = "# From the XML files\n";

    @Test
    void isValidByOpenhabsSchemas() throws Exception {
        Validator validator = Schemas.validator();
        List<Path> files = OhInf.files(OhInf.FOLDER, ".xml");

        assertThat(files)
                .isNotEmpty()
                .allSatisfy(file -> assertThatCode(() -> validator.validate(new StreamSource(file.toFile())))
                        .doesNotThrowAnyException());
        for (Path file : files) {
            String broken = Files.readString(file).replaceFirst("(</[\\w:-]+>\\s*)$", "<unheard-of/>$1");
            assertThatThrownBy(() -> validator.validate(new StreamSource(new StringReader(broken))), "%s", file)
                    .hasMessageContaining("unheard-of");
        }
    }

    @Test
    void everyKindOfHeadsetHasTheSameChannels() {
        List<Element> headsets = OhInf.all("thing-type").stream()
                .filter(type -> !"appliance".equals(type.getAttribute("id")))
                .toList();

        assertThat(OhInf.attributes(headsets, "id"))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(Sources.types().stream(), Stream.of("remote"))
                        .toList());
        assertThat(headsets)
                .allSatisfy(type -> assertThat(OhInf.attributes(OhInf.within(type, "channel"), "id"))
                        .isEqualTo(Ids.HEADSET_CHANNELS));
        assertThat(OhInf.attributes(OhInf.all("channel-type"), "id"))
                .containsAll(OhInf.attributes(OhInf.all("channel"), "typeId").stream()
                        .filter(id -> !id.startsWith("system."))
                        .toList());
        assertThat(OhInf.attributes(OhInf.all("config-description"), "uri"))
                .containsAll(OhInf.attributes(OhInf.all("config-description-ref"), "uri"));
    }

    @Test
    void channelsListEveryValue() {
        assertThat(options("arming"))
                .isEqualTo(Stream.of(ArmingState.values()).map(ArmingState::id).toList());
        assertThat(options("help-state"))
                .isEqualTo(Stream.of(Help.Phase.values()).map(Names::of).toList());
        assertThat(options("alarm-reason"))
                .isEqualTo(
                        Stream.of(Alarm.Reason.values()).map(Alarm.Reason::id).toList());
        assertThat(options("mode"))
                .isEqualTo(Stream.of(Mode.values()).map(Mode::id).toList());
        assertThat(options("robot"))
                .isEqualTo(Stream.of(RobotAction.values()).map(RobotAction::id).toList());
        assertThat(options("calibration"))
                .isEqualTo(Stream.of(CalibrationState.Phase.values())
                        .map(CalibrationState.Phase::id)
                        .toList());
    }

    @Test
    void secretsAreHidden() {
        assertThat(OhInf.all("parameter"))
                .filteredOn(parameter -> parameter.getAttribute("name").matches("(?i).*(password|secret|token)"))
                .hasSize(3)
                .allMatch(parameter -> "password".equals(OhInf.text(parameter, "context")));
    }

    @Test
    void everyKeyInTheCodeHasAText() throws IOException {
        Set<String> used = new TreeSet<>();
        for (Path source : OhInf.files(Path.of("src/main/java"), ".java")) {
            Pattern.compile("\"@text/([\\w.-]+)")
                    .matcher(Files.readString(source))
                    .results()
                    .forEach(key -> used.add(key.group(1)));
        }
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(TEXTS).split(GENERATED)[0]));

        assertThat(texts.stringPropertyNames()).isEqualTo(used);
    }

    @Test
    void translatorsHaveEveryTextOfTheXml() throws IOException {
        StringBuilder expected = new StringBuilder(Files.readString(TEXTS).split(GENERATED)[0] + GENERATED + "\n");
        Element addon = OhInf.all("addon:addon").get(0);
        expected.append("addon.eegintent.name = " + OhInf.text(addon, "name") + "\n");
        texts(expected, "addon.eegintent", addon, "");
        for (String tag : List.of("bridge-type", "thing-type")) {
            OhInf.handWritten(tag)
                    .forEach(type -> texts(expected, "thing-type.eegintent." + type.getAttribute("id"), type, ""));
        }
        OhInf.all("channel-type")
                .forEach(type -> texts(
                        expected,
                        "channel-type.eegintent." + type.getAttribute("id"),
                        type,
                        OhInf.text(type, "kind").isEmpty() ? ".state.option." : ""));
        for (Element form : OhInf.handWritten("config-description")) {
            String prefix = form.hasAttribute("uri")
                    ? form.getAttribute("uri").replaceFirst(":", ".config.").replace(':', '.')
                    : "addon.config.eegintent";
            OhInf.within(form, "parameter-group")
                    .forEach(group -> texts(expected, prefix + ".group." + group.getAttribute("name"), group, ""));
            OhInf.within(form, "parameter")
                    .forEach(field -> texts(expected, prefix + "." + field.getAttribute("name"), field, ".option."));
        }
        Path fresh = Files.writeString(Path.of("target/eegintent.properties"), expected);

        assertThat(TEXTS).as("after a change to the XML, copy %s here", fresh).hasSameTextualContentAs(fresh);
    }

    @Test
    void templatesUseOpenhabsOwnModulesAndEachOfTheirParameters() throws IOException {
        List<Path> files = OhInf.files(OhInf.FOLDER.resolve("automation/templates"), ".json");
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            for (JsonElement each :
                    JsonParser.parseString(Files.readString(file)).getAsJsonArray()) {
                JsonObject template = each.getAsJsonObject();
                String modules = "" + template.get("triggers") + template.get("conditions") + template.get("actions");
                assertThat(matches("\"type\":\"([^\"]+)", modules))
                        .allMatch(type -> type.matches("(core|timer)\\..*|notification.SendBroadcastNotification"));
                assertThat(matches("}}:([\\w-]+)", modules)).isSubsetOf(Ids.HEADSET_CHANNELS);
                assertThat(matches("\\{\\{(\\w+)", modules))
                        .isEqualTo(matches(
                                "\"name\":\"(\\w+)",
                                template.get("configDescriptions").toString()));
            }
        }
    }

    @Test
    void theBundledWidgetIsTheExamples() throws IOException {
        Object example =
                new Yaml().load(Files.readString(Prerequisites.root().resolve("examples/openhab/widget.yaml")));
        String bundled = Files.readString(
                OhInf.files(Path.of("src/main/resources"), "widget.json").get(0));

        assertThat(JsonParser.parseString(bundled)).isEqualTo(new Gson().toJsonTree(example));
        assertThat(new WidgetProvider(() -> Locale.GERMAN).getAll())
                .extracting(RootUIComponent::getUID)
                .containsExactly("eegintent_headset");
    }

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static List<String> options(String channelType) {
        Element type = OhInf.all("channel-type").stream()
                .filter(each -> channelType.equals(each.getAttribute("id")))
                .findFirst()
                .orElseThrow();
        return OhInf.attributes(OhInf.within(type, "option"), "value");
    }

    private static void texts(StringBuilder out, String key, Element element, String optionInfix) {
        for (String part : List.of("label", "description")) {
            if (!OhInf.text(element, part).isEmpty()) {
                out.append(key + "." + part + " = " + OhInf.text(element, part) + "\n");
            }
        }
        if (!optionInfix.isEmpty()) {
            OhInf.within(element, "option")
                    .forEach(option -> out.append(
                            key + optionInfix + option.getAttribute("value") + " = " + option.getTextContent() + "\n"));
        }
    }
}
