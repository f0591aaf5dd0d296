// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import org.eegintent.core.Settings;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.Help;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Mode;
import org.eegintent.core.control.Selection;
import org.eegintent.core.home.Device;
import org.eegintent.core.home.Errand;
import org.eegintent.core.home.Home;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationState;
import org.eegintent.core.station.StationStatus;
import org.eegintent.core.store.Json;
import org.eegintent.testing.Mosquitto;
import org.eegintent.testing.Subscriber;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Help and the alarm between a real station, Mosquitto and a hub's view, while each of them comes and goes. */
class RemoteCareTest {
    @TempDir
    Path folder;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final AtomicInteger rings = new AtomicInteger();
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean listening = true;
    private volatile boolean speaking;
    private Mosquitto server;
    private Broker hub;
    private Station station;
    private IntentPublisher gateway;

    @BeforeEach
    void start() throws Exception {
        opened.push(scheduler::shutdownNow);
        server = keep(Mosquitto.plain(folder));
        hub = keep(new Broker(BrokerConfig.of(server.url()))).start().awaitConnected();
        startGateway();
    }

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    @Test
    void aCallIsDeliveredOnlyOnceSomethingOnTheHubListensAndRingsOnceForEachCall() throws Exception {
        listening = false;
        RemoteHeadset remote = connect();
        until(remote::isPresent);
        station.choose("help");
        until(() -> remote.state().get(Field.HELP).isOpen());
        assertThat(remote.perform(Operation.CLEAR_TEXT, "").get()).isEmpty();
        assertThat(phase()).isEqualTo(Help.Phase.CALLING);
        listening = true;
        until(() -> remote.state().get(Field.HELP).phase() == Help.Phase.DELIVERED);
        assertThat(rings).as("once more for the listener that came late").hasValue(2);
        station.choose("help");
        until(() -> rings.get() >= 3 && phase() == Help.Phase.DELIVERED);
        until(() -> remote.state().get(Field.HELP).equals(station.state().get(Field.HELP)));
        remote.perform(Operation.ACKNOWLEDGE_HELP, "");
        until(() -> phase() == Help.Phase.ACKNOWLEDGED);
        assertThat(rings).hasValue(3);
        station.choose("help");
        server.kill();
        server.start();
        until(() -> rings.get() >= 4 && remote.isPresent());
        assertThat(station.state().get(Field.HELP).isOpen())
                .as("after the old acknowledgement came again")
                .isTrue();
    }

    @Test
    void aHubThatStartsAfterTheGatewayHasGoneRingsRaisesTheAlarmAndKeepsTheAcknowledgement() {
        station.choose("help");
        until(() -> phase() == Help.Phase.DELIVERED);
        stopGateway();

        RemoteHeadset remote = connect();
        until(() -> remote.state().get(Field.ALARM).reason() == Alarm.Reason.GATEWAY_GONE);
        assertThat(rings).hasValue(1);
        remote.perform(Operation.ACKNOWLEDGE_HELP, "");
        remote.perform(Operation.TAKEN_OFF, "true");
        assertThat(remote.state().get(Field.HELP).isOpen()).isFalse();
        assertThat(remote.state().get(Field.ALARM).isOn()).isFalse();

        startGateway();
        until(() -> phase() == Help.Phase.ACKNOWLEDGED);
        assertThat(rings).hasValue(1);
    }

    @Test
    void aHubIsAPresenterWhileItSpeaksAndLateCuesAreDropped() throws Exception {
        station.trackPresenters();
        List<String> said = new CopyOnWriteArrayList<>();
        RemoteHeadset remote = connect(new StationListener() {
            @Override
            public void cue(Cue cue) {
                said.add(cue.text());
            }
        });
        until(remote::isPresent);
        assertThat(station.state().get(Field.PRESENTED)).isFalse();
        speaking = true;
        until(() -> station.state().get(Field.PRESENTED));

        Stamp now = gateway.now();
        Stamp late = new Stamp(now.session(), now.sequence() + 1, now.clockMs() - 1200);
        hub.publish(Topics.of("anna", "event"), late.on(Json.parse("{type: cue, text: late, sound: step}")))
                .get();
        until(() -> {
            gateway.publish("event", Json.parse("{type: cue, text: prompt, sound: step}"));
            return said.contains("prompt");
        });
        assertThat(said).doesNotContain("late");
    }

