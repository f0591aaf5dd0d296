// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Intents;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.store.Json;

/**
 * Merges Emotiv's mental commands ({@code com}) and facial expressions ({@code fac}) into one state: the strongest. Blinks
 * and glances are not intents, since nobody can help them.
 */
final class Detections {
    /** Cortex's names for its actions, and ours. */
    static final Map<String, String> INTENTS =
            intents("push pull lift drop left right rotateLeft rotateRight rotateClockwise"
                    + " rotateCounterClockwise rotateForwards rotateReverse disappear"
                    + " winkL winkR surprise frown smile clench laugh smirkLeft smirkRight");

    /** A stream that has been quiet for this long no longer holds its last action. */
    private static final double STALE_SECONDS = 0.5;

    private record State(String intent, double power, double time) {
        static final State IDLE = new State(Intents.IDLE, 0, 0);

        static State of(@Nullable JsonElement action, double power, double time) {
            String name = Json.text(action);
            return INTENTS.containsKey(name) && power > 0
                    ? new State(INTENTS.getOrDefault(name, name), Math.min(1, power), time)
                    : IDLE;
        }

        State orStronger(State other) {
            return other.power > power ? other : this;
        }

        State at(double now) {
            return Math.abs(now - time) <= STALE_SECONDS ? this : IDLE;
        }
    }

    private State command = State.IDLE;
    private State face = State.IDLE;

    /** Takes a {@code com} or {@code fac} message and reports the state. */
    void accept(JsonObject message, boolean contactIsGood, SourceEvents events) {
        double time = Json.number(message.get("time"));
        if (message.has("com")) {
            command = action(Json.list(message.get("com")), 0, time);
        } else {
            List<JsonElement> values = Json.list(message.get("fac"));
            // The eyes' action has no power.
            face = State.of(Json.at(values, 0), 1, time)
                    .orStronger(action(values, 1, time))
                    .orStronger(action(values, 3, time));
        }
        State state = contactIsGood ? command.at(time).orStronger(face.at(time)) : State.IDLE;
        events.detection(state.intent(), state.power());
    }

    private static State action(List<JsonElement> values, int index, double time) {
        return State.of(Json.at(values, index), Json.number(Json.at(values, index + 1)), time);
    }

    private static Map<String, String> intents(String actions) {
        Map<String, String> intents = new LinkedHashMap<>();
        for (String action : actions.split(" ")) {
            String spelt = action.replaceAll("L$", "Left").replaceAll("R$", "Right");
            intents.put(action, spelt.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
        }
        return Collections.unmodifiableMap(intents);
    }
}
