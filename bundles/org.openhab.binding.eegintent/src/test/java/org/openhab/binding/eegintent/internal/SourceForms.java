// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal;

import static org.eegintent.core.Setting.Trait.ADVANCED;
import static org.eegintent.core.Setting.Trait.IDENTITY;
import static org.eegintent.core.Setting.Trait.NOT_IN_FORM;
import static org.eegintent.core.Setting.Trait.OPEN;
import static org.eegintent.core.Setting.Trait.REQUIRED;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eegintent.core.Setting;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.catalog.Sources;
import org.eegintent.core.text.Language;

/**
 * Writes the sources' Thing types, forms and translations for OH-INF. They are files and no provider, because openHAB
 * starts a Thing once any part of its form is known: a provider that came later than the shared part would leave the
 * Thing without its defaults.
 */
final class SourceForms {
    private static final String NOTE =
            "Generated from the sources' descriptions. SourceFormsTest says how to renew it.";
    private static final String PAGE_LINK = "<a class=\"external\" href=\"/eegintent/\" target=\"_blank\">";
    private static final Map<Setting.Type, String> TYPES =
            Map.of(Setting.Type.FLAG, "boolean", Setting.Type.INTEGER, "integer", Setting.Type.DECIMAL, "decimal");
    private static final Map<Setting.Type, String> CONTEXTS = Map.of(
            Setting.Type.HOST,
            "network-address",
            Setting.Type.SERIAL_PORT,
            "serial-port",
            Setting.Type.SECRET,
            "password");

    private final StringBuilder out = new StringBuilder();

    private SourceForms() {}

    /** The content of each file, by its path in OH-INF. */
    static Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        files.put("thing/sources.xml", new SourceForms().thingTypes(handWritten("thing/remote.xml")));
        files.put("config/sources.xml", new SourceForms().forms(handWritten("config/headset.xml")));
        for (Language language : Language.installed()) {
            if (language != Language.ENGLISH) {
                files.put(
                        "i18n/sources_" + language.locale().getLanguage() + ".properties",
                        new SourceForms().texts(language));
            }
        }
        return files;
    }

    /** Every headset has the channels of the remote one, and so its {@code thingTypeVersion}. */
    private String thingTypes(String remote) {
        begin(remote);
        for (SourceType source : Sources.all()) {
            line(1, "<thing-type id=\"" + source.id() + "\">");
            element(2, "label", source.text(Language.ENGLISH, "label"));
            line(2, "<description><![CDATA[" + description(source, Language.ENGLISH) + "]]></description>");
            line(2, find(remote, "(?s)<category>.*</channels>"));
            line(2, "<properties>");
            if (!source.vendor().isEmpty()) {
                line(3, "<property name=\"vendor\">" + escape(source.vendor()) + "</property>");
            }
            line(3, find(remote, "<property name=\"thingTypeVersion\">.*"));
            line(2, "</properties>");
            source.settings().stream()
                    .filter(setting -> setting.is(IDENTITY))
                    .forEach(setting -> element(2, "representation-property", setting.name()));
            line(2, "<config-description-ref uri=\"thing-type:eegintent:" + source.id() + "\"/>");
            line(1, "</thing-type>\n");
        }
        return out + "</thing:thing-descriptions>\n";
    }

    private String forms(String shared) {
        begin(shared);
        for (SourceType source : Sources.all()) {
            line(1, "<config-description uri=\"thing-type:eegintent:" + source.id() + "\">");
            offered(source).forEach(setting -> parameter(source, setting));
            line(1, "</config-description>\n");
        }
        return out + "</config-description:config-descriptions>\n";
    }

    private void parameter(SourceType source, Setting setting) {
        Setting.Range range = setting.range();
        line(
                2,
                "<parameter"
                        + attribute("name", setting.name())
                        + attribute("type", TYPES.getOrDefault(setting.type(), "text"))
                        + attribute("required", setting.is(REQUIRED) ? "true" : "")
                        + (range.min() < range.max()
                                ? attribute("min", plain(range.min())) + attribute("max", plain(range.max()))
                                : "")
                        + attribute("unit", range.unit())
                        + ">");
        element(3, "context", CONTEXTS.getOrDefault(setting.type(), ""));
        element(3, "label", source.text(Language.ENGLISH, setting.name() + ".label"));
        element(3, "description", source.text(Language.ENGLISH, setting.name() + ".description"));
        element(3, "default", setting.fallback());
        if (!setting.choices().isEmpty()) {
            line(3, "<options>");
            for (String choice : setting.choices()) {
                line(
                        4,
                        "<option" + attribute("value", choice) + ">"
                                + escape(source.choice(Language.ENGLISH, setting, choice)) + "</option>");
            }
            line(3, "</options>");
        }
        element(3, "limitToOptions", setting.is(OPEN) ? "false" : "");
        element(3, "advanced", setting.is(ADVANCED) ? "true" : "");
        line(2, "</parameter>");
    }

    private String texts(Language language) {
        line(0, "# " + NOTE);
        for (SourceType source : Sources.all()) {
            line(0, "");
            property("thing-type.eegintent." + source.id() + ".label", source.text(language, "label"));
            property("thing-type.eegintent." + source.id() + ".description", description(source, language));
            String prefix = "thing-type.config.eegintent." + source.id() + ".";
            for (Setting setting : offered(source)) {
                for (String path : List.of(setting.name() + ".label", setting.name() + ".description")) {
                    property(prefix + path, source.text(language, path));
                }
                for (String choice : setting.choices()) {
                    property(prefix + setting.name() + ".option." + choice, source.choice(language, setting, choice));
                }
            }
        }
        return out.toString();
    }

    private static List<Setting> offered(SourceType source) {
        return source.settings().stream()
                .filter(setting -> !setting.is(NOT_IN_FORM))
                .toList();
    }

    private static String description(SourceType source, Language language) {
        String own = source.text(language, "description");
        return "replay".equals(source.id())
                ? own
                : "<p>" + own + "</p> <p>" + language.text("form.calibrate", PAGE_LINK, "</a>") + "</p>";
    }

    /** Opens the same root element as another file. */
    private void begin(String model) {
        line(0, find(model, "<\\?xml[^>]*>\\s*<[^>]*>") + "\n");
        line(1, "<!-- " + NOTE + " -->\n");
    }

    private void element(int depth, String tag, String text) {
        if (!text.isEmpty()) {
            line(depth, "<" + tag + ">" + escape(text) + "</" + tag + ">");
        }
    }

    private void property(String key, String text) {
        line(0, key + " = " + text.replace("\\", "\\\\"));
    }

    private void line(int depth, String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + escape(value).replace("\"", "&quot;") + "\"";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static String handWritten(String path) throws IOException {
        return Files.readString(OhInf.FOLDER.resolve(path));
    }

    private static String find(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
