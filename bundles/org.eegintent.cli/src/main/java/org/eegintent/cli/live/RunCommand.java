// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.live;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.MqttOptions;
import org.eegintent.cli.SourceOptions;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Headset;
import org.eegintent.core.headset.HeadsetListener;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.model.Model;
import org.eegintent.core.mqtt.IntentPublisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decodes a headset or a recording, and prints and publishes its intents. */
@Command(name = "run", description = "Decode a headset or a recording, and print its intents.")
public final class RunCommand implements Callable<Integer> {
    @Option(
            names = "--model",
            paramLabel = "DIR",
            description = "The model folder. Only Emotiv's own detections work without one.")
    private @Nullable Path modelFolder;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private MqttOptions mqtt = new MqttOptions();

    @Mixin
    private Console console = new Console();

    private @Nullable IntentPublisher publisher;

    @Override
    public Integer call() {
        CompletableFuture<HeadsetStatus> end = new CompletableFuture<>();
        try (Headset headset = new Headset("run", source.create(), listener(end))) {
            Path folder = modelFolder;
            if (folder != null) {
                headset.setModel(Model.load(folder));
            } else if (!"cortex".equals(source.type())) {
                throw new EegIntentException("Name the model to decode with: --model DIR.");
            }
            publisher = mqtt.isSet() ? mqtt.connect(console) : null;
            headset.start();
            HeadsetStatus last = end.join();
            if (last.state() != HeadsetStatus.State.ENDED) {
                throw new EegIntentException(source.spell(last.message()));
            }
        } finally {
            IntentPublisher connected = publisher;
            if (connected != null) {
                connected.close();
                connected.broker().closeAndWait();
            }
        }
        return 0;
    }

    private HeadsetListener listener(CompletableFuture<HeadsetStatus> end) {
        return new HeadsetListener() {
            @Override
            public void status(HeadsetStatus status) {
                IntentPublisher connected = publisher;
                if (connected != null) {
                    connected.status(status);
                }
                switch (status.state()) {
                    case ENDED, FAILED, WRONG_MODEL -> end.complete(status);
                    case STREAMING -> console.note(("Decoding. " + status.message()).strip());
                    case CONNECTING -> console.note(("Connecting. " + status.message()).strip());
                    default -> console.note(source.spell(status.message()));
                }
            }

            @Override
            public void tick(Tick tick) {
                Firing firing = tick.firing();
                if (firing != null) {
                    publish(firing);
                    print(firing);
                }
            }
        };
    }

    private void publish(Firing firing) {
        IntentPublisher connected = publisher;
        if (connected != null) {
            connected.publish(firing);
        }
    }

    private void print(Firing firing) {
        if (console.isJson()) {
            JsonObject json = new JsonObject();
            json.addProperty("intent", firing.intent());
            json.addProperty("confidence", firing.confidence());
            json.addProperty("time", firing.time());
            console.json(json);
        } else {
            console.line("%8.2f s  %-12s %3.0f %%", firing.time(), firing.intent(), 100 * firing.confidence());
        }
    }
}
