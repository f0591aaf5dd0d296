// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eegintent.core.care.Help;
import org.eegintent.core.control.Selection;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerStatus;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Message;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationState;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** A station's help and alarm on a broker, and what comes back: receipts, acknowledgements and a hub's voice. */
final class CarePublisher implements AutoCloseable {
    static final String HELP = "help";
    static final String ACKNOWLEDGEMENT = "help/ack";
    static final String ALARM = "alarm";
    static final List<Field<?>> ALARM_FIELDS = List.of(Field.ALARM, Field.TAKEN_OFF, Field.ALARM_SECONDS);

    /** A hub pings every four seconds. */
    private static final Duration HUB_LEASE = Duration.ofSeconds(10);

    private static final long HUB_GONE_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final Station station;
    private final IntentPublisher publisher;
    private final Broker broker;
    private final List<Broker.Registration> registrations = new CopyOnWriteArrayList<>();

    private volatile long hubHeardNanos = System.nanoTime();
    private volatile boolean hubListens = true;

    CarePublisher(Station station, IntentPublisher publisher) {
        this.station = station;
        this.publisher = publisher;
        broker = publisher.broker();
        listen(HELP, this::echoed);
        listen(ACKNOWLEDGEMENT, this::acknowledged);
        registrations.add(broker.onStatus(status -> {
            if (status.isConnected() && station.state().get(Field.HELP).phase() == Help.Phase.CALLING) {
                call(new Selection(Selection.HELP, 1, 0));
            }
        }));
    }

    /** For a station whose calls have no other way out. */
    void followHubs() {
        listen("ping", this::pinged);
        station.setRoute(this::routeFault);
    }

    void report(StationState state) {
        retain(HELP, Json.object(state.only(List.of(Field.HELP)).toJson(), HELP));
        retain(ALARM, state.only(ALARM_FIELDS).toJson());
    }

    /** The message names the call and its count, so that a hub which also reads the state rings once for each. */
    void call(Selection selection) {
        Help help = station.state().get(Field.HELP);
        JsonObject json = StationPublisher.json(selection);
        json.addProperty("id", help.id());
        json.addProperty("calls", help.calls());
        publisher.publish("selection", json);
    }

    @Override
    public void close() {
        registrations.forEach(Broker.Registration::close);
    }

    private void listen(String leaf, Consumer<Message> listener) {
        registrations.add(broker.subscribe(Topics.of(publisher.id(), leaf), listener));
    }

    private void retain(String leaf, JsonObject json) {
        json.addProperty("version", Stamp.VERSION);
        broker.retain(Topics.of(publisher.id(), leaf), json.toString());
    }

    /** A broker confirms even what its access rules forbid, so only the message coming back shows that it has it. */
    private void echoed(Message message) {
        JsonObject json = Json.parse(message.payload());
        if (!hasHub() && Json.flag(json, "open")) {
            station.helpDelivered(Json.text(json, "id"));
        }
    }

    /** One that names its call may be of any age. Any other must be new, or it would close every later call. */
    private void acknowledged(Message message) {
        String id = Json.text(Json.parse(message.payload()), "id");
        if (!id.isEmpty()
                || !message.retained()
                        && "ACK".equalsIgnoreCase(message.payload().strip())) {
            station.acknowledgeHelp(id);
        }
    }

    /** A hub that does not say whether it speaks the cues may well do so. */
    private void pinged(Message message) {
        JsonObject json = Json.parse(message.payload());
        if (message.retained() || Json.text(json, "nonce").isEmpty()) {
            return;
        }
        if (!json.has("presents") || Json.flag(json, "presents")) {
            station.present("hub", HUB_LEASE);
        }
        if (json.has("heard")) {
            hubHeardNanos = System.nanoTime();
            hubListens = !json.has("listens") || Json.flag(json, "listens");
            station.setHasHub(true);
            station.helpDelivered(Json.text(json, "heard"));
        }
    }

    private boolean hasHub() {
        return station.state().get(Field.HUB);
    }

    private String routeFault() {
        BrokerStatus status = broker.status();
        if (!status.isConnected()) {
            return (Carer.text("alarm.no-broker", status.message())).strip();
        }
        if (hasHub() && !hubListens) {
            return Carer.text("alarm.no-rule");
        }
        return hasHub() && System.nanoTime() - hubHeardNanos > HUB_GONE_NANOS ? Carer.text("alarm.no-hub") : "";
    }
}
