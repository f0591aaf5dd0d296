// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.soak;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import org.eegintent.core.Settings;
import org.eegintent.core.care.Help;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.mqtt.Appliance;
import org.eegintent.core.mqtt.ApplianceConfig;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerStatus;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Leds;
import org.eegintent.core.mqtt.Message;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.remote.Operation;
import org.eegintent.core.remote.RemoteHeadset;
import org.eegintent.core.remote.StationPublisher;
import org.eegintent.core.signal.Block;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationState;
import org.eegintent.core.station.StationStatus;
import org.eegintent.core.store.Json;
import org.eegintent.learn.calibration.CalibrationTrainer;

/**
 * One headset under test, from its source to two receivers on another connection: a plain subscriber, and a hub's
 * remote headset. Each command also lights a lamp, whose auto-off must not be lost.
 */
final class Subject implements AutoCloseable {
    private final FaultySource source;
    private final Station station;
    private final IntentPublisher publisher;
    private final StationPublisher forwarding;
    private final Appliance lamp;
    private final RemoteHeadset remote;
    private final Optional<Routine> routine;
    private final Books books;
    private final String id;
    private volatile boolean lampOn;
    private volatile double lastCommandAt;
    private volatile String lastKey = "";
    private int reloads;

    Subject(String id, FaultySource source, SoakPlan plan, Broker hub, Books books) {
        this.id = id;
        this.source = source;
        this.books = books;
        Path folder = plan.folder().resolve(id);
        publisher = new IntentPublisher(plan.broker(), id, folder.resolve("auto-offs.json"));
        // In a recording nobody follows a routine, and sleep or calls for help would take the place of commands.
        Settings settings = new Settings(
                source.simulator().isPresent()
                        ? Map.of("model", plan.model(), "controlMode", "menu", "menu", Routine.ENTRY, "scanSeconds", 3)
                        : Map.of("model", plan.model(), "sleepSeconds", 0, "helpRepeats", 0));
        station = new Station(id, source, folder, new CalibrationTrainer(), settings);
        String lampTopic = Topics.of(id, "lamp");
        lamp = new Appliance(publisher.broker(), ApplianceConfig.of(lampTopic, Leds.ON_TIME), on -> {});
        // First, so that a command is in the books before it can arrive.
        station.addListener(new Giver());
        forwarding = new StationPublisher(station, publisher, id).offerToHubs();

        routine = source.simulator().map(person -> new Routine(station, person));
        routine.ifPresent(station::addListener);
        // A person gives one command at a time. Unchecked, full speed would give a hundred a second.
        source.waitWhile(() -> books.subscriber.awaits(lastKey, System.nanoTime()));
        publisher.broker().onStatus(status -> {
            if (status.state() == BrokerStatus.State.LOST && !books.outage) {
                books.noticed.merge("unplanned-broker-loss", 1, Integer::sum);
            }
        });

        hub.subscribe(lampTopic, message -> lampOn = "ON".equals(message.payload()));
        hub.subscribe(Topics.intent(id), this::commandArrived);
        hub.subscribe(Topics.of(id, "selection"), this::commandArrived);
        hub.subscribe(Topics.of(id, "help"), message -> {
            JsonObject help = Json.parse(message.payload());
            if (Json.flag(help, "open")) {
                books.calls.seen(Json.text(help, "id"), Calls.Witness.SUBSCRIBER);
            }
        });
        remote = new RemoteHeadset(hub, id, new Carer());
    }

    /** Has the person call for help now, unless the signal is a recording. */
    void callForHelp() {
        routine.ifPresent(Routine::callForHelp);
    }

    boolean wantsHelp() {
        return routine.filter(Routine::wantsHelp).isPresent();
    }

    void connect(ScheduledExecutorService scheduler) {
        publisher.start().broker().awaitConnected();
        remote.start(scheduler);
    }

    void start() {
        station.start();
    }

    FaultySource source() {
        return source;
    }

    StationStatus status() {
        return station.snapshot().status();
    }

    boolean isConnected() {
        return publisher.broker().status().isConnected() && remote.isPresent();
    }

    boolean isLampOn() {
        return lampOn;
    }

    /** Seconds of signal since the last command. */
    double silentSeconds() {
        return source.seconds() - lastCommandAt;
    }

    void reloadModel() {
        station.selectProfile(reloads++ % 2 == 0 ? "second" : "first");
    }

    /** Ends the signal. The connections stay up for what is still on its way. */
    void stop() {
        station.close();
    }

    @Override
    public void close() {
        station.close();
        remote.close();
        forwarding.close();
        lamp.close();
        publisher.broker().closeAndWait();
    }

    private void commandArrived(Message message) {
        JsonObject json = Json.parse(message.payload());
        if (!Selection.HELP.equals(Json.text(json, "entry"))) {
            books.subscriber.received(key(Json.number(json, "time", -1)), System.nanoTime());
        }
    }

    private String key(double time) {
        return id + "@" + Math.round(1000 * time);
    }

    /** At the hub, and answers each call as soon as it rings. */
    private final class Carer implements StationListener {
        private boolean rung;

        @Override
        public void command(Firing command) {
            books.hub.received(key(command.time()), System.nanoTime());
        }

        @Override
        public void selection(Selection selection) {
            if (!selection.isHelp()) {
                books.hub.received(key(selection.time()), System.nanoTime());
            }
            rung |= selection.isHelp();
            answer();
        }

        @Override
        public void changed(StationState state, List<Field<?>> fields) {
            answer();
        }

        private void answer() {
            Help help = remote.state().get(Field.HELP);
            if (rung && help.isOpen()) {
                rung = false;
                books.calls.seen(help.id(), Calls.Witness.HUB);
                remote.perform(Operation.ACKNOWLEDGE_HELP, help.id());
            }
        }
    }

    private final class Giver implements StationListener {
        @Override
        public void command(Firing command) {
            give(command.time());
        }

        @Override
        public void selection(Selection selection) {
            if (!selection.isHelp()) {
                books.entries.incrementAndGet();
                give(selection.time());
            }
        }

        @Override
        public void changed(StationState state, List<Field<?>> fields) {
            Help help = state.get(Field.HELP);
            if (help.isOpen()) {
                books.calls.made(help.id(), !books.outage);
            } else if (help.phase() == Help.Phase.ACKNOWLEDGED) {
                books.calls.seen(help.id(), Calls.Witness.ACKNOWLEDGED);
            }
        }

        private void give(double time) {
            lastKey = key(time);
            books.given(lastKey);
            lastCommandAt = source.seconds();
            lamp.set(true);
        }

        @Override
        public void samples(Block block, long position) {
            books.lagged(source.lagSeconds(position + block.length()));
        }

        @Override
        public void status(StationStatus status) {
            books.noticed.merge(status.state().id(), 1, Integer::sum);
        }
    }
}
