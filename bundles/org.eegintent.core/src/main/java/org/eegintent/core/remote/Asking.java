// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** A hub's requests to a gateway, and their replies. */
final class Asking {
    private static final long REPLY_SECONDS = 5;
    /** Longer than the longest time to answer and to take that back. */
    private static final long ANSWER_SECONDS = 240;

    private final Broker broker;
    private final String topic;
    private final Map<String, CompletableFuture<String>> repliesByNonce = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Boolean>> answersByNonce = new ConcurrentHashMap<>();

    Asking(Broker broker, String id) {
        this.broker = broker;
        topic = Topics.of(id, "request");
    }

    /** Ends with empty text once it is done, or else with why it was not. */
    CompletableFuture<String> request(String operation, String argument, Stamp stamp) {
        return send(operation, argument, UUID.randomUUID().toString(), stamp);
    }

    /** Ends with the person's answer; no, if none comes. */
    CompletableFuture<Boolean> question(String text, Stamp stamp) {
        String nonce = UUID.randomUUID().toString();
        CompletableFuture<Boolean> answer =
                new CompletableFuture<Boolean>().completeOnTimeout(false, ANSWER_SECONDS, TimeUnit.SECONDS);
        answersByNonce.put(nonce, answer);
        answer.thenRun(() -> answersByNonce.remove(nonce));
        send(Requests.ASK, text, nonce, stamp).thenAccept(fault -> {
            if (!fault.isEmpty()) {
                answer.complete(false);
            }
        });
        return answer;
    }

    void replied(JsonObject message) {
        String nonce = Json.text(message, "nonce");
        CompletableFuture<Boolean> answer = answersByNonce.get(nonce);
        if (answer != null && message.has("yes")) {
            answer.complete(Json.flag(message, "yes"));
        }
        CompletableFuture<String> reply = repliesByNonce.get(nonce);
        if (reply != null) {
            reply.complete(Json.text(message, "error"));
        }
    }

    /** A gateway that is gone gives no yes. */
    void interrupt() {
        answersByNonce.values().forEach(answer -> answer.complete(false));
    }

    private CompletableFuture<String> send(String operation, String argument, String nonce, Stamp stamp) {
        JsonObject request = new JsonObject();
        request.addProperty("operation", operation);
        request.addProperty("argument", argument);
        request.addProperty("nonce", nonce);
        CompletableFuture<String> reply = new CompletableFuture<String>()
                .completeOnTimeout(Carer.text("gateway.no-answer"), REPLY_SECONDS, TimeUnit.SECONDS);
        repliesByNonce.put(nonce, reply);
        reply.thenRun(() -> repliesByNonce.remove(nonce));
        broker.publish(topic, stamp.on(request));
        return reply;
    }
}
