// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Settings;
import org.eegintent.core.calibration.CalibrationRequest;
import org.eegintent.core.calibration.ModelTrainer;
import org.eegintent.core.calibration.PracticeState;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Mode;
import org.eegintent.core.home.Home;
import org.eegintent.core.robot.RobotPublisher;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.text.Carer;

/**
 * One headset with its profiles, control and calibration. Any thread may call any method. An operation that cannot be
 * done throws an {@link EegIntentException} that says why. The settings are listed in docs/control.md.
 */
public final class Station implements AutoCloseable {
    private static final int LONGEST_WORDS = 500;

    private final String id;
    private final Source source;
    private final Path folder;
    private final CarerSwitch carerSwitch;
    private final Engine engine;

    /** A station whose robot, if it has one, is not on MQTT. */
    public Station(String id, Source source, Path folder, ModelTrainer trainer, Settings settings) {
        this(id, source, folder, trainer, settings, null);
    }

    /**
     * Reads the settings and the stored state. Nothing is started or written yet.
     *
     * @param folder this station's own, for its profiles and its switch; it is made when first needed
     * @param publisher needed only for {@code robot=mqtt}
     * @throws EegIntentException naming every fault in the settings
     */
    public Station(
            String id,
            Source source,
            Path folder,
            ModelTrainer trainer,
            Settings settings,
            @Nullable RobotPublisher publisher) {
        this.id = id;
        this.source = source;
        this.folder = folder;
        carerSwitch = new CarerSwitch(folder);
        engine = new Engine(
                id, source, folder, trainer, Setup.read(id, source, folder, settings, publisher), carerSwitch.isOn());
    }

    /**
     * Stands in for a station that cannot run, as after a fault in its settings. It shows the fault, raises the alarm at
     * once, and keeps up a call for help that is open in the folder. Start and close it as any other.
     */
    public static Station standIn(String id, Path folder, String fault) {
        Source absent = new Source() {
            @Override
            public StreamInfo open(SourceEvents events) {
                throw new EegIntentException(fault);
            }

            @Override
            public @Nullable Block read() {
                return null;
            }

            @Override
            public void close() {}
        };
        ModelTrainer none = (recording, channels, intents, model, progress) -> {
            throw new EegIntentException(fault);
        };
        Station station = new Station(id, absent, folder, none, Settings.none());
        station.engine.change(() -> station.engine.standIn(fault));
        return station;
    }

    public String id() {
        return id;
    }

    public void addListener(StationListener listener) {
        engine.dispatch.add(listener);
    }

    public void removeListener(StationListener listener) {
        engine.dispatch.remove(listener);
    }

    /** Returns at once. The model is loaded first and the source opened then, so a fast replay loses nothing. */
    public void start() {
        engine.operate(engine::start);
    }

    /** Never blocks. */
    public Snapshot snapshot() {
        return engine.snapshot();
    }

    /** What the page, MQTT and channels share. Never blocks. */
    public StationState state() {
        return engine.state();
    }

    /**
     * Changes every setting but the source's. The signal, a calibration, the text and the mode go on; another profile or
     * model takes effect once no calibration runs.
     *
     * @throws EegIntentException naming every fault in the settings; nothing has changed then
     */
    public void configure(Settings settings, @Nullable RobotPublisher publisher) {
        engine.configure(Setup.read(id, source, folder, settings, publisher));
    }

    /** Takes over the text of a station that this one replaces. */
    public void restoreText(String text) {
        engine.operate(() -> engine.controller.restore(engine.controller.lastingMode(), text));
    }

    /** Says that somebody is coming: to the open call if it has this id, or if the id is empty. */
    public void acknowledgeHelp(String call) {
        engine.operate(() -> engine.care.acknowledge(call));
    }

    /** Says that the call with this id has reached something that alerts a carer. The person is told so. */
    public void helpDelivered(String call) {
        engine.note(() -> engine.care.delivered(call));
    }

