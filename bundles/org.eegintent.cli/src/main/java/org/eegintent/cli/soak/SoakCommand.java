// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.soak;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.CtrlC;
import org.eegintent.cli.EmbeddedBroker;
import org.eegintent.cli.MqttOptions;
import org.eegintent.cli.SourceOptions;
import org.eegintent.cli.TemporaryFolder;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.catalog.Sources;
import org.eegintent.core.source.simulator.SimulatedSession;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a long signal through the real path with faults injected, and fails unless memory and commands hold up. */
@Command(name = "soak", description = "Run hours of signal with faults injected, and check memory and commands.")
public final class SoakCommand implements Runnable {
    private static final int MAX_HEADSETS = 100;
    private static final double MIN_HOURS = 0.01;
    private static final double MAX_HOURS = 24 * 366;
    private static final List<String> INTENTS = List.of(Intents.EYES_CLOSED, Intents.LEFT_FIST);

    private static final int TRAINING_ROUNDS = 10;

    @Option(names = "--hours", paramLabel = "N", description = "Hours of signal (default: 24, or 0.05 in real time).")
    private @Nullable Double hours;

    @Option(
            names = "--headsets",
            paramLabel = "N",
            description = "Run this many headsets in real time, instead of one at full speed.")
    private @Nullable Integer headsets;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Loop this recording instead of a simulated signal. Needs --model.")
    private @Nullable String recording;

    @Option(
            names = "--model",
            paramLabel = "DIR",
            description = "The model. Without it, one is trained on a simulated signal.")
    private @Nullable Path model;

    @Option(
            names = "--mosquitto",
            description = "Start Mosquitto from the PATH as the broker, instead of the built-in one.")
    private boolean mosquitto;

    @Mixin
    private MqttOptions mqtt = new MqttOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Integer asked = headsets;
        Double length = hours;
        int count = asked == null ? 1 : asked;
        double signalHours = length != null ? length : asked == null ? 24 : 0.05;
        check(count, signalHours);
        BrokerProcess process = mqtt.isSet() ? null : ownBroker();
        BrokerConfig broker = process == null ? mqtt.config() : process.config();
        try (CtrlC ctrlC = new CtrlC();
                TemporaryFolder folder = TemporaryFolder.create("eegintent-soak")) {
            Path given = model;
            SoakPlan plan = new SoakPlan(
                    3600 * signalHours,
                    count,
                    asked != null,
                    this::source,
                    given == null ? train(folder.path().resolve("model")) : given,
                    "soak-" + mqtt.id(),
                    broker,
                    process,
                    folder.path());
            try (Soak soak = new Soak(plan, console.progress())) {
                report(soak.run());
            }
        } catch (InterruptedException e) {
            throw new EegIntentException("The soak test was stopped before its end.", e);
        }
    }

    private void check(int count, double signalHours) {
        if (count < 1 || count > MAX_HEADSETS) {
            throw new EegIntentException("--headsets must be from 1 to " + MAX_HEADSETS + ".");
        }
        if (!(signalHours >= MIN_HOURS && signalHours <= MAX_HOURS)) {
            throw new EegIntentException("--hours must be from " + MIN_HOURS + " to " + (int) MAX_HOURS + ".");
        }
        if (recording != null && model == null) {
            throw new EegIntentException("A recording needs a model of the same person. Name it with --model DIR.");
        }
        if (mosquitto && mqtt.isSet()) {
            throw new EegIntentException("Give --mosquitto or --mqtt, not both.");
        }
    }

    private BrokerProcess ownBroker() {
        int port = EmbeddedBroker.freePort();
        // Without a configuration file, Mosquitto 2 listens on loopback alone.
        return new BrokerProcess(
                mosquitto ? List.of("mosquitto", "-p", String.valueOf(port)) : EmbeddedBroker.command(port), port);
    }

    private Source source(int number) {
        String file = recording;
        return file == null
                ? Sources.create(
                        "simulator", new Settings(Map.of("fast", true, "seed", 1 + number)), SourceOptions.context())
                : Sources.create(
                        "replay",
                        new Settings(Map.of("fast", true, "loop", true, "file", file)),
                        SourceOptions.context());
    }

    private Path train(Path folder) {
        console.note("Training on a simulated signal.");
        TrainingOptions options =
                new TrainingOptions(Decoders.create("tangent", Settings.none()), List.of(), List.of(), false);
        try (TrainedModel trained = Trainer.train(
                List.of(SimulatedSession.record(INTENTS, TRAINING_ROUNDS, 1)), options, console.progress())) {
            trained.save(folder);
        }
        return folder;
    }

    private void report(SoakResult result) {
        result.lines().forEach(line -> console.line("%s", line));
        JsonObject json = new Gson().toJsonTree(result).getAsJsonObject();
        json.addProperty("simulated", recording == null);
        json.addProperty("growthPercent", result.growthPercent());
        json.addProperty("passed", result.failures().isEmpty());
        console.json(json);
        if (!result.failures().isEmpty()) {
            throw new EegIntentException("The soak test failed: " + String.join("; ", result.failures()) + ".");
        }
        console.line("Passed%s.", recording == null ? ", on a simulated signal" : "");
    }
}
