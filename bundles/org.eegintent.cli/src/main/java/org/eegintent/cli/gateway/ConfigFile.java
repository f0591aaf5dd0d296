// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.gateway;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Limits;
import org.eegintent.core.store.Json;
import org.eegintent.core.store.JsonFault;
import org.eegintent.core.store.JsonText;

/**
 * The sections of a gateway's configuration, each as flat values. The JSON is read strictly, a key given twice is a
 * fault, and no message quotes the text, which may hold a password.
 */
record ConfigFile(
        Map<String, String> top,
        Map<String, String> broker,
        Map<String, String> page,
        List<Map<String, String>> headsets) {
    static final int VERSION = 1;

    private static final int MAX_HEADSETS = 100;

    static ConfigFile read(Path file) {
        return new Reading(file, text(file), new IdentityHashMap<>()).sections();
    }

    /** One reading of a file, which knows where each value stands in it. */
    private record Reading(Path file, String text, Map<JsonElement, String> places) {
        ConfigFile sections() {
            ConfigFile config = new ConfigFile(
                    new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
            JsonObject root = parse();
            if (root.has("version")) {
                config.top.put("version", version(root.get("version")));
            }
            root.asMap().forEach((key, value) -> {
                switch (key) {
                    case "broker" -> config.broker.putAll(section(key, value));
                    case "page" -> config.page.putAll(section(key, value));
                    case "headsets" -> config.headsets.addAll(headsets(value));
                    default -> config.top.putIfAbsent(key, value(key, value));
                }
            });
            return config;
        }

        private JsonObject parse() {
            try {
                return JsonText.strict(Limits.HEADER_BYTES).object(text, places);
            } catch (JsonFault e) {
                throw switch (e.reason()) {
                    case SYNTAX, NO_OBJECT -> misshapen(e.place());
                    default -> fault(e.place(), e.getMessage());
                };
            }
        }

        private String version(JsonElement value) {
            String version = Json.text(value).replaceFirst("\\.0+$", "");
            if (!version.matches("-?\\d{1,9}")) {
                throw misshapen(place("version", value));
            }
            if (Integer.parseInt(version) != VERSION) {
                throw fault(
                        place("version", value),
                        "This program reads version " + VERSION + " of the configuration, not " + version
                                + ". Update the program, or correct 'version'.");
            }
            return String.valueOf(VERSION);
        }

        private List<Map<String, String>> headsets(JsonElement value) {
            if (!(value instanceof JsonArray headsets)) {
                throw misshapen(place("headsets", value));
            }
            if (headsets.size() > MAX_HEADSETS) {
                throw fault(
                        place("headsets", headsets.get(MAX_HEADSETS)),
                        "A gateway runs at most " + MAX_HEADSETS + " headsets. Add another gateway.");
            }
            return headsets.asList().stream()
                    .map(headset -> section("headsets", headset))
                    .toList();
        }

        private Map<String, String> section(String name, JsonElement value) {
            if (!(value instanceof JsonObject section)) {
                throw misshapen(place(name, value));
            }
            Map<String, String> values = new LinkedHashMap<>();
            section.asMap().forEach((key, member) -> values.put(key, value(key, member)));
            return values;
        }

        private String value(String key, JsonElement value) {
            if (!(value instanceof JsonArray list)) {
                return scalar(key, value);
            }
            List<String> items = new ArrayList<>();
            for (JsonElement item : list) {
                if (Json.text(item).contains(",")) {
                    throw fault(place(key, item), "An item of '" + key + "' cannot hold a comma. Reword it.");
                }
                items.add(scalar(key, item));
            }
            return String.join(",", items);
        }

        private String scalar(String key, JsonElement value) {
            if (value.isJsonObject() || value.isJsonArray()) {
                throw fault(
                        place(key, value),
                        "'" + key + "' cannot hold a section. The sections are broker, page and headsets.");
            }
            return Json.text(value);
        }

        /** A null has no place of its own, so its key is named. */
        private String place(String key, JsonElement value) {
            return places.getOrDefault(value, "'" + key + "'");
        }

        private EegIntentException misshapen(String place) {
            return new EegIntentException(
                    file + " is not JSON of the right shape, at " + place + ". " + JsonAdvice.about(text));
        }

        private EegIntentException fault(String place, String message) {
            return new EegIntentException(file + ", " + place + ": " + message);
        }
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.HEADER_BYTES + 1);
            if (bytes.length > Limits.HEADER_BYTES) {
                throw new EegIntentException(file + " is too large for a gateway's configuration. Name the JSON file.");
            }
            return TextFile.decode(file, bytes);
        } catch (IOException e) {
            throw EegIntentException.file("read", file, e);
        }
    }
}
