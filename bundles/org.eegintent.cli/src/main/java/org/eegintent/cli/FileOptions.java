// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.source.replay.ReplaySource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options of every command that reads recordings. */
public final class FileOptions {
    private CommandSpec own = CommandSpec.create();

    @Spec
    void addTo(CommandSpec spec) {
        own = spec;
        for (Setting setting : ReplaySource.FILE_SETTINGS) {
            spec.addOption(SettingOptions.option(
                    SettingOptions.name(setting), setting, setting.usage().help()));
        }
    }

    public ReadOptions readOptions() {
        Map<String, String> given = new LinkedHashMap<>();
        for (Setting setting : ReplaySource.FILE_SETTINGS) {
            SettingOptions.value(own, SettingOptions.name(setting))
                    .ifPresent(value -> given.put(setting.name(), value));
        }
        Settings settings = new Settings(given);
        ReadOptions options = ReadOptions.from(settings);
        settings.check();
        return options;
    }
}
