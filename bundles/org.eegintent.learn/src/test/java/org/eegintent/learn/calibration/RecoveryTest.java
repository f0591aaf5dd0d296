// SPDX-License-Identifier: EPL-2.0
package org.eegintent.learn.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.calibration.CalibrationRequest;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.calibration.ModelTrainer;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.control.Mode;
import org.eegintent.core.control.Selection;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.remote.Operation;
import org.eegintent.core.signal.Block;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.Snapshot;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing stays dead, and new settings cost nothing that the person has done. */
class RecoveryTest {
    private static final ModelTrainer ENDLESS = (recording, channels, intents, model, progress) -> {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        throw new CancellationException();
    };

    @TempDir
    Path folder;

    @Test
    void aSourceThatThrowsAnythingAndADecoderThatDiesAreTriedAgain() {
        Wearer wearer = new Wearer(1);
        AtomicReference<Error> fatal = new AtomicReference<>();
        try (Rig rig = new Rig(folder, wearer, new CalibrationTrainer(), Map.of("model", ReadyMade.eyesClosed()))) {
            rig.station.addListener(new StationListener() {
                @Override
                public void tick(Tick tick) {
                    Error error = fatal.getAndSet(null);
                    if (error != null) {
                        throw error;
                    }
                }
            });
            rig.start().until(StationStatus.State.READY);
            for (RuntimeException failure :
                    List.of(new IllegalStateException("a bug"), new EegIntentException("A wrong setting."))) {
                wearer.damage = block -> {
                    throw failure;
                };
                rig.until(now -> now.status().message().contains(failure.getMessage()));
                wearer.damage = block -> block;
                rig.until(StationStatus.State.READY);
            }
            fatal.set(new OutOfMemoryError("for a test"));
            rig.until(now -> now.status().message().contains("Decoding has failed"));
            rig.until(StationStatus.State.READY);
            rig.pass(5);
            wearer.steer(Intents.EYES_CLOSED);
            assertThat(rig.until(now -> now.lastCommand() != null).lastCommand().intent())
                    .isEqualTo(Intents.EYES_CLOSED);
        }
    }

    @Test
    void whileACalibrationTrainsOnlyHelpActsAndTheAlarmWatchesOverIt() {
        Wearer wearer = new Wearer(1);
        try (Rig rig = new Rig(folder, wearer, ENDLESS, Map.of("model", ReadyMade.eyesClosed(), "alarmSeconds", 5))) {
            rig.station.addListener(new StationListener() {
                @Override
                public void calibration(CalibrationState state) {
                    if (state.phase() == CalibrationState.Phase.RECORDING) {
                        wearer.steer(state.intent());
                    }
                }
            });
            rig.start().until(StationStatus.State.READY);
            rig.station.startCalibration(
                    new CalibrationRequest(List.of(Intents.EYES_CLOSED), CalibrationRequest.FEWEST_TRIALS));
            rig.until(now -> now.calibration().phase() == CalibrationState.Phase.TRAINING);
            assertThat(rig.cues)
                    .as("cued closings do not count")
                    .noneMatch(cue -> cue.speech().contains("for help"));

            rig.station.addListener(new StationListener() {
                @Override
                public void tick(Tick tick) {
                    wearer.steer(tick.time() % 10 < 5 ? Intents.IDLE : Intents.EYES_CLOSED);
                }
            });
            rig.pass(90);

            assertThat(rig.selections).contains(Selection.HELP).containsOnly(Selection.HELP);
            assertThat(rig.commands).isEmpty();

            wearer.damage = block -> Block.lost(block.channels(), block.length());
            rig.until(now -> rig.station.state().get(Field.ALARM).isOn());
            assertThat(rig.station.state().get(Field.ALARM).reason()).isEqualTo(Alarm.Reason.NO_SIGNAL);
            assertThat(rig.station.snapshot().calibration().phase()).isEqualTo(CalibrationState.Phase.TRAINING);
        }
    }

    @Test
    void aTrainingDoesNotHideThatNoModelWorks() throws Exception {
        Path damaged = Files.createDirectory(folder.resolve("damaged"));

        assertThat(alarmWhileTraining(Map.of("model", damaged, "alarmSeconds", 5))
                        .reason())
                .isEqualTo(Alarm.Reason.NO_SIGNAL);
    }

    @Test
    void aLongFirstTrainingDoesNotAskForAnotherCalibration() {
        Alarm alarm = alarmWhileTraining(Map.of("alarmSeconds", 5));

        assertThat(alarm.reason()).isEqualTo(Alarm.Reason.CALIBRATING);
        assertThat(alarm.message()).contains("cannot call");
    }

