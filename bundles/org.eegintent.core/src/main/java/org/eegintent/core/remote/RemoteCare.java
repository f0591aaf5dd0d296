// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.CareSettings;
import org.eegintent.core.care.Help;
import org.eegintent.core.care.Watchdog;
import org.eegintent.core.control.Selection;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.Message;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationState;
import org.eegintent.core.station.StationStatus;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/**
 * Help and the alarm on the hub's side. They are read from retained topics and not from the status, so that they outlast
 * the gateway: the hub then repeats an open call itself, takes its acknowledgement and raises the alarm.
 */
final class RemoteCare {
    private final Broker broker;
    private final String id;
    private final StationListener listener;
    private final Watchdog watchdog = new Watchdog();

    private Help help = Help.NONE;
    private StationState watched = StationState.EMPTY;
    private String acknowledged = "";
    private String rung = "";
    private int rungCalls;
    private double rungAt;
    /** Whether a newer call has rung than the one in {@link #help}, whose own state is still on its way. */
    private boolean overtaken;

    RemoteCare(Broker broker, String id, StationListener listener) {
        this.broker = broker;
        this.id = id;
        this.listener = listener;
    }

    void helpArrived(Message message) {
        JsonObject wrapped = new JsonObject();
        wrapped.add(CarePublisher.HELP, Json.parse(message.payload()));
        Help before = help;
        help = StationState.read(wrapped).get(Field.HELP);
        overtaken &= help.id().equals(before.id()) && help.calls() == before.calls();
    }

    void acknowledgementArrived(Message message) {
        String named = Json.text(Json.parse(message.payload()), "id");
        if (!named.isEmpty()) {
            acknowledged = named;
        }
    }

    void alarmArrived(Message message) {
        watched = StationState.read(Json.parse(message.payload()));
    }

    /** Takes a {@code selection} of help. A gateway that keeps no state of its calls names none. */
    void called(JsonObject message, Selection selection, double now) {
        String call = Json.text(message, "id");
        if (call.isEmpty()) {
            listener.selection(selection);
        } else {
            overtaken = !call.equals(help.id());
            ring(call, (int) Json.number(message, "calls", 0), selection, now);
        }
    }

    /** Lets an open call ring again, as for a listener that has only now come. */
    void ringAgain() {
        rung = "";
        overtaken = false;
    }

    /** The call that was last passed to the listener; empty for none. */
    String heard() {
        return rung;
    }

    /** Closes the open call if it has this id, or if the id is empty. The gateway hears of it whenever it can. */
    void acknowledge(String call) {
        if (help().isOpen() && (call.isEmpty() || call.equals(help.id()))) {
            acknowledged = help.id();
            JsonObject json = new JsonObject();
            json.addProperty("version", Stamp.VERSION);
            json.addProperty("id", acknowledged);
            broker.retain(Topics.of(id, CarePublisher.ACKNOWLEDGEMENT), json.toString());
        }
    }

    /** For a gateway that is away. It holds until the gateway says otherwise. */
    void setTakenOff(boolean off) {
        watched = watched.with(Field.TAKEN_OFF, off);
    }

    /** The state of a gateway that answers, with the call as it stands here. */
    StationState present(StationState station, double now) {
        watched = station;
        // One that answers only now and then is as good as gone.
        watchdog.follow(now, Alarm.NONE, station.get(Field.ALARM_SECONDS));
        Alarm alarm = station.get(Field.ALARM).isOn() || station.get(Field.TAKEN_OFF)
                ? station.get(Field.ALARM)
                : watchdog.alarm();
        return station.with(Field.HELP, help()).with(Field.ALARM, alarm);
    }

    /** All that is known of a gateway that does not. */
    StationState absent(StationStatus status, double now) {
        boolean takenOff = watched.get(Field.TAKEN_OFF);
        Alarm gone = new Alarm(Alarm.Reason.GATEWAY_GONE, (Carer.text("alarm.no-gateway", status.message())).strip());
        if (takenOff) {
            watchdog.reset();
        }
        watchdog.follow(now, takenOff ? Alarm.NONE : gone, watched.get(Field.ALARM_SECONDS));
        // An alarm that was on does not pause for the delay.
        boolean wasOn = !takenOff && watched.get(Field.ALARM).isOn();
        return StationState.EMPTY
                .with(Field.STATUS, status)
                .with(Field.HELP, help())
                .with(Field.TAKEN_OFF, takenOff)
                .with(Field.ALARM, wasOn ? gone : watchdog.alarm());
    }

    /** Passes an open call to the listener if it has not heard this repeat of it, or if the gateway no longer repeats. */
    void ring(boolean gatewayThere, double now) {
        Selection selection = new Selection(Selection.HELP, 1, 0);
        if (!help().isOpen()) {
            return;
        }
        if (!overtaken) {
            ring(help.id(), help.calls(), selection, now);
        }
        if (!gatewayThere && now - rungAt >= CareSettings.DEFAULT.helpRepeatSeconds()) {
            rungAt = now;
            listener.selection(selection);
        }
    }

    private void ring(String call, int calls, Selection selection, double now) {
        if (!call.equals(rung) || calls > rungCalls) {
            rung = call;
            rungCalls = calls;
            rungAt = now;
            listener.selection(selection);
        }
    }

    private Help help() {
        return help.isOpen() && help.id().equals(acknowledged) ? help.at(Help.Phase.ACKNOWLEDGED) : help;
    }
}
