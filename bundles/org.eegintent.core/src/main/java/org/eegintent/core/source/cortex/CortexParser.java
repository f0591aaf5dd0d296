// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.Electrodes;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** What Cortex sends once the streams are subscribed: samples or detections, the device's state, and warnings. */
final class CortexParser {
    /** Some application has loaded or unloaded a profile. */
    private static final Set<Integer> PROFILE_CHANGES = Set.of(13, 14);

    private static final int PROFILE_UNLOADED = 15;
    private static final Map<Integer, String> ENDINGS = Map.of(
            0, "cortex.streams-stopped",
            1, "cortex.session-closed",
            3, "cortex.logged-out",
            103, "cortex.headset-lost");
    private static final int CONTACT_INDEX = 2;
    private static final int BATTERY_INDEX = 3;
    private static final double BEST_CONTACT = 4;
    /** Below this mean, Emotiv's detectors are working on noise. */
    private static final double POOR_CONTACT = 0.5;

    private final @Nullable EegStream eeg;
    private final String headsetId;
    private final String sessionId;
    private final List<String> sensors;
    private final SourceEvents events;
    private final Detections detections = new Detections();
    private final Lag lag = new Lag();
    private boolean contactIsGood = true;
    private boolean profileInDoubt;

    /** @param eeg null to report detections instead of samples */
    CortexParser(
            @Nullable EegStream eeg,
            String headsetId,
            String sessionId,
            List<JsonElement> deviceColumns,
            SourceEvents events) {
        this.eeg = eeg;
        this.headsetId = headsetId;
        this.sessionId = sessionId;
        this.events = events;
        sensors = Json.texts(Json.at(deviceColumns, CONTACT_INDEX));
    }

    /** Returns the samples that the message brought. A damaged message is skipped, and the next sample shows the gap. */
    Block parse(String text) throws IOException {
        JsonObject message = Json.parse(text);
        EegStream stream = eeg;
        if (stream != null && message.has("eeg")) {
            stream.accept(Json.list(message.get("eeg")), Json.number(message.get("time")));
            return stream.samples.take();
        }
        if (stream == null && (message.has("com") || message.has("fac"))) {
            if (lag.isLate(System.nanoTime() / 1e9, Json.number(message.get("time")))) {
                throw new IOException(Carer.text("cortex.late"));
            }
            detections.accept(message, contactIsGood, events);
        } else if (message.has("dev")) {
            device(Json.list(message.get("dev")));
        } else if (message.has("warning")) {
            warning(Json.object(message.get("warning")));
        }
        return Block.EMPTY;
    }

    /** Whether the profile may have changed since this was last asked. Our own loading draws the same warning. */
    boolean takeProfileDoubt() {
        boolean doubt = profileInDoubt;
        profileInDoubt = false;
        return doubt;
    }

    private void device(List<JsonElement> values) {
        double battery = Json.number(Json.at(values, BATTERY_INDEX));
        if (battery >= 0 && battery <= 100) {
            events.battery((int) battery);
        }
        List<JsonElement> grades = Json.list(Json.at(values, CONTACT_INDEX));
        Map<String, Double> contact = new LinkedHashMap<>();
        for (int i = 0; i < sensors.size(); i++) {
            double grade = Json.number(Json.at(grades, i));
            if (!"OVERALL".equals(sensors.get(i)) && grade >= 0 && grade <= BEST_CONTACT) {
                contact.put(Electrodes.name(sensors.get(i)), grade / BEST_CONTACT);
            }
        }
        if (!contact.isEmpty()) {
            contactIsGood =
                    contact.values().stream().mapToDouble(Double::doubleValue).sum() >= POOR_CONTACT * contact.size();
            events.contact(contact);
        }
    }

    /** Fails if the warning ends this session. */
    void warning(JsonObject warning) throws IOException {
        double code = Json.number(warning.get("code"));
        JsonObject about = Json.object(warning, "message");
        if (Double.isNaN(code)
                || namesAnother(about, "headset", headsetId)
                || namesAnother(about, "headsetId", headsetId)
                || namesAnother(about, "sessionId", sessionId)) {
            return;
        }
        if (ENDINGS.containsKey((int) code)) {
            throw new IOException(Carer.text(String.valueOf(ENDINGS.get((int) code))));
        }
        profileInDoubt |= PROFILE_CHANGES.contains((int) code);
        if (code == PROFILE_UNLOADED && eeg == null) {
            throw new IOException(Carer.text("cortex.profile-unloaded"));
        }
    }

    private static boolean namesAnother(JsonObject about, String key, String own) {
        String named = Json.text(about, key);
        return !named.isEmpty() && !named.equals(own);
    }
}
