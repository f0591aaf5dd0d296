// SPDX-License-Identifier: EPL-2.0
package org.eegintent.web;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eegintent.core.store.JsonFault;
import org.eegintent.core.store.JsonFields;
import org.eegintent.core.store.JsonText;

/** The JSON object that comes with a command. */
final class Body {
    static final int MAX_BYTES = 2048;

    private final JsonObject json;
    private final JsonFields fields;

    private Body(JsonObject json) {
        this.json = json;
        fields = new JsonFields(json, message -> new Refusal(HttpServletResponse.SC_BAD_REQUEST, message));
    }

    /** No form can send this content type, and another site's script may not, so it also stops forged requests. */
    static Body read(HttpServletRequest request) throws IOException {
        if (!String.valueOf(request.getContentType()).matches("(?i)application/json\\s*(;.*)?")) {
            throw new Refusal(HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE, "Send the command as application/json.");
        }
        boolean tooLong = request.getContentLengthLong() > MAX_BYTES;
        byte[] bytes = tooLong ? new byte[0] : request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (tooLong || bytes.length > MAX_BYTES) {
            throw new Refusal(
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "A command has at most " + MAX_BYTES + " bytes.");
        }
        return parse(new String(bytes, StandardCharsets.UTF_8));
    }

    /** Lenient, since a shell may strip the quotes from a script's body. */
    static Body parse(String json) {
        try {
            return new Body(JsonText.lenient(MAX_BYTES).object(json));
        } catch (JsonFault e) {
            throw new Refusal(HttpServletResponse.SC_BAD_REQUEST, "A command must be a JSON object.");
        }
    }

    /** A null counts, and is then refused as of the wrong kind. */
    boolean has(String name) {
        return json.has(name);
    }

    String text(String name) {
        return fields.text(name);
    }

    boolean flag(String name) {
        return fields.flag(name);
    }

    double number(String name, double fallback) {
        return has(name) ? fields.number(name) : fallback;
    }

    /** Empty when absent. */
    List<String> texts(String name) {
        return has(name) ? fields.texts(name) : List.of();
    }

    static Refusal needs(String name, String kind) {
        return new Refusal(HttpServletResponse.SC_BAD_REQUEST, "'" + name + "' must be " + kind + ".");
    }
}
