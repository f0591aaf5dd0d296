// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.source.wire.Deadline;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** JSON-RPC calls to Cortex, one at a time. No message that leaves here holds the secret or the token. */
final class CortexRpc {
    private static final Gson GSON = new Gson();
    /** Some calls wait for Emotiv's cloud. */
    private static final Duration ANSWER_TIME = Duration.ofSeconds(30);

    private static final int DECLINED = 10;
    private static final int BAD_CREDENTIALS = -32_021;
    private static final int MAX_WARNINGS = 64;
    private static final int MAX_MESSAGE_CHARS = 300;
    private static final Map<Integer, String> REMEDIES = Map.of(
            BAD_CREDENTIALS,
            "cortex.remedy.credentials",
            -32_003,
            "cortex.remedy.internet",
            -32_033,
            "cortex.remedy.log-in",
            -32_046,
            "cortex.remedy.close",
            -32_102,
            "cortex.remedy.approve",
            -32_142,
            "cortex.remedy.owner");

    /** An error that Cortex answered with. */
    static final class Refusal extends EegIntentException {
        private static final long serialVersionUID = 1L;

        final int code;
        final String words;

        private Refusal(String what, int code, String words) {
            super(
                    code == BAD_CREDENTIALS ? Kind.CONFIGURATION : Kind.COMMUNICATION,
                    Carer.text(
                            "cortex.refused",
                            what,
                            words,
                            code,
                            Carer.text(REMEDIES.getOrDefault(code, "cortex.remedy.other"))),
                    null);
            this.code = code;
            this.words = words;
        }
    }

    private final CortexSocket socket;
    private final List<String> secrets = new ArrayList<>();
    private final List<JsonObject> warnings = new ArrayList<>();
    private int lastId;

    CortexRpc(CortexSocket socket) {
        this.socket = socket;
    }

    /** Keeps the text out of every later message. */
    String conceal(String secret) {
        if (!secret.isEmpty()) {
            secrets.add(secret);
        }
        return secret;
    }

    /** Returns the result. Samples that arrive meanwhile are dropped. */
    @Nullable JsonElement call(String method, Map<String, Object> parameters) throws IOException {
        int id = ++lastId;
        warnings.clear();
        socket.send(GSON.toJson(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters)));
        Deadline deadline = Deadline.after(ANSWER_TIME);
        while (!deadline.passed()) {
            String text = socket.next(deadline);
            JsonObject message = Json.parse(text == null ? "" : text);
            JsonObject warning = Json.object(message, "warning");
            if (Json.number(warning.get("code")) == DECLINED) {
                throw new EegIntentException(Carer.text("cortex.declined"));
            }
            if (message.has("warning") && warnings.size() < MAX_WARNINGS) {
                warnings.add(warning);
            }
            if (Json.number(message.get("id")) == id) {
                if (message.has("error")) {
                    throw refusal(method, Json.object(message.get("error")));
                }
                return message.get("result");
            }
        }
        throw new IOException(Carer.text("cortex.no-answer-to", method));
    }

    /** Those that came during the last call, whose answer may be older than they are. */
    List<JsonObject> warnings() {
        return List.copyOf(warnings);
    }

    Refusal refusal(String what, JsonObject error) {
        String words = Json.text(error.get("message"));
        for (String secret : secrets) {
            words = words.replace(secret, "***");
        }
        words = words.substring(0, Math.min(words.length(), MAX_MESSAGE_CHARS))
                .replaceAll("\\p{Cc}", " ")
                .strip();
        return new Refusal(what, (int) Json.number(error.get("code")), words.replaceAll("\\.$", ""));
    }
}
