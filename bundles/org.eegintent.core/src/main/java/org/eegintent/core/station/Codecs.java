// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eegintent.core.Intents;
import org.eegintent.core.Limits;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.Help;
import org.eegintent.core.control.ArmingState;
import org.eegintent.core.control.Choice;
import org.eegintent.core.control.Panel;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.signal.ElectrodeState;
import org.eegintent.core.signal.Quality;
import org.eegintent.core.store.Json;

/** How a status message spells the fields that are more than one value. Reading bounds every list. */
final class Codecs {
    static final Quality NO_QUALITY = new Quality(List.of(), List.of());

    static final Codec<StationStatus> STATUS = new Codec<>(Codecs::write, Codecs::status);
    static final Codec<List<String>> INTENTS =
            new Codec<>((intents, json) -> json.add("intents", array(intents)), Codecs::intents);
    static final Codec<Field.Armed> ARMED = new Codec<>(Codecs::write, Codecs::armed);
    static final Codec<Profiles> PROFILES = new Codec<>(Codecs::write, Codecs::profiles);
    static final Codec<Quality> QUALITY = new Codec<>(Codecs::write, Codecs::quality);
    static final Codec<Integer> BATTERY = new Codec<>(
            (percent, json) -> {
                if (percent >= 0) {
                    json.addProperty("battery", percent);
                }
            },
            json -> (int) Math.min(100, Json.number(json, "battery", -1)));
    static final Codec<Panel> PANEL = Codec.nested("panel", Codecs::write, Codecs::panel);
    static final Codec<CalibrationState> CALIBRATION = Codec.nested("calibration", Codecs::write, Codecs::calibration);
    static final Codec<Help> HELP = Codec.nested("help", Codecs::write, Codecs::help);
    static final Codec<Alarm> ALARM = Codec.nested("alarm", Codecs::write, Codecs::alarm);

    private static final int MAX_INTENTS = 64;
    private static final int MAX_ITEMS = Limits.CHANNELS;
    /** The states of {@code eegintent run}, which has no station. */
    private static final Map<String, String> HEADSET_STATES = Map.of("streaming", "ready", "wrong-model", "bad-model");

    private Codecs() {}

    private static void write(StationStatus status, JsonObject json) {
        json.addProperty("state", status.state().id());
        json.addProperty("message", status.message());
    }

    private static StationStatus status(JsonObject json) {
        String state = Json.text(json, "state");
        return new StationStatus(
                Names.read(
                        StationStatus.State.values(),
                        HEADSET_STATES.getOrDefault(state, state),
                        StationStatus.State.CONNECTING),
                Json.text(json, "message"));
    }

    private static List<String> intents(JsonObject json) {
        return Json.texts(json, "intents").stream()
                .filter(Intents::isName)
                .distinct()
                .limit(MAX_INTENTS)
                .toList();
    }

    private static void write(Field.Armed armed, JsonObject json) {
        json.addProperty("armed", armed.switchedOn());
        json.addProperty("arming", armed.state().id());
    }

    private static Field.Armed armed(JsonObject json) {
        return new Field.Armed(
                !json.has("armed") || Json.flag(json, "armed"),
                Names.read(ArmingState.values(), Json.text(json, "arming"), ArmingState.ARMED));
    }

    private static void write(Profiles profiles, JsonObject json) {
        json.addProperty("profile", profiles.active());
        json.add("profiles", array(profiles.names()));
        json.addProperty("canRollBack", profiles.canRollBack());
    }

    private static Profiles profiles(JsonObject json) {
        return new Profiles(Json.text(json, "profile"), texts(json, "profiles"), Json.flag(json, "canRollBack"));
    }

    private static void write(Quality quality, JsonObject json) {
        json.addProperty("quality", quality.channels().isEmpty() ? 0 : quality.percent());
        json.add("electrodes", array(quality.channels()));
        json.add(
                "electrodeStates",
                array(quality.states().stream().map(Names::of).toList()));
    }

    private static JsonObject write(Help help) {
        JsonObject json = new JsonObject();
        json.addProperty("open", help.isOpen());
        json.addProperty("state", Names.of(help.phase()));
        json.addProperty("id", help.id());
        json.addProperty("since", help.since());
        json.addProperty("calls", help.calls());
        return json;
    }

