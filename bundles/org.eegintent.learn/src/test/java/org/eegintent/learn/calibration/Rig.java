// SPDX-License-Identifier: EPL-2.0
package org.eegintent.learn.calibration;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.calibration.CalibrationRequest;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.calibration.ModelTrainer;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.signal.Block;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.simulator.SimulatedBrain;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Snapshot;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationStatus;

/** A running station on a fast, simulated signal, with all that it reports written down. */
final class Rig implements StationListener, AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(4);

    final Station station;
    final List<String> commands = new CopyOnWriteArrayList<>();
    final List<String> selections = new CopyOnWriteArrayList<>();
    final List<RobotAction> robot = new CopyOnWriteArrayList<>();
    final List<Cue> cues = new CopyOnWriteArrayList<>();
    volatile double seconds;

    private volatile boolean closing;

    Rig(Path folder, Source source, ModelTrainer trainer, Map<String, ?> settings) {
        station = new Station("test", source, folder, trainer, new Settings(settings));
        station.addListener(this);
    }

    static Rig started(Path folder, Map<String, ?> settings) {
        return new Rig(folder, simulator(1), new CalibrationTrainer(), settings).start();
    }

    /** Paced a little, so that it leaves time for the training beside it. */
    static SimulatorSource simulator(int seed) {
        return SimulatorSource.from(new Settings(Map.of("speed", 300, "seed", seed)));
    }

    Rig start() {
        station.start();
        return this;
    }

    CalibrationState calibrate(String intents) {
        station.startCalibration(new CalibrationRequest(List.of(intents.split(",")), CalibrationRequest.FEWEST_TRIALS));
        return calibrationEnd();
    }

    CalibrationState calibrationEnd() {
        return until(now -> !now.calibration().isRunning()).calibration();
    }

    /** Runs the action on the headset's thread, the first time that the calibration gets so far. */
    void when(Predicate<CalibrationState> reached, Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        station.addListener(new StationListener() {
            @Override
            public void calibration(CalibrationState state) {
                if (reached.test(state) && !done.getAndSet(true)) {
                    action.run();
                }
            }
        });
    }

    Snapshot until(Predicate<Snapshot> condition) {
        return await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .until(station::snapshot, condition);
    }

    Snapshot until(StationStatus.State state) {
        return until(now -> now.status().state() == state);
    }

    /**
     * Does an intent for five seconds, with idle time on either side. Eyes stay closed until they are recognised, as people
     * are taught.
     */
    void act(String intent) {
        pass(5);
        closing = Intents.EYES_CLOSED.equals(intent);
        station.steer(intent, closing ? 9 : 5);
        pass(closing ? 16 : 12);
        closing = false;
    }

    @Override
    public void recognised(Firing firing) {
        if (closing) {
            station.steer(Intents.IDLE, 1);
        }
    }

    void pass(double signalSeconds) {
        double end = seconds + signalSeconds;
        until(now -> seconds >= end);
    }

    @Override
    public void samples(Block block, long position) {
        seconds += (double) block.length() / SimulatedBrain.RATE_HZ;
    }

    @Override
    public void command(Firing command) {
        commands.add(command.intent());
    }

    @Override
    public void selection(Selection selection) {
        selections.add(selection.entry());
    }

    @Override
    public void robot(RobotAction action) {
        robot.add(action);
    }

    @Override
    public void cue(Cue cue) {
        cues.add(cue);
    }

    @Override
    public void close() {
        station.close();
    }

    static List<Path> recordings(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith("recording.bdf")).sorted().toList();
        }
    }
}
