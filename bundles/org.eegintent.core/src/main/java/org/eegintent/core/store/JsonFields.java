// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.text.Carer;

/** Strictly typed access to a JSON object. Every failure names the field, and a null counts as absent. */
public final class JsonFields {
    private final JsonObject json;
    private final Function<String, RuntimeException> refusal;

    /** Fails with an {@link EegIntentException}. */
    public JsonFields(JsonObject json) {
        this(json, EegIntentException::new);
    }

    /** Fails with whatever {@code refusal} makes of the message. */
    public JsonFields(JsonObject json, Function<String, RuntimeException> refusal) {
        this.json = json;
        this.refusal = refusal;
    }

    public boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    /** A nested object; an absent one is empty. */
    public JsonFields object(String key) {
        return nested(key, has(key) ? json.get(key) : new JsonObject(), "json.must-be.object");
    }

    public List<JsonFields> objects(String key) {
        return items(key, json.get(key), "json.must-be.list").stream()
                .map(item -> nested(key, item, "json.must-be.objects"))
                .toList();
    }

    public double number(String key) {
        double value = primitive(key, json.get(key), JsonPrimitive::isNumber, "json.must-be.number")
                .getAsDouble();
        if (!Double.isFinite(value)) {
            throw wrong(key, "json.must-be.finite");
        }
        return value;
    }

    public double number(String key, double fallback) {
        return has(key) ? number(key) : fallback;
    }

    public int integer(String key) {
        double value = number(key);
        if (value != (int) value) {
            throw wrong(key, "json.must-be.whole");
        }
        return (int) value;
    }

    public boolean flag(String key) {
        return primitive(key, json.get(key), JsonPrimitive::isBoolean, "json.must-be.flag")
                .getAsBoolean();
    }

    public boolean flag(String key, boolean fallback) {
        return has(key) ? flag(key) : fallback;
    }

    public String text(String key) {
        return primitive(key, json.get(key), JsonPrimitive::isString, "json.must-be.text")
                .getAsString();
    }

    public String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    public List<String> texts(String key) {
        return texts(key, json.get(key));
    }

    public List<List<String>> textLists(String key) {
        return items(key, json.get(key), "json.must-be.list").stream()
                .map(list -> texts(key, list))
                .toList();
    }

    private List<String> texts(String key, @Nullable JsonElement list) {
        return items(key, list, "json.must-be.texts").stream()
                .map(item -> primitive(key, item, JsonPrimitive::isString, "json.must-be.texts")
                        .getAsString())
                .toList();
    }

    private JsonFields nested(String key, JsonElement element, String message) {
        if (element instanceof JsonObject object) {
            return new JsonFields(object, refusal);
        }
        throw wrong(key, message);
    }

    private List<JsonElement> items(String key, @Nullable JsonElement list, String message) {
        if (list instanceof JsonArray array) {
            return array.asList();
        }
        throw wrong(key, message);
    }

    private JsonPrimitive primitive(
            String key, @Nullable JsonElement element, Predicate<JsonPrimitive> fits, String message) {
        if (element instanceof JsonPrimitive primitive && fits.test(primitive)) {
            return primitive;
        }
        throw wrong(key, message);
    }

    private RuntimeException wrong(String key, String message) {
        return refusal.apply(Carer.text(message, key));
    }
}