    /** Whatever else is wrong with it, a call that says that it is open is open. */
    private static Help help(JsonObject json) {
        Help help = new Help(
                Names.read(Help.Phase.values(), Json.text(json, "state"), Help.Phase.NONE),
                Json.text(json, "id"),
                Json.text(json, "since"),
                (int) Json.number(json, "calls", 0));
        return Json.flag(json, "open") && !help.isOpen() ? help.at(Help.Phase.CALLING) : help;
    }

    private static JsonObject write(Alarm alarm) {
        JsonObject json = new JsonObject();
        json.addProperty("on", alarm.isOn());
        json.addProperty("reason", alarm.reason().id());
        json.addProperty("message", alarm.message());
        return json;
    }

    private static Alarm alarm(JsonObject json) {
        Alarm.Reason unknown = Json.flag(json, "on") ? Alarm.Reason.OTHER : Alarm.Reason.NONE;
        return new Alarm(
                Names.read(Alarm.Reason.values(), Json.text(json, "reason"), unknown), Json.text(json, "message"));
    }

    private static JsonObject write(Panel panel) {
        JsonObject json = new JsonObject();
        json.addProperty("title", panel.title());
        json.add("ids", array(panel.choices().stream().map(Choice::id).toList()));
        json.add("labels", array(panel.choices().stream().map(Choice::label).toList()));
        json.add("intents", array(panel.choices().stream().map(Choice::intent).toList()));
        json.add("details", array(panel.choices().stream().map(Choice::detail).toList()));
        json.addProperty("highlighted", panel.highlighted());
        json.addProperty("scanning", panel.scanning());
        json.addProperty("resting", panel.resting());
        return json;
    }

    private static Panel panel(JsonObject json) {
        List<String> ids = texts(json, "ids");
        List<String> labels = texts(json, "labels");
        List<String> intents = texts(json, "intents");
        List<String> details = texts(json, "details");
        List<Choice> choices = IntStream.range(0, Math.min(ids.size(), Math.min(labels.size(), intents.size())))
                .mapToObj(i ->
                        new Choice(ids.get(i), labels.get(i), intents.get(i), i < details.size() ? details.get(i) : ""))
                .toList();
        int highlighted = (int) Json.number(json, "highlighted", -1);
        return new Panel(
                Json.text(json, "title"),
                choices,
                highlighted >= 0 && highlighted < choices.size() ? highlighted : -1,
                Json.flag(json, "scanning"),
                Json.flag(json, "resting"));
    }

    private static JsonObject write(CalibrationState state) {
        JsonObject json = new JsonObject();
        json.addProperty("phase", state.phase().id());
        json.addProperty("message", state.message());
        json.addProperty("progress", state.progress());
        json.addProperty("secondsLeft", state.secondsLeft());
        json.addProperty("intent", state.intent());
        json.addProperty("trial", state.trial());
        json.addProperty("trials", state.trials());
        json.addProperty("resumable", state.resumable());
        return json;
    }

    private static CalibrationState calibration(JsonObject json) {
        return new CalibrationState(
                Names.read(CalibrationState.Phase.values(), Json.text(json, "phase"), CalibrationState.Phase.NONE),
                Json.text(json, "message"),
                Json.share(json, "progress"),
                (int) Json.number(json, "secondsLeft", 0),
                Json.text(json, "intent"),
                (int) Json.number(json, "trial", 0),
                (int) Json.number(json, "trials", 0),
                List.of(),
                Json.flag(json, "resumable"));
    }

    private static Quality quality(JsonObject json) {
        List<String> channels = texts(json, "electrodes");
        List<ElectrodeState> states = texts(json, "electrodeStates").stream()
                .map(name -> Names.read(ElectrodeState.values(), name, ElectrodeState.NOISY))
                .toList();
        return channels.size() == states.size() ? new Quality(channels, states) : NO_QUALITY;
    }

    private static List<String> texts(JsonObject json, String key) {
        return Json.texts(json, key).stream().limit(MAX_ITEMS).toList();
    }

    static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
