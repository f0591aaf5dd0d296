// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eegintent.core.store.Json;

/**
 * How to learn whether an appliance is there, and to ask for its state.
 *
 * @param availabilityTopics it counts as away while any of these says so
 * @param requestTopic where to ask for the state; empty if it cannot be asked
 * @param asksAfterCommands whether it may need asking after a command too
 */
public record Reachability(
        List<String> availabilityTopics, String requestTopic, String requestPayload, boolean asksAfterCommands) {
    public static final Reachability NONE = new Reachability(List.of(), "", "", false);

    public Reachability {
        availabilityTopics = List.copyOf(availabilityTopics);
    }

    /** What a message on an availability topic says; empty if it says neither. */
    static Optional<Boolean> read(String payload) {
        String word = payload.strip().startsWith("{") ? Json.text(Json.parse(payload), "state") : payload.strip();
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "online", "true", "1" -> Optional.of(true);
            case "offline", "false", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