    @Test
    void theHubsHomeIsOfferedCommandedAndAnsweredAndTheTextIsNeverRetained() throws Exception {
        Device lamp = Device.of("Lamp", "Lamp", Device.Kind.SWITCH, "OFF");
        List<String> heard = new CopyOnWriteArrayList<>();
        station.restoreText("PRIVATE");
        RemoteHeadset remote = connect(new StationListener() {
            @Override
            public void errand(Errand errand) {
                heard.add(errand.command());
            }

            @Override
            public void cue(Cue cue) {
                heard.add(cue.text());
            }
        });
        remote.setHome(new Home(List.of(lamp)));
        until(() -> !station.state().get(Field.HOME).isEmpty()
                && remote.state().get(Field.TEXT).equals("PRIVATE"));
        station.choose("home:Lamp/toggle");
        until(() -> heard.contains("ON"));
        remote.setHome(new Home(List.of(lamp.at("ON", 1))));
        until(() -> heard.contains("Lamp is on"));
        assertThat(remote.ask("Open the door?").get()).as("with no signal").isFalse();
        station.setMode(Mode.SPELLER);
        station.restoreText("PRIVAT");
        until(() -> remote.state().get(Field.MODE) == Mode.SPELLER
                && remote.state().get(Field.TEXT).equals("PRIVAT"));
        try (Subscriber late = server.subscribe("#")) {
            late.await(Topics.status("anna"), 1);
            assertThat(late.messages())
                    .noneMatch(
                            message -> message.retained() && message.payload().contains("PRIVAT"));
        }
    }

    @Test
    void aGatewayThatAnswersOnlyNowAndThenRaisesTheAlarm() {
        RemoteCare care = new RemoteCare(hub, "anna", new StationListener() {});
        StationStatus lost = new StationStatus(StationStatus.State.LOST, "");
        boolean raised = false;
        for (int second = 0; second < 100; second++) {
            raised = (second % 40 == 0 ? care.present(StationState.EMPTY, second) : care.absent(lost, second))
                    .get(Field.ALARM)
                    .isOn();
        }
        assertThat(raised).isTrue();
    }

    private void startGateway() {
        gateway = keep(new IntentPublisher(hub.config(), "anna"));
        Settings settings = new Settings(Map.of("controlMode", "menu", "alarmSeconds", 5, "helpRepeatSeconds", 3600));
        station = keep(
                new Station("anna", SimulatorSource.from(Settings.none()), folder.resolve("anna"), null, settings));
        keep(new StationPublisher(station, gateway, "Anna")).offerToHubs();
        gateway.start().broker().awaitConnected();
        if (!station.state().get(Field.HELP).isOpen()) {
            station.start();
        }
    }

    private void stopGateway() {
        station.close();
        gateway.broker().closeAndWait();
    }

    private RemoteHeadset connect() {
        return connect(new StationListener() {
            @Override
            public void selection(Selection selection) {
                rings.incrementAndGet();
            }
        });
    }

    private RemoteHeadset connect(StationListener listener) {
        return keep(new RemoteHeadset(hub, "anna", listener))
                .reporting(new RemoteHeadset.Audience() {
                    @Override
                    public boolean presents() {
                        return speaking;
                    }

                    @Override
                    public boolean hearsHelp() {
                        return listening;
                    }
                })
                .start(scheduler);
    }

    private Help.Phase phase() {
        return station.state().get(Field.HELP).phase();
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.push(resource);
        return resource;
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(1))
                .until(condition);
    }
}
