// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import com.google.gson.JsonObject;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.store.Json;

/** How a field stands among the members of a JSON object. Reading never fails: what is missing or wrong gives a default. */
record Codec<@NonNull T>(BiConsumer<T, JsonObject> writer, Function<JsonObject, T> reader) {
    static Codec<String> text(String key) {
        return new Codec<>((value, json) -> json.addProperty(key, value), json -> Json.text(json, key));
    }

    static Codec<Boolean> flag(String key, boolean fallback) {
        return new Codec<>(
                (value, json) -> json.addProperty(key, value), json -> json.has(key) ? Json.flag(json, key) : fallback);
    }

    static Codec<Double> number(String key, double fallback, double min, double max) {
        return new Codec<>(
                (value, json) -> json.addProperty(key, value),
                json -> Math.max(min, Math.min(max, Json.number(json, key, fallback))));
    }

    static <@NonNull E extends Enum<E>> Codec<E> name(String key, E[] constants, E fallback) {
        return new Codec<>(
                (value, json) -> json.addProperty(key, Names.of(value)),
                json -> Names.read(constants, Json.text(json, key), fallback));
    }

    /** As an object of its own under the key. */
    static <@NonNull T> Codec<T> nested(String key, Function<T, JsonObject> write, Function<JsonObject, T> read) {
        return new Codec<>(
                (value, json) -> json.add(key, write.apply(value)), json -> read.apply(Json.object(json, key)));
    }
}
