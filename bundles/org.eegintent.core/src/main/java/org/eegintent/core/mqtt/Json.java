// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads messages from strangers.
 *
 * @deprecated Use {@link org.eegintent.core.store.Json}.
 */
@Deprecated
public final class Json {
    private Json() {}

    public static JsonObject parse(String text) {
        return org.eegintent.core.store.Json.parse(text);
    }

    public static String text(JsonObject object, String key) {
        return org.eegintent.core.store.Json.text(object, key);
    }

    public static double number(JsonObject object, String key, double fallback) {
        return org.eegintent.core.store.Json.number(object, key, fallback);
    }

    public static double share(JsonObject object, String key) {
        return org.eegintent.core.store.Json.share(object, key);
    }

    public static JsonObject object(JsonObject object, String key) {
        return org.eegintent.core.store.Json.object(object, key);
    }

    public static boolean flag(JsonObject object, String key) {
        return org.eegintent.core.store.Json.flag(object, key);
    }

    public static List<String> texts(JsonObject object, String key) {
        return new ArrayList<>(org.eegintent.core.store.Json.texts(object, key));
    }
}
