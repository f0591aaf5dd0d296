// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Limits;

/** Reads messages from strangers: whatever is missing or of the wrong kind gives the fallback, never an exception. */
public final class Json {
    /** Lenient, so that a sensor's NaN does not cost the state or the call for help beside it. */
    private static final JsonText MESSAGE = JsonText.lenient(Limits.PACKET_BYTES);

    private Json() {}

    /** Empty unless the text is a JSON object. */
    public static JsonObject parse(String text) {
        try {
            return MESSAGE.object(text);
        } catch (JsonFault e) {
            return new JsonObject();
        }
    }

    public static JsonObject object(@Nullable JsonElement element) {
        return element instanceof JsonObject object ? object : new JsonObject();
    }

    public static JsonObject object(JsonObject object, String key) {
        return object(object.get(key));
    }

    public static List<JsonElement> list(@Nullable JsonElement element) {
        return element instanceof JsonArray array ? new ArrayList<>(array.asList()) : new ArrayList<>();
    }

    public static @Nullable JsonElement at(List<JsonElement> items, int index) {
        return index >= 0 && index < items.size() ? items.get(index) : null;
    }

    /** Empty unless it is a string, a number or a boolean. */
    public static String text(@Nullable JsonElement element) {
        return element instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    public static String text(JsonObject object, String key) {
        return text(object.get(key));
    }

    /** One for each item, so that all keep their places. */
    public static List<String> texts(@Nullable JsonElement element) {
        return list(element).stream().map(Json::text).toList();
    }

    /** Without the items that have no text. */
    public static List<String> texts(JsonObject object, String key) {
        return list(object.get(key)).stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(Json::text)
                .toList();
    }

    /** NaN unless it is a number. */
    public static double number(@Nullable JsonElement element) {
        return element instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }

    /** The fallback unless it is a finite number. */
    public static double number(JsonObject object, String key, double fallback) {
        double value = number(object.get(key));
        return Double.isFinite(value) ? value : fallback;
    }

    /** A number from 0 to 1. */
    public static double share(JsonObject object, String key) {
        return Math.max(0, Math.min(1, number(object, key, 0)));
    }

    public static boolean flag(JsonObject object, String key) {
        return "true".equals(text(object, key));
    }
}