    /** Silences the alarm while the headset is not worn. It lasts through restarts, and ends once it is worn again. */
    public void setTakenOff(boolean off) {
        engine.operate(() -> engine.care.setTakenOff(off));
    }

    /** Tells the watchdog how to learn why a call would not get out: empty text if it would. It must not block. */
    public void setRoute(Supplier<String> fault) {
        engine.note(() -> engine.care.setRoute(fault));
    }

    /**
     * From now on choices are offered only while something {@link #present presents} them. Until then, a listener is taken to do so.
     */
    public void trackPresenters() {
        engine.note(engine.care::trackPresenters);
    }

    /**
     * As {@link #trackPresenters}, from the first time that something presents a list, now or after any restart. Until then
     * a program that the station cannot see may be doing so, unless the station is new.
     */
    public void trackPresentersOnceSeen(boolean isNew) {
        engine.note(() -> engine.care.trackPresentersOnceSeen(isNew));
    }

    /** Says whether a hub follows this station over MQTT. It lasts through restarts; see {@link Field#HUB}. */
    public void setHasHub(boolean any) {
        engine.note(() -> engine.care.setHasHub(any));
    }

    /** Offers this home in the menu. Call it again whenever anything in it changes, since outcomes are read from it. */
    public void setHome(Home home) {
        engine.note(() -> engine.household.setHome(home));
    }

    /** Says something to the person. Refused while they sleep or calibrate, or if nothing would say or show it. */
    public void tell(String words) {
        String text = spoken(words);
        engine.operate(() -> {
            if (engine.controller.isAsleep() || engine.calibrator.state().isRunning()) {
                throw new EegIntentException(Carer.text("station.not-listening"));
            }
            if (!engine.care.isPresented()) {
                throw new EegIntentException(Carer.text("station.nothing-speaks"));
            }
            engine.controller.announce(Cue.of(text, Cue.Sound.ALERT));
        });
    }

    private static String spoken(String words) {
        String text = words.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (text.isEmpty() || text.length() > LONGEST_WORDS) {
            throw new EegIntentException(Carer.text("station.words-length", LONGEST_WORDS));
        }
        return text;
    }

    /** Says that something shows or speaks the choices to the person, for so long unless it says so again. */
    public void present(String presenter, Duration lease) {
        engine.note(() -> engine.care.present(presenter, lease));
    }

    /** Sets the carer's switch. Off holds until it is set on again, across restarts too. */
    public void setArmed(boolean on) {
        engine.operate(() -> {
            engine.controller.setSwitchedOn(on);
            carerSwitch.save(on);
        });
    }

    /** Changes the mode. It lasts through restarts, until the settings name another than before. */
    public void setMode(Mode mode) {
        engine.operate(() -> engine.controller.setMode(mode));
    }

    /** Takes the panel's choice with this id, as if the person had. For a carer's tap; refused while the switch is off. */
    public void choose(String choice) {
        engine.operate(() -> engine.controller.choose(choice));
    }

    /**
     * Asks the person a question, as for a critical appliance. The select intent within {@code confirmSeconds} is a yes,
     * and so is the intent whose command has just led to the question; it counts once it can no longer be the start of a
     * call for help. Anything else is a no: the end of that time, cancelling, disarming, a second question, closing, or
     * nothing there to present it. The answer comes once, as a listener's calls do.
     */
    public void confirm(String question, Consumer<Boolean> answer) {
        ask(question, answer);
    }

    /** As {@link #confirm}, and returns what takes the question back, so that the person hears "Cancelled". */
    public Runnable ask(String question, Consumer<Boolean> answer) {
        String text = spoken(question);
        AtomicBoolean answered = new AtomicBoolean();
        engine.change(() -> engine.controller.ask(text, yes -> {
            answered.set(true);
            engine.dispatch.later(() -> answer.accept(yes));
        }));
        return () -> engine.note(() -> {
            if (!answered.get()) {
                engine.controller.withdrawQuestion();
            }
        });
    }

