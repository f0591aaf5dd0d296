// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.control.Choice;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Panel;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.home.Errand;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.Delivery;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Message;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.robot.RobotPublisher;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationState;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** Puts a station on a broker: its commands as intents, its selections and cues as events, and its state as status. */
public final class StationPublisher implements AutoCloseable {
    private final Station station;
    private final IntentPublisher publisher;
    private final String label;
    private final StationListener forwarder = new Forwarder();
    private final CarePublisher care;
    private final Broker.Registration pings;
    private String publishedText = "";
    private @Nullable Requests requests;

    /** Begins at once. The station and the publisher stay the caller's to start and to close. */
    public StationPublisher(Station station, IntentPublisher publisher, String label) {
        this.station = station;
        this.publisher = publisher;
        this.label = label;
        care = new CarePublisher(station, publisher);
        pings = publisher.broker().subscribe(Topics.of(publisher.id(), "ping"), this::pinged);
        station.addListener(forwarder);
        report();
    }

    /** The way to a robot on this broker. A step is a command; a stop is kept until the broker has it. */
    public static RobotPublisher robot(Broker broker) {
        return (topic, payload, stop) -> {
            if (stop) {
                broker.publishEventually(topic, payload);
            } else if (broker.publish(topic, payload).getNow(Delivery.DELIVERED) == Delivery.DROPPED) {
                throw EegIntentException.communication(
                        (Carer.text("driving.unreachable", broker.status().message())).strip());
            }
        };
    }

    /** Lets hubs discover the station and operate it. Its calls for help are taken to have no other way out. */
    public StationPublisher offerToHubs() {
        synchronized (this) {
            requests = new Requests(station, publisher);
        }
        care.followHubs();
        report();
        return this;
    }

    @Override
    public synchronized void close() {
        station.removeListener(forwarder);
        care.close();
        pings.close();
        Requests taken = requests;
        if (taken != null) {
            taken.close();
        }
    }

    private synchronized void report() {
        StationState state = station.state();
        care.report(state);
        JsonObject details = state.without(Field.TEXT)
                .with(Field.PANEL, discreet(state.get(Field.PANEL)))
                .toJson();
        if (!state.get(Field.TEXT).equals(publishedText)) {
            publishText();
        }
        details.addProperty("label", label);
        details.addProperty("remote", requests != null);
        publisher.details(details);
    }

    /** Predicted words give away the text and the person's own words, and details the state of the home. */
    private static Panel discreet(Panel panel) {
        List<Choice> choices = panel.choices().stream()
                .map(choice -> choice.id().startsWith("word:")
                        ? new Choice("word", "…", choice.intent())
                        : new Choice(choice.id(), choice.label(), choice.intent()))
                .toList();
        return new Panel(panel.title(), choices, panel.highlighted(), panel.scanning(), panel.resting());
    }

    /** The text is nobody's business later, so it is never retained. A hub says in its ping what it has. */
    private synchronized void publishText() {
        publishedText = station.state().get(Field.TEXT);
        publisher.publish("text", member("text", publishedText));
    }

    private void pinged(Message message) {
        JsonObject ping = Json.parse(message.payload());
        if (ping.has("text")
                && Json.number(ping, "text", 0)
                        != station.state().get(Field.TEXT).hashCode()) {
            publishText();
        }
    }

    private void event(String type, JsonObject members) {
        members.addProperty("type", type);
        publisher.publish("event", members);
    }

    static JsonObject json(Selection selection) {
        JsonObject json = member("entry", selection.entry());
        json.addProperty("confidence", selection.confidence());
        json.addProperty("time", selection.time());
        return json;
    }

    private static JsonObject member(String key, String value) {
        JsonObject json = new JsonObject();
        json.addProperty(key, value);
        return json;
    }

    private final class Forwarder implements StationListener {
        @Override
        public void command(Firing command) {
            publisher.publish(command);
        }

        @Override
        public void released(String intent) {
            event("released", member("name", intent));
        }

        @Override
        public void recognised(Firing firing) {
            JsonObject json = member("name", firing.intent());
            json.addProperty("confidence", firing.confidence());
            json.addProperty("time", firing.time());
            event("recognised", json);
        }

        @Override
        public void selection(Selection selection) {
            if (selection.isHelp()) {
                care.call(selection);
            } else {
                publisher.publish("selection", json(selection));
            }
        }

        @Override
        public void errand(Errand errand) {
            JsonObject json = member("name", errand.device());
            json.addProperty("command", errand.command());
            event("errand", json);
        }

        @Override
        public void message(String text) {
            publisher.publish("message", member("text", text));
        }

        @Override
        public void robot(RobotAction action) {
            event("robot", member("name", action.id()));
        }

        @Override
        public void cue(Cue cue) {
            JsonObject json = member("text", cue.text());
            json.addProperty("speech", cue.speech());
            json.addProperty("sound", Names.of(cue.sound()));
            event("cue", json);
        }

        @Override
        public void changed(StationState state, List<Field<?>> fields) {
            report();
        }
    }
}
