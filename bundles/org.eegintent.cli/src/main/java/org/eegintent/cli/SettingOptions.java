// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eegintent.core.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Settings as options: {@code streamName} is {@code --stream-name}. Their values stay text, for their owner to check. */
final class SettingOptions {
    private SettingOptions() {}

    /** A secret is never an argument, which any user of the machine could read in the list of processes. */
    static String name(Setting setting) {
        return "--" + setting.name().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT)
                + (setting.type() == Setting.Type.SECRET ? "-file" : "");
    }

    /** @param help a sentence, which gets its capital and its full stop here */
    static OptionSpec option(String name, Setting setting, String help) {
        OptionSpec.Builder option = OptionSpec.builder(name)
                .description(help.substring(0, 1).toUpperCase(Locale.ROOT) + help.substring(1) + ".");
        if (setting.type() == Setting.Type.FLAG) {
            return option.type(boolean.class).build();
        }
        return option.type(setting.is(Setting.Trait.REPEATABLE) ? String[].class : String.class)
                .paramLabel(setting.usage().value())
                .build();
    }

    /** Empty if the option was not given, or is a flag that was set to false. */
    static Optional<String> value(CommandSpec command, String name) {
        OptionSpec option = command.findOption(name);
        List<String> given = option.originalStringValues();
        if (given.isEmpty() || Boolean.FALSE.equals(option.getValue())) {
            return Optional.empty();
        }
        return Optional.of(option.typeInfo().isBoolean() ? "true" : String.join(",", given));
    }
}