    @Test
    void aTrainingRaisesTheAlarmForAPersonWhoCallsOnlyFromTheList() {
        Alarm alarm = alarmWhileTraining(
                Map.of("model", ReadyMade.eyesClosed(), "alarmSeconds", 5, "helpRepeats", 0, "controlMode", "menu"));

        assertThat(alarm.reason()).isEqualTo(Alarm.Reason.CALIBRATING);
        assertThat(alarm.message()).contains("cannot call");
    }

    private Alarm alarmWhileTraining(Map<String, ?> settings) {
        try (Rig rig = new Rig(folder, Rig.simulator(1), ENDLESS, settings).start()) {
            rig.until(now -> now.status().hasSamples());
            rig.station.startCalibration(
                    new CalibrationRequest(List.of(Intents.EYES_CLOSED), CalibrationRequest.FEWEST_TRIALS));
            rig.until(now -> now.calibration().phase() == CalibrationState.Phase.TRAINING);
            // Forgets any alarm from a slow start.
            rig.station.setTakenOff(true);
            rig.station.setTakenOff(false);
            rig.until(now -> rig.station.state().get(Field.ALARM).isOn());
            return rig.station.state().get(Field.ALARM);
        }
    }

    @Test
    void aTrialPeriodThatARuleStartsLastsTheMinutesInItsArgument() {
        try (Rig rig = Rig.started(folder, Map.of("model", ReadyMade.eyesClosed()))) {
            rig.until(StationStatus.State.READY);
            assertThatThrownBy(() -> Operation.TRIAL_PERIOD.applyTo(rig.station, "150 min"))
                    .hasMessageContaining("whole number of minutes");

            Operation.TRIAL_PERIOD.applyTo(rig.station, " 110 ");

            assertThat(rig.station.state().get(Field.WEAR).minutes()).isEqualTo(110);
        }
    }

    @Test
    void theAlarmComesWhenOnlyTheIntentThatCallsForHelpHasLostItsElectrodes() {
        Wearer wearer = new Wearer(1);
        Path model = ReadyMade.of(List.of(Intents.LONG_BLINK, Intents.EYES_CLOSED));
        Map<String, ?> settings = Map.of("model", model, "selectIntent", Intents.EYES_CLOSED, "alarmSeconds", 5);
        try (Rig rig = new Rig(folder, wearer, new CalibrationTrainer(), settings).start()) {
            rig.until(StationStatus.State.READY);
            wearer.damage = block -> {
                Stream.of("O1", "O2", "Pz", "CP3", "CP4")
                        .forEach(electrode -> Wearer.flat(electrode).apply(block));
                return block;
            };
            Snapshot now = rig.until(any -> rig.station.state().get(Field.ALARM).isOn());
            assertThat(now.status().message()).contains("Still working: long-blink");
        }
    }

    @Test
    void theAlarmComesWhenTheSignalIsTooLoudForTheDetectorThoughNoElectrodeIsBad() {
        Wearer wearer = new Wearer(1);
        try (Rig rig = new Rig(
                        folder,
                        wearer,
                        new CalibrationTrainer(),
                        Map.of("model", ReadyMade.eyesClosed(), "alarmSeconds", 5))
                .start()) {
            rig.until(StationStatus.State.READY);
            wearer.damage = block -> {
                Arrays.stream(block.samples()).forEach(channel -> Arrays.setAll(channel, i -> 6 * channel[i]));
                return block;
            };
            Snapshot now = rig.until(any ->
                    rig.station.state().get(Field.ALARM).isOn() && any.tick().good());
            assertThat(now.tick().unable()).containsExactly(Intents.EYES_CLOSED);
        }
    }

    @Test
    void aModelThatComesLateIsLoadedWithoutARestart() throws IOException {
        Path model = folder.resolve("mounted-later");
        Path ready = ReadyMade.eyesClosed();
        try (Rig rig = Rig.started(folder, Map.of("model", model))) {
            rig.until(StationStatus.State.BAD_MODEL);
            Files.createSymbolicLink(model, ready);
            assertThat(rig.until(StationStatus.State.READY).intents()).containsExactly(Intents.EYES_CLOSED);
        }
    }

    @Test
    void newSettingsLeaveACalibrationAndTheTextAloneAndWrongOnesChangeNothing() {
        try (Rig rig = Rig.started(folder, Map.of())) {
            rig.station.restoreText("WATER");
            rig.when(
                    state -> state.trial() == 2,
                    () -> rig.station.configure(new Settings(Map.of("controlMode", "menu")), null));
            assertThat(rig.calibrate(Intents.EYES_CLOSED).phase()).isEqualTo(CalibrationState.Phase.DONE);
            assertThatThrownBy(() -> rig.station.configure(new Settings(Map.of("scanSeconds", 0)), null))
                    .hasMessageContaining("scanSeconds");
            assertThat(rig.station.state().get(Field.TEXT)).isEqualTo("WATER");
            assertThat(rig.station.state().get(Field.MODE)).isEqualTo(Mode.MENU);
        }
    }
}
