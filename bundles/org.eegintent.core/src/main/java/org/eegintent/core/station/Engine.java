// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.calibration.CalibrationRequest;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.calibration.Calibrator;
import org.eegintent.core.calibration.ModelTrainer;
import org.eegintent.core.calibration.PracticeState;
import org.eegintent.core.calibration.Profile;
import org.eegintent.core.control.ArmingState;
import org.eegintent.core.control.Controller;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Headset;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.model.Model;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.robot.Room;
import org.eegintent.core.source.Source;
import org.eegintent.core.speller.Lexicon;
import org.eegintent.core.text.Carer;
import org.eegintent.core.text.Language;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The parts of a station, wired together. Everything happens inside {@link #change}: under one lock, which is never
 * held while a listener runs or a thread is waited for, and followed by a new state.
 */
final class Engine {
    private static final long WATCH_MILLIS = 250;

    final Dispatch dispatch = new Dispatch();
    final Driving driving;
    final Outputs outputs;
    final Controller controller;
    final Calibrator calibrator;
    final Steering steering;
    final Models models;
    final Care care;
    final Learning learning;
    final Household household;

    private final Logger logger = LoggerFactory.getLogger(Engine.class);
    private final Object lock = new Object();
    private final Signal signal = new Signal();
    private final Kept kept;
    private final ActiveProfile active;
    private final Headset headset;
    private final Thread watcher = new Thread(this::keepWatch);

    private Setup setup;

    private boolean standIn;
    private boolean started;
    private volatile boolean closed;
    private volatile Snapshot snapshot;
    private volatile StationState state;
    private volatile PracticeState practice;

    Engine(String id, Source source, Path folder, ModelTrainer trainer, Setup setup, boolean switchedOn) {
        this.setup = setup;
        kept = new Kept(folder);
        driving = new Driving(setup.robot(), this::change, this::language);
        outputs = new Outputs(dispatch, this::called, this::takenBack, driving);
        controller = new Controller(setup.control(), switchedOn, outputs);
        controller.restore(kept.mode(setup.control().mode()), "");
        driving.resetRoom();
        steering = new Steering(source);
        active = new ActiveProfile(this, setup);
        Profile profile = active.get();
        care = new Care(folder, setup.care(), controller, kept, profile.name());
        household = new Household(folder, controller, kept);
        calibrator = new Calibrator(id, profile, trainer, this::change, outputs::cue, this::calibrated, this::language);
        learning = new Learning(id, profile, trainer, this, signal);
        headset = new Headset(id, source, new Feed(this, signal)).keepTrying();
        models = new Models(signal, controller, headset, new ModelLoader(id, this::change));
        watcher.setName("eegintent-" + id + "-watch");
        watcher.setDaemon(true);
        snapshot = capture();
        state = StationState.of(facts());
        practice = calibrator.practice();
    }

    PracticeState practice() {
        return practice;
    }

    Language language() {
        return controller.language();
    }

    Snapshot snapshot() {
        return snapshot;
    }

    StationState state() {
        return state;
    }

    /** Runs a user's operation, which is refused once the station is closed. */
    void operate(Runnable operation) {
        change(() -> {
            if (closed) {
                throw new EegIntentException(Carer.text("station.stopped"));
            }
            operation.run();
        });
    }

    /** Takes news that needs no answer, and is of no use once the station is closed. */
    void note(Runnable news) {
        change(() -> {
            if (!closed) {
                news.run();
            }
        });
    }

    /** As {@link #note}, for the headset's thread. */
    void feed(Runnable news) {
        apply(() -> {
            if (!closed) {
                news.run();
            }
        });
        dispatch.deliverInTurn();
    }

    /**
     * As {@link #feed}, for samples. They come many times a second and change the state only while they are being
     * recorded, so otherwise no new state is made for them.
     */
    void pass(Runnable samples) {
        synchronized (lock) {
            if (!closed && (calibrator.state().isRunning() || learning.wear().isTrial())) {
                apply(samples);
            } else if (!closed) {
                samples.run();
                dispatch.commit();
            }
        }
        dispatch.deliverInTurn();
    }

    /** No source will be opened. All that is left is the fault, the alarm and an open call for help. */
    void standIn(String fault) {
        standIn = true;
        signal.headset = new HeadsetStatus(HeadsetStatus.State.FAILED, fault);
        care.stop(fault);
    }

    void start() {
        if (!started) {
            started = true;
            watcher.start();
            driving.connect();
            active.start();
        }
    }

    /** Changes the settings while the signal and a calibration go on. */
    void configure(Setup next) {
        List<Runnable> closings = new ArrayList<>();
        operate(() -> {
            controller.configure(next.control());
            care.configure(next.care());
            signal.notice = controller.notice();
            closings.add(driving.configure(next.robot()));
            setup = next;
            active.configure(next);
            if (started) {
                driving.connect();
                household.open(active.get().name(), next.control().learnsWords());
            }
            active.followSettings();
        });
        closings.forEach(Runnable::run);
    }

    void startCalibration(CalibrationRequest request) {
        requireSignal();
        calibrator.start(request, signal.intents, signal.stream);
    }

    void startPractice(CalibrationRequest request) {
        requireSignal();
        calibrator.practise(request, signal.intents, signal.stream);
    }

    private void requireSignal() {
        if (signal.isOver()) {
            throw new EegIntentException(Carer.text("station.nothing-to-calibrate", signal.headset.message()));
        }
    }

    void resumeCalibration() {
        requireOwnSettings();
        calibrator.resume();
    }

    void rollBack() {
        requireOwnSettings();
        active.rollBack();
    }

    /** Runs an operation on what the profile learns in wear. */
    void learn(Consumer<Learning> operation) {
        operate(() -> {
            requireOwnSettings();
            operation.accept(learning);
        });
    }

    void selectProfile(String name) {
        requireOwnSettings();
        active.select(name);
    }

    Optional<Path> modelFolder() {
        synchronized (lock) {
            return active.get().model();
        }
    }

    /** Ends all that listeners and the folder could notice, and returns the wait for the robot and the source. */
    Runnable close() {
        Runnable closeRobot;
        synchronized (lock) {
            if (closed) {
                return () -> {};
            }
            closed = true;
            models.close();
            calibrator.close();
            if (runsOwnSettings()) {
                learning.wear().close();
            }
            boolean stopsByItself = controller.state().arming() == ArmingState.ARMED;
            controller.interrupt();
            if (driving.exists() && started && !stopsByItself) {
                outputs.robot(RobotAction.STOP);
            }
            closeRobot = driving.release();
            publish();
        }
        LockSupport.unpark(watcher);
        dispatch.close();
        return () -> {
            closeRobot.run();
            headset.close();
        };
    }

    void change(Runnable work) {
        try {
            apply(work);
        } finally {
            dispatch.deliver();
        }
    }

    private void apply(Runnable work) {
        synchronized (lock) {
            try {
                work.run();
            } finally {
                publish();
            }
        }
    }

    private void publish() {
        controller.setCalibrating(
                calibrator.state().isRunning(), calibrator.state().phase() != CalibrationState.Phase.TRAINING);
        learning.follow(calibrator.state().isRunning());
        steering.follow(calibrator.state());
        if (runsOwnSettings()) {
            kept.setMode(controller.lastingMode(), setup.control().mode());
            household.followTempo(snapshot.control().selectIntent());
        }
        Room roomBefore = snapshot.room();
        StationState before = state;
        practice = calibrator.practice();
        snapshot = capture();
        StationState now = StationState.of(facts());
        state = now;
        if (!now.equals(before)) {
            dispatch.tell(listener -> now.tell(listener, before));
        }
        Room room = snapshot.room();
        if (room != null && !room.equals(roomBefore)) {
            dispatch.tell(listener -> listener.room(room));
        }
        dispatch.commit();
    }

    private Field.Facts facts() {
        return new Field.Facts(snapshot, care, learning.wear().state(), household);
    }

    private Snapshot capture() {
        return new Snapshot(
                signal.status(driving.problem()),
                signal.stream,
                signal.quality,
                signal.contact,
                signal.battery,
                signal.tick,
                signal.card,
                signal.intents,
                controller.state(),
                outputs.lastCommand,
                outputs.lastSelection,
                outputs.lastCue,
                outputs.cues,
                driving.room(),
                calibrator.state(),
                signal.offers,
                signal.notOffered,
                active.listed(),
                steering.intent());
    }

    /** What must happen although no signal comes. Nothing may end this thread but closing. */
    private void keepWatch() {
        boolean failed = false;
        while (!closed) {
            try {
                note(this::watch);
            } catch (RuntimeException | Error e) {
                if (!failed) {
                    logger.warn("The watchdog failed unexpectedly, and goes on", e);
                }
                failed = true;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
        }
    }

    private void watch() {
        if (care.watch(snapshot)) {
            Tick tick = signal.tick;
            care.repeated();
            outputs.repeat(new Selection(Selection.HELP, 1, tick == null ? 0 : tick.time()));
        }
        controller.followOutcomes(Care.now());
        if (!outputs.unanswered.isEmpty()) {
            boolean sent = care.hasRoute();
            if (!sent && controller.state().text().isEmpty()) {
                controller.restore(controller.lastingMode(), Lexicon.capitals(outputs.unanswered));
            }
            outputs.unanswered = "";
            controller.announce(Cue.of(
                    controller.language().text(sent ? "news.sent" : "news.not-sent"),
                    sent ? Cue.Sound.NONE : Cue.Sound.ALERT));
        }
        if (!standIn && !calibrator.state().isRunning()) {
            active.followSettings();
            models.mend(active.get());
            learning.watch();
        }
    }

    private void called() {
        care.called();
        learning.wear().called();
    }

    private void takenBack(Firing chosenBy) {
        learning.wear().takenBack(chosenBy);
    }

    /** Whether it has started, and is no stand-in. */
    boolean runsOwnSettings() {
        return started && !standIn;
    }

    private void requireOwnSettings() {
        if (standIn) {
            throw new EegIntentException(Carer.text("station.not-running", signal.headset.message()));
        }
    }

    void calibrated(Model model) {
        active.relist();
        if (started) {
            models.use(model, "");
        } else {
            model.close();
        }
    }
}
