// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.gateway;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.catalog.Sources;

/** One section of the configuration while it is being read. It gathers every fault, whoever finds it. */
final class Section {
    private static final List<String> PATH_KEYS = List.of("folder", "caFile", "passwordFile", "model");

    private final String name;
    private final Map<String, String> values;
    private final List<String> thrown = new ArrayList<>();

    private Settings settings;
    private boolean knowsAllKeys = true;

    /** Paths are taken from the folder of the configuration file. A source says which of its settings are paths or secrets. */
    Section(String name, Map<String, String> given, Path base) {
        this.name = name;
        values = new LinkedHashMap<>(given);
        List<SourceType> named = Sources.all().stream()
                .filter(source -> source.id()
                        .equalsIgnoreCase(values.getOrDefault("source", "").strip()))
                .toList();
        List<String> paths = new ArrayList<>(PATH_KEYS);
        for (SourceType source : named) {
            paths.addAll(source.names(Setting.Type.PATH));
            source.names(Setting.Type.SECRET).forEach(key -> paths.add(key + "File"));
        }
        for (String key : paths) {
            String path = values.getOrDefault(key, "").strip();
            try {
                values.computeIfPresent(
                        key,
                        (same, old) -> path.isEmpty() ? "" : base.resolve(path).toString());
            } catch (InvalidPathException e) {
                thrown.add("'" + key + "' is not a path");
                values.remove(key);
            }
        }
        settings = new Settings(values);
        for (SourceType source : named) {
            source.names(Setting.Type.SECRET).forEach(key -> withSecret(key, source.secretVariable()));
        }
    }

    /** Lets a secret come from {@code <key>File} or from the environment. Call it before {@link #settings()}. */
    Section withSecret(String key, String variable) {
        String file = values.getOrDefault(key + "File", "");
        if (values.getOrDefault(key, "").isEmpty()) {
            attempt(() -> Secrets.read(file.isEmpty() ? null : Path.of(file), variable))
                    .ifPresent(secret -> values.put(key, secret));
        } else if (!file.isEmpty()) {
            thrown.add("give '" + key + "' or '" + key + "File', not both");
        }
        settings = new Settings(values);
        settings.has(key + "File");
        return this;
    }

    Settings settings() {
        return settings;
    }

    /** Empty if the step fails, which is then one of the section's faults. */
    <T> Optional<T> attempt(Supplier<@NonNull T> step) {
        try {
            return Optional.of(step.get());
        } catch (EegIntentException e) {
            thrown.add(withoutStop(e));
            return Optional.empty();
        }
    }

    /** For a section whose kind is unknown, so that nobody can say which keys belong. */
    void acceptAnyKey() {
        knowsAllKeys = false;
    }

    /** Call it last: a key that nobody has asked for is a fault. */
    Optional<String> faults() {
        List<String> faults = new ArrayList<>();
        try {
            (knowsAllKeys ? settings.refuseUnknown() : settings).check();
        } catch (EegIntentException e) {
            faults.add(withoutStop(e));
        }
        // Whoever checks the settings throws the faults noted so far, which are listed already.
        String noted = String.join("", faults);
        thrown.stream().filter(fault -> !noted.contains(fault)).forEach(faults::add);
        return faults.isEmpty() ? Optional.empty() : Optional.of("In " + name + ": " + String.join("; ", faults) + ".");
    }

    private static String withoutStop(EegIntentException failure) {
        return failure.getMessage().replaceFirst("\\.$", "");
    }
}
