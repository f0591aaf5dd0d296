// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.eegintent.core.Settings;
import org.eegintent.core.control.ArmingState;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Station;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationStatus.State;
import org.eegintent.core.store.Json;
import org.eegintent.testing.Mosquitto;
import org.eegintent.testing.Subscriber;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real station without a model on one side of a Mosquitto process, and the hub's view of it on the other. */
class RemoteHeadsetTest {
    private static final String INTENT = Topics.intent("anna");
    private static final String REQUEST = Topics.of("anna", "request");

    @TempDir
    Path folder;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
    private Mosquitto server;
    private Subscriber seen;
    private Station station;
    private IntentPublisher gateway;
    private Broker hub;

    @BeforeEach
    void startGateway() throws Exception {
        opened.push(scheduler::shutdownNow);
        server = keep(Mosquitto.plain(folder));
        seen = keep(server.subscribe("#"));
        hub = keep(new Broker(BrokerConfig.of(server.url()))).start().awaitConnected();
        gateway = keep(new IntentPublisher(hub.config(), "anna"));
        station = keep(new Station(
                "anna", SimulatorSource.from(Settings.none()), folder.resolve("anna"), null, Settings.none()));
        keep(new StationPublisher(station, gateway, "Anna's headset")).offerToHubs();
        gateway.start().broker().awaitConnected();
        station.start();
    }

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    @Test
    void mirrorsTheStationAndOperatesIt() throws Exception {
        RemoteHeadset remote = connect();
        assertThat(remote.status()).isEqualTo(station.snapshot().status());

        assertThat(remote.perform(Operation.ARM, "false").get()).isEmpty();
        assertThat(station.snapshot().control().switchedOn()).isFalse();
        until(() -> heard.contains("armed false"));
        assertThat(remote.perform(Operation.MODE, "dance").get()).contains("'dance' is not a mode");

        fire("left-fist");
        gateway.broker().closeAndWait();
        until(() -> remote.status().state() == State.LOST);
        assertThat(remote.status().message()).contains("is offline");
        assertThat(heard).containsSubsequence("command left-fist", "released left-fist");
        assertThat(remote.perform(Operation.ARM, "true").get()).contains("not connected");
    }

    @Test
    void aRetainedRepeatedOldOrForeignIntentFiresNothing() throws Exception {
        gateway.publish(new Firing("both-feet", 1, 0, 0));
        seen.publish(INTENT, seen.await(INTENT, 1).get(0), true);
        connect();

        fire("left-fist");
        seen.publish(INTENT, seen.await(INTENT, 3).get(2), false);
        seen.publish(INTENT, "{\"intent\":\"both-feet\"}", false);
        seen.publish(INTENT, "[".repeat(100_000), false);
        Stamp then = gateway.now();
        Thread.sleep(2100);
        JsonObject late = Json.parse("{\"intent\":\"both-feet\"}");
        seen.publish(INTENT, new Stamp(then.session(), then.sequence() + 1, then.clockMs()).on(late), false);
        fire("right-fist");

        assertThat(heard)
                .filteredOn(event -> event.startsWith("command"))
                .containsExactly("command left-fist", "command right-fist");
    }

    @Test
    void aRepeatedOrOldRequestDoesNotArmAgain() throws Exception {
        RemoteHeadset remote = connect();
        remote.perform(Operation.ARM, "true").get();
        String arm = seen.await(REQUEST, 1).get(0);
        station.setArmed(false);

        seen.publish(REQUEST, arm, false);
        Thread.sleep(2100);
        seen.publish(REQUEST, arm, false);
        assertThat(remote.perform(Operation.CLEAR_TEXT, "").get()).isEmpty();
        assertThat(station.snapshot().control().switchedOn()).isFalse();
    }

    @Test
    void aRobotIsStoppedWhenItsGatewayIsLost() {
        RemoteHeadset remote = connect();
        gateway.publish("event", Json.parse("{\"type\":\"robot\",\"name\":\"ahead\"}"));
        until(() -> heard.contains("robot ahead"));

        gateway.broker().closeAndWait();
        until(() -> remote.status().state() == State.LOST);
        remote.close();

        assertThat(heard).filteredOn(event -> event.startsWith("robot")).containsExactly("robot ahead", "robot stop");
    }

    @Test
    void comesBackWithTheBroker() throws Exception {
        RemoteHeadset remote = connect();
        server.kill();
        until(() -> remote.status().state() == State.LOST);
        server.start();
        until(() -> remote.status().state() == State.NO_MODEL);
        fire("left-fist");
    }

    @Test
    void asksForAStatusThatTheBrokerHasLost() {
        until(() -> seen.payloads(Topics.status("anna")).stream()
                .anyMatch(status -> status.contains("\"electrodes\":[\"")));
        seen.publish(Topics.status("anna"), "", true);
        assertThat(connect().report()).isPresent();
    }

    @Test
    void discoversOnlyWhatGatewaysOffer() {
        seen.publish(
                Topics.status("hub"), IntentPublisher.presence(true, "online").toString(), true);
        seen.publish("eegintent/not an id/status", "{\"online\":true,\"remote\":true}", true);
        GatewayDiscovery discovery = keep(
                new GatewayDiscovery(hub, (id, label) -> heard.add(id + " " + label), id -> heard.add(id + " gone")));
        until(() -> !heard.isEmpty());
        assertThat(discovery.headsets()).containsOnlyKeys("anna");

        station.setArmed(false);
        gateway.broker().closeAndWait();
        until(() -> heard.contains("anna gone"));
        assertThat(heard).containsExactly("anna Anna's headset", "anna gone");
    }

    private RemoteHeadset connect() {
        RemoteHeadset remote = keep(new RemoteHeadset(hub, "anna", new StationListener() {
                    @Override
                    public void command(Firing command) {
                        heard.add("command " + command.intent());
                    }

                    @Override
                    public void released(String intent) {
                        heard.add("released " + intent);
                    }

                    @Override
                    public void robot(RobotAction action) {
                        heard.add("robot " + action.id());
                    }

                    @Override
                    public void armed(boolean switchedOn, ArmingState state) {
                        heard.add("armed " + switchedOn);
                    }
                }))
                .start(scheduler);
        until(() -> remote.status().state() == State.NO_MODEL);
        return remote;
    }

    private void fire(String intent) {
        gateway.publish(new Firing(intent, 0.9, 1, 0));
        until(() -> heard.contains("command " + intent));
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.push(resource);
        return resource;
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(1))
                .until(condition);
    }
}
