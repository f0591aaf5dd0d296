// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.core.Intents;
import org.eegintent.core.Progress;
import org.eegintent.core.Settings;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.Event;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.recording.Recording;
import org.eegintent.core.recording.Recordings;
import org.eegintent.core.signal.Montage;
import org.eegintent.core.source.Source;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;

/** A real person's held-out runs. Their markers reach the terminal, and never the decoder. */
final class DemoReplay implements DemoSignal {
    /** Over the motor and the visual cortex; further forward, the decoder would learn where the eyes look. */
    private static final List<String> CHANNELS =
            Stream.concat(Montage.MOTOR.stream(), Stream.of("O1", "Oz", "O2")).toList();

    /** A decision trails its cue, so one this soon after the cue's end still belongs to it. */
    private static final double LATE_SECONDS = 1;

    private final DemoRuns runs;
    private final List<Event> cues = new ArrayList<>();
    private double lapSeconds;

    DemoReplay(DemoRuns runs) {
        this.runs = runs;
        for (Clip clip : runs.replay()) {
            Recording recording = Recordings.load(clip, ReadOptions.DEFAULT);
            for (Event trial : recording.trials()) {
                if (Intents.STANDARD.contains(trial.label())) {
                    cues.add(new Event(lapSeconds + trial.onset(), trial.duration(), trial.label()));
                }
            }
            lapSeconds += recording.seconds() + DemoPlaylist.GAP_SECONDS;
        }
    }

    @Override
    public String label() {
        return "Replay of " + runs.person();
    }

    @Override
    public TrainedModel train(Console console) {
        console.line("The signal is real EEG: %s of PhysioNet's EEG Motor Movement/Imagery Dataset.", runs.person());
        console.line("Training on %s", names(runs.training()));
        Progress progress = console.progress();
        List<Recording> recordings = new ArrayList<>();
        for (Clip clip : runs.training()) {
            progress.step("Reading " + clip.name(), 0);
            recordings.add(Recordings.load(clip, ReadOptions.DEFAULT, warning -> console.note("Warning: " + warning)));
        }
        return Trainer.train(
                recordings,
                new TrainingOptions(Decoders.create("tangent", Settings.none()), CHANNELS, List.of(), true),
                progress);
    }

    @Override
    public Source source() {
        return new DemoPlaylist(runs.replay());
    }

    @Override
    public void attach(Station station, Console console) {
        console.line(
                "Every intent may fire here, whatever its grade. A calibration would switch the unreliable ones off.");
        console.line("Replaying what training never saw: %s", names(runs.replay()));
        station.addListener(new StationListener() {
            private @Nullable Event shown;

            @Override
            public void tick(Tick tick) {
                Event cue = cueAt(tick.time());
                if (cue != null && cue != shown) {
                    console.line("cue    %s", cue.label());
                }
                shown = cue;
            }
        });
    }

    @Override
    public String truth(Firing firing) {
        Event cue = cueAt(firing.time());
        String label = cue == null ? Intents.IDLE : cue.label();
        return "true cue: " + label + (label.equals(firing.intent()) ? ", right" : ", WRONG");
    }

    private @Nullable Event cueAt(double time) {
        double inLap = time % lapSeconds;
        return cues.stream()
                .filter(cue -> cue.onset() <= inLap && inLap < cue.end() + LATE_SECONDS)
                .findFirst()
                .orElse(null);
    }

    private static String names(List<Clip> clips) {
        return clips.stream()
                .map(clip -> clip.name().replaceFirst("(?i)\\.edf(\\.gz)?", ""))
                .collect(Collectors.joining(" "));
    }
}
