// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.core.calibration.CalibrationRequest;
import org.eegintent.core.calibration.Wear;
import org.eegintent.core.control.Mode;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.station.Station;

/**
 * All that can be asked of a station: by the page, over MQTT, from openHAB's console and by rules. Each takes one text,
 * which most ignore, and some take a number too.
 */
public enum Operation {
    /** Takes {@code true} or {@code false}. Anything but {@code true} disarms. */
    ARM(
            "arm",
            Input.flag("on"),
            "sets the carer's switch",
            (station, on, n) -> station.setArmed(Boolean.parseBoolean(on))),
    /** Takes a mode's id. */
    MODE(
            "mode",
            Input.text("mode"),
            "changes to direct, menu, speller or robot",
            (station, mode, n) -> station.setMode(Mode.of(mode))),
    /** Takes a choice's id. */
    CHOOSE("choose", Input.text("id"), "takes a choice for the person", (station, id, n) -> station.choose(id)),
    CLEAR_TEXT("clear-text", Input.NONE, "empties the speller", (station, text, n) -> station.clearText()),
    /** Takes comma-separated intents, or nothing for the default, and the number of trials. */
    CALIBRATE(
            "calibration/start",
            new Input(Kind.LIST, "intents", "trials"),
            "starts a calibration",
            (station, intents, trials) ->
                    station.startCalibration(new CalibrationRequest(List.of(intents.split(",")), (int) trials))),
    CANCEL_CALIBRATION(
            "calibration/cancel",
            Input.NONE,
            "cancels the calibration",
            (station, text, n) -> station.cancelCalibration()),
    RESUME_CALIBRATION(
            "calibration/resume",
            Input.NONE,
            "trains from an unfinished calibration",
            (station, text, n) -> station.resumeCalibration()),
    ROLL_BACK("roll-back", Input.NONE, "goes back to the previous model", (station, text, n) -> station.rollBack()),
    /** Takes a profile's name. */
    PROFILE(
            "profile",
            Input.text("name"),
            "changes to a person's profile",
            (station, name, n) -> station.selectProfile(name)),
    /** Takes an intent for the simulated person, and the seconds to hold it; without them, until the next. */
    STEER(
            "steer",
            new Input(Kind.TEXT, "intent", "seconds"),
            "steers the simulated person",
            (station, intent, seconds) -> station.steer(intent, seconds == 0 ? Double.POSITIVE_INFINITY : seconds)),
    DISMISS_CALIBRATION(
            "calibration/dismiss",
            Input.NONE,
            "forgets how the last calibration ended",
            (station, text, n) -> station.dismissCalibration()),
    RESET_ROOM(
            "reset-room",
            Input.NONE,
            "puts the simulated robot and the can back",
            (station, text, n) -> station.resetRoom()),
    /** Takes the call's id, or nothing for whichever is open. */
    ACKNOWLEDGE_HELP(
            "help/acknowledge",
            new Input(Kind.OPTIONAL_TEXT, "id", ""),
            "says that somebody is coming",
            (station, id, n) -> station.acknowledgeHelp(id)),
    /** Takes {@code true} or {@code false}. Anything but {@code true} lets the watchdog watch. */
    TAKEN_OFF(
            "taken-off",
            Input.flag("on"),
            "marks the headset as taken off, which silences the alarm",
            (station, off, n) -> station.setTakenOff(Boolean.parseBoolean(off))),
    /** Takes a movement, and the number of trials. */
    PRACTISE(
            "practice/start",
            new Input(Kind.TEXT, "intent", "trials"),
            "starts a practice of one movement",
            (station, intent, trials) -> station.startPractice(new CalibrationRequest(List.of(intent), (int) trials))),
    /** Takes the minutes, or nothing for an hour. */
    TRIAL_PERIOD(
            "wear/start",
            new Input(Kind.NONE, "", "minutes"),
            "starts a trial period, which is recorded and in which only help acts",
            (station, text, minutes) -> station.startTrialPeriod(minutes == 0 ? Wear.USUAL_MINUTES : minutes)),
    END_TRIAL_PERIOD(
            "wear/end",
            Input.NONE,
            "ends the trial period and retrains",
            (station, text, n) -> station.endTrialPeriod()),
    RETRAIN(
            "wear/retrain",
            Input.NONE,
            "retrains with what was recorded in wear",
            (station, text, n) -> station.retrain()),
    /** Takes {@code true} or {@code false}. Anything but {@code true} stops the recording. */
    KEEP_MISTAKES(
            "wear/keep-mistakes",
            Input.flag("on"),
            "records the choices that the person takes back",
            (station, on, n) -> station.setKeepsMistakes(Boolean.parseBoolean(on))),
    /** Takes a recent deed's id, or nothing for the last. */
    MARK_WRONG(
            "wear/mark-wrong",
            new Input(Kind.OPTIONAL_TEXT, "id", ""),
            "records the last command as one that the person did not mean",
            (station, id, n) -> station.markWrong(id)),
    DELETE_WEAR(
            "wear/delete",
            Input.NONE,
            "deletes the recordings of trial periods and mistakes",
            (station, text, n) -> station.deleteWear()),
    TELL("tell", Input.text("text"), "says something to the person", (station, text, n) -> station.tell(text)),
    FORGET_HUB(
            "forget-hub",
            Input.NONE,
            "stops a gateway expecting a hub",
            (station, text, n) -> station.setHasHub(false));

