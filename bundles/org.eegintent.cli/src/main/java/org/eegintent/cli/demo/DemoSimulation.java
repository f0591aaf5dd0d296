// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eegintent.cli.Console;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.control.Mode;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.simulator.SimulatedSession;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;

/** The simulated person, who goes through the five intents until a visitor takes over. */
final class DemoSimulation implements DemoSignal {
    private static final int TRAINING_ROUNDS = 8;
    private static final int TRAINING_SEED = 1;
    private static final int LIVE_SEED = 2;

    private final SimulatorSource source = SimulatorSource.from(new Settings(Map.of(
            "seed",
            LIVE_SEED,
            "script",
            Intents.STANDARD.stream().map(intent -> "idle:3," + intent + ":4").collect(Collectors.joining(",")))));

    @Override
    public String label() {
        return "Demo";
    }

    @Override
    public TrainedModel train(Console console) {
        console.line("The signal is simulated, and far clearer than any person's. For real EEG, add --data DIR.");
        console.line("Training on a simulated session...");
        return Trainer.train(
                List.of(SimulatedSession.record(Intents.STANDARD, TRAINING_ROUNDS, TRAINING_SEED)),
                new TrainingOptions(Decoders.create(Decoders.DEFAULT, Settings.none()), List.of(), List.of(), false),
                console.progress());
    }

    @Override
    public Source source() {
        return source;
    }

    /** In a menu the script would choose at random, so opening one ends it, as steering does. */
    @Override
    public void attach(Station station, Console console) {
        AtomicBoolean scripted = new AtomicBoolean(true);
        station.addListener(new StationListener() {
            @Override
            public void mode(Mode mode) {
                if (mode != Mode.DIRECT && scripted.getAndSet(false)) {
                    source.steer(Intents.IDLE);
                }
            }
        });
        console.line("The simulated person tries each intent in turn, until you steer or calibrate on the page.");
    }

    @Override
    public String truth(Firing firing) {
        return "simulated";
    }
}
