// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.CtrlC;
import org.eegintent.cli.EmbeddedBroker;
import org.eegintent.cli.PageServer;
import org.eegintent.cli.TemporaryFolder;
import org.eegintent.cli.pace.Flat;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.home.Errand;
import org.eegintent.core.model.Grade;
import org.eegintent.core.model.IntentSpec;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.Leds;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationStatus;
import org.eegintent.learn.calibration.CalibrationTrainer;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.web.Access;
import org.eegintent.web.PageServlet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The whole path with nothing installed: a signal, the decoder, a broker, four LEDs and the page. */
@Command(name = "demo", description = "Train, then light four LEDs over MQTT and serve the page. It needs no headset.")
public final class DemoCommand implements Runnable {
    /** The menu lights the same LEDs as the intents do. */
    private static final Map<String, String> INTENTS_BY_ENTRY = entries();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Use a person's real runs from this eegmmidb folder. Default: a simulated headset.")
    private @Nullable Path data;

    @Option(names = "--seconds", paramLabel = "N", description = "Stop this long after training. Default: at Ctrl-C.")
    private double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--port", paramLabel = "N", description = "The page's port. Default: a free one.")
    private int port;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        if (!(seconds > 0)) {
            throw new EegIntentException("--seconds must be above 0.");
        }
        Path runs = data;
        DemoSignal signal = runs == null ? new DemoSimulation() : new DemoReplay(DemoRuns.find(runs));
        String token = Access.newToken();
        PageServlet page = new PageServlet(new Access(token));
        try (CtrlC ctrlC = new CtrlC();
                TemporaryFolder folder = TemporaryFolder.create("eegintent-demo-");
                PageServer server = PageServer.start(page, PageServer.LOOPBACK, port)) {
            Path model = folder.path().resolve("model");
            train(signal, model);
            Settings settings = new Settings(Map.of(
                    "model", model.toString(), "menu", List.copyOf(INTENTS_BY_ENTRY.keySet()), "robot", "simulated"));
            play(
                    signal,
                    new Station(
                            "demo",
                            signal.source(),
                            folder.path().resolve("station"),
                            new CalibrationTrainer(),
                            settings),
                    page,
                    server.address() + "#token=" + token);
        } catch (CancellationException e) {
            console.note("Stopped.");
        }
    }

    private void train(DemoSignal signal, Path folder) {
        try (TrainedModel model = signal.train(console)) {
            model.save(folder);
            for (IntentSpec intent : model.card().intents()) {
                Grade grade = intent.grade();
                console.line(
                        "  %-12s %-10s  %s", intent.name(), entry(intent.name()), grade == null ? "" : grade.verdict());
            }
        }
    }

    private void play(DemoSignal signal, Station station, PageServlet page, String link) {
        try (EmbeddedBroker broker = new EmbeddedBroker();
                DemoLamps lamps = new DemoLamps(broker.config(), console)) {
            Broker publisher = new Broker(broker.config()).start().awaitConnected();
            CompletableFuture<String> failure = new CompletableFuture<>();
            try (Leds leds = new Leds(publisher);
                    station) {
                station.addListener(listener(signal, leds, failure));
                station.trackPresenters();
                new Flat(station);
                page.add(station, signal.label(), lamps::lamps);
                console.line("%nBroker: %s%nPage:   %s%n", broker.url(), link);
                console.json(Map.of("broker", broker.url(), "page", link));
                signal.attach(station, console);
                console.line(Double.isFinite(seconds) ? "" : "Ctrl-C stops the demo.%n");
                station.start();
                await(failure);
            } finally {
                publisher.closeAndWait();
            }
        }
    }

    private void await(CompletableFuture<String> failure) {
        try {
            throw new EegIntentException(failure.get((long) (1000 * seconds), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            console.line("The time is up.");
        } catch (InterruptedException e) {
            // The interrupt is Ctrl-C. It is not restored, as that would cut the tidying up short.
            console.note("Stopped.");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private StationListener listener(DemoSignal signal, Leds leds, CompletableFuture<String> failure) {
        return new StationListener() {
            @Override
            public void status(StationStatus status) {
                if (status.state() == StationStatus.State.FAILED || status.state() == StationStatus.State.BAD_MODEL) {
                    failure.complete(status.message());
                }
            }

            @Override
            public void command(Firing command) {
                console.line(
                        "fired  %s, %.0f %% sure (%s)",
                        command.intent(), 100 * command.confidence(), signal.truth(command));
                leds.show(command.intent());
            }

            @Override
            public void errand(Errand errand) {
                console.line("flat   %s %s (simulated)", errand.device(), errand.command());
            }

            @Override
            public void message(String text) {
                console.line("sent   %s", text);
            }

            @Override
            public void selection(Selection selection) {
                console.line(
                        "menu   %s",
                        selection.isHelp() ? "Call for help (in the demo, nobody is called)" : selection.entry());
                leds.show(INTENTS_BY_ENTRY.getOrDefault(selection.entry(), Intents.IDLE));
            }
        };
    }

    private static Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        Intents.STANDARD.forEach(intent -> entries.put("LEDs > " + entry(intent), intent));
        return entries;
    }

    private static String entry(String intent) {
        List<String> colours = Leds.colours(intent);
        return colours.size() == 1 ? DemoLamps.name(colours.get(0)) + " LED" : "All LEDs";
    }
}
