// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import org.eegintent.core.Intents;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.home.Errand;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.store.Json;

/** Passes a remote station's events to a listener, and sees to it that no command stays held and no robot moving. */
final class Events {
    private final StationListener listener;
    private final RemoteCare care;
    private String held = "";
    private RobotAction lastAction = RobotAction.STOP;

    Events(StationListener listener, RemoteCare care) {
        this.care = care;
        this.listener = listener;
    }

    void intent(JsonObject message) {
        String intent = Json.text(message, "intent");
        if (Intents.isName(intent) && !Intents.IDLE.equals(intent)) {
            release();
            held = intent;
            listener.command(firing(intent, message));
        }
    }

    void selection(JsonObject message, double now) {
        Selection selection = new Selection(
                Json.text(message, "entry"), Json.share(message, "confidence"), Json.number(message, "time", 0));
        if (selection.isHelp()) {
            care.called(message, selection, now);
        } else if (!selection.entry().isEmpty()) {
            listener.selection(selection);
        }
    }

    /** @param ageMillis the most that the message can have been under way */
    void event(JsonObject message, long ageMillis) {
        String type = Json.text(message, "type");
        String name = Json.text(message, "name");
        if ("released".equals(type) && name.equals(held)) {
            release();
        } else if ("recognised".equals(type) && Intents.isName(name)) {
            listener.recognised(firing(name, message));
        } else if ("robot".equals(type)) {
            Names.find(RobotAction.values(), name).ifPresent(this::robot);
        } else if ("errand".equals(type)) {
            listener.errand(new Errand(name, Json.text(message, "command")));
        } else if ("cue".equals(type)) {
            Cue.Sound sound = Names.read(Cue.Sound.values(), Json.text(message, "sound"), Cue.Sound.NONE);
            Cue cue = new Cue(Json.text(message, "text"), Json.text(message, "speech"), sound);
            if (ageMillis <= cue.lifetime().toMillis()) {
                listener.cue(cue);
            }
        }
    }

    /** A gateway that is gone can no longer send its release or its stop. */
    void interrupt() {
        release();
        if (lastAction != RobotAction.STOP) {
            robot(RobotAction.STOP);
        }
    }

    private void robot(RobotAction action) {
        lastAction = action;
        listener.robot(action);
    }

    private void release() {
        String intent = held;
        held = "";
        if (!intent.isEmpty()) {
            listener.released(intent);
        }
    }

    private static Firing firing(String intent, JsonObject message) {
        double time = Json.number(message, "time", 0);
        return new Firing(intent, Json.share(message, "confidence"), time, time);
    }
}
