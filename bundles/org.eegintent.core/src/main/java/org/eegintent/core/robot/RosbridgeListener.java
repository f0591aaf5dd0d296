// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.robot;

import com.google.gson.JsonPrimitive;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.store.Json;

/** What one connection hears from rosbridge: pongs, and rosapi's answers about the types of topics. */
final class RosbridgeListener implements WebSocket.Listener {
    private static final int MAX_MESSAGE_CHARS = 4096;

    final AtomicInteger unansweredPings = new AtomicInteger();

    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>(4);
    private final StringBuilder message = new StringBuilder();

    /** The type in the next answer, which is empty for a topic that nobody uses; null if rosapi does not answer. */
    @Nullable String topicType(Duration limit) throws InterruptedException {
        String text = answers.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
        return Json.object(Json.parse(text == null ? "" : text), "values").get("type") instanceof JsonPrimitive type
                ? type.getAsString()
                : null;
    }

    @Override
    @NonNullByDefault({})
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part, 0, Math.min(part.length(), MAX_MESSAGE_CHARS - message.length()));
        if (last) {
            if (message.indexOf("service_response") >= 0 && answers.remainingCapacity() > 0) {
                answers.add(message.toString());
            }
            message.setLength(0);
        }
        return WebSocket.Listener.super.onText(from, part, last);
    }

    @Override
    @NonNullByDefault({})
    public CompletionStage<?> onPong(WebSocket from, ByteBuffer payload) {
        unansweredPings.set(0);
        return WebSocket.Listener.super.onPong(from, payload);
    }
}
