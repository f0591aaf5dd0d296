// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.eegintent.core.store.Json;

/**
 * Says who sent a message and when, by a clock that only the sender has.
 *
 * @param session random, and new each time the sender starts
 * @param sequence counts the messages of the session
 * @param clockMs milliseconds since the session began; setting the computer's clock does not change it
 */
public record Stamp(String session, long sequence, long clockMs) {
    /** The version of all messages under {@code eegintent/}. */
    public static final int VERSION = 1;

    private static final int MAX_SESSION_CHARS = 64;

    /** Empty when the message has no stamp, or one of another version. */
    public static Optional<Stamp> of(JsonObject message) {
        Stamp stamp = new Stamp(Json.text(message, "session"), (long) Json.number(message, "sequence", -1), (long)
                Json.number(message, "clockMs", -1));
        boolean whole = Json.number(message, "version", 0) == VERSION
                && !stamp.session.isEmpty()
                && stamp.session.length() <= MAX_SESSION_CHARS
                && stamp.sequence >= 0
                && stamp.clockMs >= 0;
        return whole ? Optional.of(stamp) : Optional.empty();
    }

    /** Adds the stamp to the message, and returns that as text. */
    public String on(JsonObject message) {
        message.addProperty("version", VERSION);
        message.addProperty("session", session);
        message.addProperty("sequence", sequence);
        message.addProperty("clockMs", clockMs);
        return message.toString();
    }
}
