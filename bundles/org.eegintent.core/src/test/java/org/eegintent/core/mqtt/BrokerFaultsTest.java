// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.eegintent.core.Limits;
import org.eegintent.core.Settings;
import org.eegintent.testing.Mosquitto;
import org.eegintent.testing.Subscriber;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises about commands and auto-offs, against a Mosquitto process. */
class BrokerFaultsTest {
    private static final String LAMP = "home/lamp/set";
    private static final Duration HOUR = Duration.ofHours(1);

    @TempDir
    Path folder;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Mosquitto server;
    private Relay relay;
    private Subscriber seen;

    @BeforeEach
    void startBroker() throws Exception {
        server = keep(Mosquitto.plain(folder));
        relay = keep(new Relay(server.port()));
        seen = keep(server.subscribe("#"));
    }

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    @Test
    void afterTheBrokerReturnsOnlyTheAutoOffAndTheStateGoOut() throws Exception {
        Broker broker = connect(relay.config());
        List<String> heard = new CopyOnWriteArrayList<>();
        broker.subscribe("home/news", message -> heard.add(message.payload()));
        broker.retain("home/state", "kept");
        Appliance lamp = lamp(broker, HOUR);
        assertThat(lamp.set(true).get()).isEqualTo(Delivery.DELIVERED);
        seen.await("home/state", 1);

        killBroker(broker);
        assertThat(broker.status().message()).contains("Check");
        assertThat(lamp.set(true).get()).isEqualTo(Delivery.DROPPED);
        assertThat(lamp.set(false).get()).isEqualTo(Delivery.DROPPED);
        restartBroker();

        seen.await(LAMP, 1);
        assertThat(everythingSoFar(broker)).containsExactly("OFF");
        assertThat(seen.payloads("home/state")).containsExactly("kept");
        seen.publish("home/news", "back", false);
        patiently().until(() -> heard.contains("back"));
    }

