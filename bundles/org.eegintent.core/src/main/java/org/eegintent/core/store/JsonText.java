// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.text.Carer;

/**
 * The one place where text becomes JSON. It is bounded in size and depth, and every refusal is a {@link JsonFault}.
 * Take the result apart with {@link JsonFields}, or with {@link Json} where a wrong field is to be passed over.
 */
public final class JsonText {
    /** Gson compares and writes by recursion, so a deeper tree could overflow the stack long after it was read. */
    static final int DEEPEST = 64;

    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");
    private static final String START = "line 1 column 1";

    private final int largest;
    private final boolean lenient;

    private JsonText(int largest, boolean lenient) {
        this.largest = largest;
        this.lenient = lenient;
    }

    /** Only JSON, with no key twice. {@code largest} counts the characters of a text, or the bytes of a stream. */
    public static JsonText strict(int largest) {
        return new JsonText(largest, false);
    }

    /** Also comments, bare words such as NaN, and a key twice, of which the last counts: people and firmware write them. */
    public static JsonText lenient(int largest) {
        return new JsonText(largest, true);
    }

    /** Reads UTF-8, and leaves the stream open. */
    public JsonObject object(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(largest + 1);
        requireSize(bytes.length);
        return object(new String(bytes, StandardCharsets.UTF_8));
    }

    public JsonObject object(String text) {
        return read(text, null);
    }

    /** Notes where each value but null stands, for the caller's own messages. The map must compare by identity. */
    public JsonObject object(String text, Map<JsonElement, String> places) {
        return read(text, places);
    }

    private JsonObject read(String text, @Nullable Map<JsonElement, String> places) {
        requireSize(text.length());
        JsonReader in = new JsonReader(new StringReader(text));
        in.setLenient(lenient);
        try {
            JsonElement root = value(in, 1, places);
            if (in.peek() != JsonToken.END_DOCUMENT) {
                throw fault(JsonFault.Reason.SYNTAX, in, "json.syntax", "");
            }
            if (root instanceof JsonObject object) {
                return object;
            }
            throw new JsonFault(JsonFault.Reason.NO_OBJECT, START, Carer.text("json.no-object"));
        } catch (IOException | NumberFormatException e) {
            // Not kept as the cause: Gson's message can quote the text.
            throw fault(JsonFault.Reason.SYNTAX, in, "json.syntax", "");
        }
    }

    private JsonElement value(JsonReader in, int depth, @Nullable Map<JsonElement, String> places) throws IOException {
        JsonToken token = in.peek();
        if (token == JsonToken.NULL) {
            in.nextNull();
            return JsonNull.INSTANCE;
        }
        if (depth > DEEPEST) {
            throw fault(JsonFault.Reason.TOO_DEEP, in, "json.too-deep", DEEPEST);
        }
        String place = places == null ? null : place(in);
        JsonElement value = switch (token) {
            case BEGIN_OBJECT -> members(in, depth, places);
            case BEGIN_ARRAY -> items(in, depth, places);
            case STRING -> new JsonPrimitive(in.nextString());
            case NUMBER -> new JsonPrimitive(ToNumberPolicy.LAZILY_PARSED_NUMBER.readNumber(in));
            case BOOLEAN -> new JsonPrimitive(in.nextBoolean());
            default -> throw fault(JsonFault.Reason.SYNTAX, in, "json.syntax", "");
        };
        if (places != null && place != null) {
            places.put(value, place);
        }
        return value;
    }

    private JsonObject members(JsonReader in, int depth, @Nullable Map<JsonElement, String> places) throws IOException {
        JsonObject object = new JsonObject();
        in.beginObject();
        while (in.hasNext()) {
            String key = in.nextName();
            if (!lenient && object.has(key)) {
                throw fault(JsonFault.Reason.KEY_TWICE, in, "json.key-twice", key);
            }
            object.add(key, value(in, depth + 1, places));
        }
        in.endObject();
        return object;
    }

    private JsonArray items(JsonReader in, int depth, @Nullable Map<JsonElement, String> places) throws IOException {
        JsonArray array = new JsonArray();
        in.beginArray();
        while (in.hasNext()) {
            array.add(value(in, depth + 1, places));
        }
        in.endArray();
        return array;
    }

    private void requireSize(int size) {
        if (size > largest) {
            throw new JsonFault(JsonFault.Reason.TOO_LARGE, START, Carer.text("json.too-large", largest));
        }
    }

    private static JsonFault fault(JsonFault.Reason reason, JsonReader in, String key, Object detail) {
        return new JsonFault(reason, place(in), Carer.text(key, detail));
    }

    private static String place(JsonReader in) {
        Matcher place = PLACE.matcher(in.toString());
        return place.find() ? place.group() : START;
    }
}
