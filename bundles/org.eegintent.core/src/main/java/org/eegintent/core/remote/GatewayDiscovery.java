// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.store.Json;

/** Finds the headsets that gateways offer on a broker, from their retained status. */
public final class GatewayDiscovery implements AutoCloseable {
    private static final int MAX_HEADSETS = 1000;
    private static final int MAX_LABEL_CHARS = 100;

    private final Map<String, String> labelsById = new ConcurrentHashMap<>();
    private final BiConsumer<String, String> found;
    private final Consumer<String> gone;
    private final Broker.Registration subscription;

    /**
     * Begins at once. Both listeners are called on the connection's thread.
     *
     * @param found hears an id and its label when the headset comes online, or its label changes
     * @param gone hears the id of a found one that has gone offline
     */
    public GatewayDiscovery(Broker broker, BiConsumer<String, String> found, Consumer<String> gone) {
        this.found = found;
        this.gone = gone;
        subscription = broker.subscribe(
                Topics.EVERY_STATUS,
                message ->
                        Topics.idOfStatus(message.topic()).ifPresent(id -> heard(id, Json.parse(message.payload()))));
    }

    /** The labels of those that are online now, by id. */
    public Map<String, String> headsets() {
        return Map.copyOf(labelsById);
    }

    @Override
    public void close() {
        subscription.close();
    }

    private void heard(String id, JsonObject status) {
        if (!Json.flag(status, "online") || !Json.flag(status, "remote")) {
            if (labelsById.remove(id) != null) {
                gone.accept(id);
            }
        } else if (labelsById.size() < MAX_HEADSETS) {
            String given = Json.text(status, "label");
            String label = given.isBlank() || given.length() > MAX_LABEL_CHARS ? id : given;
            if (!label.equals(labelsById.put(id, label))) {
                found.accept(id, label);
            }
        }
    }
}
