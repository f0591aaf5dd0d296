// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.text.Language;

/**
 * A kind of source, described once for the command line, the gateway and openHAB. The words of its form are the messages
 * {@code form.<id>.label} and {@code .description}, and the same two under {@code form.<id>.<setting>}.
 *
 * @param id its option, its name in a gateway's file, and its Thing type
 * @param title its name within a sentence of {@code --help}
 * @param help what its option chooses, as a phrase
 * @param vendor empty where it serves several
 * @param settings all that the factory reads, in the order of the form
 * @param factory notes faults in the settings, and touches no file, port or network
 */
public record SourceType(
        String id,
        String title,
        String help,
        String vendor,
        List<Setting> settings,
        BiFunction<Settings, SourceContext, Source> factory) {
    public SourceType {
        settings = List.copyOf(settings);
    }

    /** The names of the settings of this type. */
    public List<String> names(Setting.Type type) {
        return settings.stream()
                .filter(setting -> setting.type() == type)
                .map(Setting::name)
                .toList();
    }

    /** The environment variable that may hold the secret, of which a source has at most one. */
    public String secretVariable() {
        return "EEGINTENT_" + id.toUpperCase(Locale.ROOT).replace('-', '_') + "_SECRET";
    }

    /** The words of the form under a path such as {@code port.label}. */
    public String text(Language language, String path) {
        return language.text(key(path));
    }

    /** The message {@code form.<id>.<setting>.option.<choice>}, or the choice itself where there is none. */
    public String choice(Language language, Setting setting, String choice) {
        String key = key(String.join(".", setting.name(), "option", choice));
        return language.has(key) ? language.text(key) : choice;
    }

    private String key(String path) {
        return "form." + id + "." + path;
    }
}