    /** What an operation's text is. */
    public enum Kind {
        NONE,
        TEXT,
        OPTIONAL_TEXT,
        /** {@code true} or {@code false}. */
        FLAG,
        /** Separated by commas; may be empty. */
        LIST
    }

    /**
     * What an operation takes.
     *
     * @param name of the text, in a JSON body or a usage line
     * @param numberName likewise; empty if it takes no number
     */
    public record Input(Kind kind, String name, String numberName) {
        static final Input NONE = new Input(Kind.NONE, "", "");

        static Input text(String name) {
            return new Input(Kind.TEXT, name, "");
        }

        static Input flag(String name) {
            return new Input(Kind.FLAG, name, "");
        }
    }

    private interface Action {
        void run(Station station, String text, double number);
    }

    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\S)\\d++(\\.\\d++)?$");

    private final String route;
    private final Input input;
    private final String description;
    private final Action action;

    Operation(String route, Input input, String description, Action action) {
        this.route = route;
        this.input = input;
        this.description = description;
        this.action = action;
    }

    /** The operation with this {@link #id()}. */
    public static Optional<Operation> find(String id) {
        return Names.find(values(), id);
    }

    /** The name in requests and in the console, such as {@code clear-text}. */
    public String id() {
        return Names.of(this);
    }

    /** The page's route, under {@code api/}. */
    public String route() {
        return route;
    }

    public Input input() {
        return input;
    }

    /** What it does, as in "empties the speller". */
    public String description() {
        return description;
    }

    /**
     * Where it takes a number, that is the argument's last word, as in {@code eyes-closed 12}. Throws an {@code
     * EegIntentException} that says why if it cannot be done.
     */
    public void applyTo(Station station, String argument) {
        Matcher numbered = LAST_NUMBER.matcher(argument.strip());
        if (input.numberName().isEmpty() || !numbered.find()) {
            // Where a number is all that it takes, "15 min" must not stand for the default.
            boolean garbled = input.kind() == Kind.NONE && argument.chars().anyMatch(Character::isDigit);
            applyTo(station, argument, garbled ? Double.NaN : 0);
        } else {
            double number = Double.parseDouble(numbered.group());
            applyTo(station, numbered.replaceFirst("").strip(), number);
        }
    }

    /** With the number, where 0 stands for the default. */
    public void applyTo(Station station, String argument, double number) {
        action.run(station, argument, number);
    }
}