    /** Forgets how the last calibration ended. */
    public void dismissCalibration() {
        engine.operate(engine.calibrator::dismiss);
    }

    /** Empties the speller's text. */
    public void clearText() {
        engine.operate(engine.controller::clearText);
    }

    /** Puts the simulated robot and the can back. */
    public void resetRoom() {
        engine.operate(engine.driving::resetRoom);
    }

    /** Sets what the simulated person does, until the next call. Refused for other sources; ignored while calibrating. */
    public void steer(String intent) {
        steer(intent, Double.POSITIVE_INFINITY);
    }

    /** As {@link #steer(String)}, and goes back to idle after this many seconds of signal. */
    public void steer(String intent, double seconds) {
        engine.operate(() -> engine.steering.steer(intent, seconds));
    }

    /** Begins with the fit check, or waits for the signal first. Nothing is commanded until the calibration ends. */
    public void startCalibration(CalibrationRequest request) {
        engine.operate(() -> engine.startCalibration(request));
    }

    /** Starts a practice of one movement. It runs, and is cancelled, as a calibration. */
    public void startPractice(CalibrationRequest request) {
        engine.operate(() -> engine.startPractice(request));
    }

    /** The live bar and the profile's practices. Never blocks. */
    public PracticeState practice() {
        return engine.practice();
    }

    /** Keeps the model and the recording so far. Does nothing if no calibration is running. */
    public void cancelCalibration() {
        engine.operate(engine.calibrator::cancel);
    }

    /** Trains from the recording of an unfinished calibration; see {@link CalibrationState#resumable()}. */
    public void resumeCalibration() {
        engine.operate(engine::resumeCalibration);
    }

    /** Goes back to the model before the last calibration or retraining. Doing so again undoes it. */
    public void rollBack() {
        engine.operate(engine::rollBack);
    }

    /**
     * Begins a trial period: for so many minutes of usable signal nothing but a call for help acts, and the signal is
     * recorded. It lasts through restarts. Then the model is retrained; see {@link Field#WEAR}.
     */
    public void startTrialPeriod(double minutes) {
        engine.learn(learning -> learning.startTrial(minutes));
    }

    /** Ends a trial period early, and retrains with what it has recorded. Does nothing if none is running. */
    public void endTrialPeriod() {
        engine.learn(learning -> learning.wear().endTrial());
    }

    /** Retrains in the background with all that was recorded in wear. The model changes only for a better one. */
    public void retrain() {
        engine.learn(Learning::retrain);
    }

    /** Says whether to record the choices that the person takes back. It is off at first, and is kept with the profile. */
    public void setKeepsMistakes(boolean keep) {
        engine.learn(learning -> learning.wear().setKeepsMistakes(keep));
    }

    /** Records the signal behind a command that the person did not mean: the recent one with this id, or the last. */
    public void markWrong(String deed) {
        engine.learn(learning -> learning.wear().markWrong(deed));
    }

    /** Deletes the active profile's trial periods and mistakes. Its models and calibrations stay. */
    public void deleteWear() {
        engine.learn(learning -> learning.wear().deleteRecordings());
    }

    /** Changes to this person's profile, which is made if it is new. The choice is kept across restarts. */
    public void selectProfile(String name) {
        engine.operate(() -> engine.selectProfile(name));
    }

    /** The folder of the active profile's model, if it has one. */
    public Optional<Path> modelFolder() {
        return engine.modelFolder();
    }

    /** Stops the robot and the headset. A running calibration keeps its recording. */
    @Override
    public void close() {
        engine.close().run();
    }

    /**
     * As {@link #close()}, but the executor waits for the robot and the source. Another station may have the folder at
     * once, and the source's port when the result completes.
     */
    public CompletableFuture<Void> closeOn(Executor executor) {
        return CompletableFuture.runAsync(engine.close(), executor);
    }
}