    @Test
    void aCommandForAFrozenBrokerIsNotDeliveredWhenItThaws() throws Exception {
        Broker broker = connect(BrokerConfig.of(server.url()));
        server.freeze();
        CompletableFuture<Delivery> command = lamp(broker, HOUR).set(true);
        Thread.sleep(2100);
        server.thaw();

        assertThat(command.get()).isEqualTo(Delivery.DROPPED);
        assertThat(everythingSoFar(broker)).isEmpty();
        assertThat(owedFile()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCommandOnALinkThatGoesSilentIsNeverRepeatedButItsAutoOffIsOwed(boolean reachesTheBroker) throws Exception {
        Broker broker = connect(relay.config());
        List<BrokerStatus> statuses = new CopyOnWriteArrayList<>();
        broker.onStatus(statuses::add);
        relay.goSilentAt(LAMP, reachesTheBroker);

        assertThat(lamp(broker, HOUR).set(true).get()).isEqualTo(Delivery.UNCONFIRMED);
        patiently().until(() -> statuses.size() > 1 && broker.status().isConnected());
        assertThat(statuses.get(0).message()).contains("has stopped answering");
        broker.closeAndWait();

        List<String> expected = reachesTheBroker ? List.of("ON", "OFF") : List.of("OFF");
        assertThat(seen.await(LAMP, expected.size())).isEqualTo(expected);
    }

    @Test
    void commandsGoOutWhileAListenerIsHeldUp() throws Exception {
        Broker broker = connect(BrokerConfig.of(server.url()));
        CompletableFuture<Message> arrived = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        seen.publish("home/news", "kept", true);
        broker.subscribe("home/news", message -> {
            arrived.complete(message);
            released.join();
        });
        patiently().until(arrived::isDone);

        try {
            for (int command = 1; command <= 30; command++) {
                assertThat(broker.publish(LAMP, "ON").get())
                        .as("command %d", command)
                        .isEqualTo(Delivery.DELIVERED);
            }
        } finally {
            released.complete(true);
        }
        assertThat(seen.await(LAMP, 30)).hasSize(30);
    }

    @Test
    void anAutoOffGoesOutOnceWhenTheConnectionIsReplaced() throws Exception {
        Broker old = connect(relay.config());
        lamp(old, HOUR).set(true).get();
        assertThat(owedFile()).content().contains("\"version\":1", LAMP);

        old.close();
        Broker next = connect(relay.config());

        assertThat(everythingSoFar(next)).containsExactly("ON", "OFF");
        assertThat(owedFile()).doesNotExist();
    }

    @Test
    void closingAnApplianceSendsItsAutoOffAtOnce() throws Exception {
        Appliance lamp = lamp(connect(relay.config()), HOUR);
        lamp.set(true).get();
        lamp.close();
        assertThat(seen.await(LAMP, 2)).containsExactly("ON", "OFF");
    }

    @Test
    void switchingOffSettlesTheAutoOff() throws Exception {
        Broker broker = connect(relay.config());
        Appliance lamp = lamp(broker, HOUR);
        lamp.set(true);
        lamp.set(false);
        broker.closeAndWait();
        assertThat(everythingSoFar(connect(relay.config()))).containsExactly("ON", "OFF");
    }

    @Test
    void appliancesOnOneTopicEachKeepTheirAutoOff() throws Exception {
        Broker old = connect(relay.config());
        gang(old, 1).set(true).get();
        gang(old, 2).set(true).get();
        gang(old, 3).set(false).get();
        killBroker(old);
        old.closeAndWait();
        restartBroker();

        connect(relay.config()).closeAndWait();
        assertThat(everythingSoFar(connect(relay.config()))).containsExactlyInAnyOrder("1:OFF", "2:OFF");
    }

    @Test
    void anAutoOffThatIsHurriedOnItsWayGoesOutOnce() throws Exception {
        Broker broker = connect(BrokerConfig.of(server.url()));
        Appliance lamp = lamp(broker, HOUR);
        lamp.set(true).get();
        server.freeze();
        lamp.close();
        Thread.sleep(300);
        lamp.close();
        server.thaw();
        broker.closeAndWait();

        assertThat(everythingSoFar(connect(relay.config()))).containsExactly("ON", "OFF");
    }

    @Test
    void aStopIsNotOvertakenByTheNextStep() throws Exception {
        Broker broker = keep(new Broker(relay.config()));
        // On the connection's own thread, so that both are waiting before either is sent.
        broker.onStatus(status -> {
            broker.publishEventually(LAMP, "stop");
            broker.publish(LAMP, "ahead");
        });
        broker.start();

        assertThat(seen.await(LAMP, 2)).containsExactly("stop", "ahead");
    }

    @Test
    void aConnectionThatIsClosedBeforeItsTurnLeavesTheListAlone() throws Exception {
        lamp(connect(relay.config()), HOUR).set(true).get();

        Broker overtaken = new Broker(relay.config(), "", null, owedFile()).start();
        overtaken.closeAndWait();

        assertThat(overtaken.status().state()).isEqualTo(BrokerStatus.State.CLOSED);
        assertThat(owedFile()).content().contains(LAMP);
    }

    @Test
    void anAutoOffSurvivesAStopWhileTheBrokerIsAway() throws Exception {
        Broker old = connect(relay.config());
        lamp(old, HOUR).set(true).get();
        killBroker(old);
        old.closeAndWait();
        restartBroker();

        Broker next = connect(relay.config());
        seen.await(LAMP, 1);
        assertThat(everythingSoFar(next)).containsExactly("OFF");
        assertThat(owedFile()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"version\":1,\"owed\":[{\"topic\":\"home/la", "{\"version\":2,\"owed\":[]}"})
    void anUnreadableListOfAutoOffsIsReportedAndKept(String content) throws Exception {
        Files.writeString(owedFile(), content);
        Broker broker = connect(relay.config());
        assertThat(broker.status().message()).contains("Check that no appliance was left on");
        assertThat(folder.resolve("owed.json.unreadable")).hasContent(content);
        assertThat(everythingSoFar(broker)).isEmpty();
    }

    @Test
    void theLastWillIsPublishedAndTakenBackOnReconnecting() throws Exception {
        String status = Topics.status("anna");
        keep(new IntentPublisher(relay.config(), "anna")).start();
        seen.await(status, 1);
        relay.cutAll();
        assertThat(seen.await(status, 3).subList(0, 3))
                .extracting(text -> Json.flag(Json.parse(text), "online"))
                .containsExactly(true, false, true);

        int before = seen.payloads(status).size();
        seen.publish(status, IntentPublisher.offline("anna").payload(), true);
        assertThat(seen.await(status, before + 2).get(before + 1))
                .as("after a will that came late")
                .contains("\"online\":true");
    }

    @Test
    void oversizedMessagesAreRefusedInBothDirections() throws Exception {
        String huge = "x".repeat(Limits.PACKET_BYTES);
        seen.publish("home/news", huge, true);
        Broker broker = new Broker(relay.config());
        List<String> heard = new CopyOnWriteArrayList<>();
        broker.subscribe("home/news", message -> heard.add(message.payload()));
        keep(broker).start().awaitConnected();

        seen.publish("home/news", "small", false);
        patiently().until(() -> !heard.isEmpty());
        assertThat(heard.equals(List.of("small"))).isTrue();
        assertThatThrownBy(() -> broker.publish(LAMP, huge)).hasMessageContaining("larger than");
    }

    @Test
    void anApplianceFollowsItsStateTopic() throws Exception {
        Settings settings = new Settings(Map.of("topic", LAMP, "stateTopic", "home/lamp", "stateField", "state"));
        seen.publish("home/lamp", "{\"state\":\"ON\",\"brightness\":3}", true);
        List<Boolean> states = new CopyOnWriteArrayList<>();
        Appliance lamp = new Appliance(connect(relay.config()), ApplianceConfig.from(settings), states::add);
        patiently().until(() -> !states.isEmpty());

        lamp.set(true).get();
        seen.publish("home/lamp", "not a state", false);
        seen.publish("home/lamp", "{\"state\":\"off\"}", false);
        patiently().until(() -> states.contains(false));
        assertThat(states).containsExactly(true, false);
    }

    @Test
    void connectionsLeaveNoThreadsBehind() {
        List<Broker> brokers = IntStream.range(0, 10)
                .mapToObj(i -> new Broker(relay.config(), "leak-" + i, null, null).start())
                .toList();
        // Some are closed while they are still connecting.
        brokers.subList(0, 5).forEach(Broker::close);
        brokers.subList(5, 10).forEach(Broker::awaitConnected);
        assertThat(threadNames()).anyMatch(name -> name.contains("leak-"));
        brokers.forEach(Broker::close);
        patiently().untilAsserted(() -> assertThat(threadNames()).noneMatch(name -> name.contains("leak-")));
    }

    @Test
    void aProxyThatHangsUpLeavesNoThreadsBehind() {
        relay.refuse(true);
        try (Broker broker = new Broker(relay.config(), "hung-up", null, null).start()) {
            assertThatThrownBy(broker::awaitConnected).hasMessageContaining("ended the connection at once");
        }
        patiently().untilAsserted(() -> assertThat(threadNames()).noneMatch(name -> name.contains("hung-up")));
    }

    private static List<String> threadNames() {
        return Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList();
    }

    /** The lamp's messages, once a later one has come through the same connection. */
    private List<String> everythingSoFar(Broker broker) throws Exception {
        patiently().until(() -> broker.publish("home/marker", "now").get() == Delivery.DELIVERED);
        seen.await("home/marker", 1);
        return seen.payloads(LAMP);
    }

    private void killBroker(Broker broker) {
        relay.refuse(true);
        server.kill();
        patiently().until(() -> !broker.status().isConnected());
    }

    /** The client gets through only when the new subscriber is in place. */
    private void restartBroker() throws Exception {
        server.start();
        seen = keep(server.subscribe("#"));
        relay.refuse(false);
    }

    private Broker connect(BrokerConfig config) {
        Broker broker = new Broker(config, "", null, owedFile());
        opened.push(broker::closeAndWait);
        return broker.start().awaitConnected();
    }

    private static Appliance lamp(Broker broker, Duration autoOff) {
        return new Appliance(broker, ApplianceConfig.of(LAMP, autoOff), on -> {});
    }

    /** One switch of a relay board, which takes all its commands on one topic. */
    private static Appliance gang(Broker broker, int number) {
        ApplianceConfig config = new ApplianceConfig(LAMP, number + ":ON", number + ":OFF", HOUR, "", "", "ON", "OFF");
        return new Appliance(broker, config, on -> {});
    }

    private Path owedFile() {
        return folder.resolve("owed.json");
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.push(resource);
        return resource;
    }

    private static ConditionFactory patiently() {
        return await().pollInterval(Duration.ofMillis(20)).atMost(Duration.ofMinutes(1));
    }
}
