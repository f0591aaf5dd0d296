// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eegintent.core.store.Json;

/** Something that is switched over MQTT. Its auto-off is owed by the {@link Broker}, and so outlives this object. */
public final class Appliance implements AutoCloseable {
    private final Broker broker;
    private final ApplianceConfig config;
    private final Consumer<Boolean> stateListener;
    private final Message on;
    private final Message off;
    private final Consumer<Boolean> availabilityListener;
    private final List<Broker.Registration> registrations = new ArrayList<>();
    private final Set<String> sayingAway = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** The listener hears on and off: from the state topic if there is one, and otherwise as the broker takes them. */
    public Appliance(Broker broker, ApplianceConfig config, Consumer<Boolean> stateListener) {
        this(broker, config, stateListener, available -> {});
    }

    /** The second listener hears each report of whether the appliance is there. Until the first, it is taken to be. */
    public Appliance(
            Broker broker,
            ApplianceConfig config,
            Consumer<Boolean> stateListener,
            Consumer<Boolean> availabilityListener) {
        this.availabilityListener = availabilityListener;
        this.broker = broker;
        this.config = config;
        this.stateListener = stateListener;
        on = Message.checked(config.topic(), config.onPayload(), false);
        off = Message.checked(config.topic(), config.offPayload(), false);
        if (!config.stateTopic().isEmpty()) {
            registrations.add(broker.subscribe(config.stateTopic(), this::reported));
        }
        config.reachability()
                .availabilityTopics()
                .forEach(topic -> registrations.add(broker.subscribe(topic, this::announced)));
        registrations.add(broker.onStatus(status -> requestState()));
        requestState();
    }

    /** False while it says, or its broker says for it, that it is away. */
    public boolean isAvailable() {
        return sayingAway.isEmpty();
    }

    /** Switching on again starts the auto-off time anew. */
    public CompletableFuture<Delivery> set(boolean switchedOn) {
        Order order = switchedOn ? new Order(on, this::oweOff) : new Order(off, () -> {});
        order.result().thenAccept(delivery -> finished(switchedOn, delivery));
        return broker.send(order);
    }

    /** A pending auto-off goes out now, or as soon as the broker is back. */
    @Override
    public void close() {
        closed = true;
        registrations.forEach(Broker.Registration::close);
        broker.hurryAutoOff(off);
    }

    private void oweOff() {
        if (!config.autoOff().isZero()) {
            broker.autoOffs().owe(off, config.autoOff(), () -> assume(false));
            if (closed) {
                broker.hurryAutoOff(off);
            }
        }
    }

    private void finished(boolean switchedOn, Delivery delivery) {
        if (delivery == Delivery.DELIVERED) {
            if (!switchedOn) {
                broker.autoOffs().forgive(off);
            }
            assume(switchedOn);
            if (config.reachability().asksAfterCommands()) {
                requestState();
            }
        } else if (!switchedOn) {
            broker.hurryAutoOff(off);
        }
    }

    private void assume(boolean switchedOn) {
        if (config.stateTopic().isEmpty() && !closed) {
            stateListener.accept(switchedOn);
        }
    }

    private void requestState() {
        Reachability reach = config.reachability();
        if (!reach.requestTopic().isEmpty() && !closed && broker.status().isConnected()) {
            broker.publish(reach.requestTopic(), reach.requestPayload());
        }
    }

    private void announced(Message message) {
        Reachability.read(message.payload()).ifPresent(there -> {
            if (there) {
                sayingAway.remove(message.topic());
                requestState();
            } else {
                sayingAway.add(message.topic());
            }
            availabilityListener.accept(isAvailable());
        });
    }

    /** A member whose own name holds a dot comes before a path. */
    private static String member(JsonObject json, String path) {
        int dot = path.indexOf('.');
        return dot < 0 || json.has(path)
                ? Json.text(json, path)
                : member(Json.object(json, path.substring(0, dot)), path.substring(dot + 1));
    }

    private void reported(Message message) {
        String state = config.stateField().isEmpty()
                ? message.payload().strip()
                : member(Json.parse(message.payload()), config.stateField());
        if (state.equalsIgnoreCase(config.stateOn())) {
            stateListener.accept(true);
        } else if (state.equalsIgnoreCase(config.stateOff())) {
            stateListener.accept(false);
        }
    }
}
