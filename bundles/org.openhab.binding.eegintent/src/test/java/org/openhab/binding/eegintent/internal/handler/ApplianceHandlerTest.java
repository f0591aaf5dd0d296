// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.eegintent.internal.Probe.eventually;

import java.nio.file.Path;
import java.util.Map;
import org.eegintent.testing.Subscriber;
import org.eegintent.testing.TestBroker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.eegintent.internal.Hub;
import org.openhab.binding.eegintent.internal.Probe;
import org.openhab.binding.eegintent.internal.Simulated;
import org.openhab.binding.eegintent.internal.action.BrokerActions;
import org.openhab.binding.eegintent.internal.action.HeadsetActions;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.types.UnDefType;

/** The bridge and its appliances, with a real broker and a separate client. */
class ApplianceHandlerTest {
    private static final String TOPIC = "home/led/blue/set";

    private final TestBroker broker = new TestBroker();

    private Subscriber seen;
    private Hub hub;
    private Probe bridge;

    @BeforeEach
    void start(@TempDir Path userdata) {
        seen = broker.subscribe("#");
        hub = new Hub(userdata);
        bridge = hub.add("broker", "home", broker.settings()).awaitStatus("ONLINE");
    }

    @AfterEach
    void stop() {
        hub.close();
        seen.close();
        broker.close();
    }

    @Test
    void switchesOnAndOffByItself() throws InterruptedException {
        Probe led = appliance(Map.of("topic", TOPIC, "autoOffSeconds", 0.2));

        led.send("power", OnOffType.ON);

        assertThat(seen.await(TOPIC, 2)).containsExactly("ON", "OFF");
        eventually(() -> assertThat(led.states("power")).containsExactly(OnOffType.ON, OnOffType.OFF));
        assertThat(hub.directory().appliances().find(led.uid()).orElseThrow().getAsBoolean())
                .isFalse();
    }

    @Test
    void followsItsStateTopic() {
        seen.publish("home/led/blue", "ON", true);

        Probe led = appliance(Map.of("topic", TOPIC, "stateTopic", "home/led/blue"));

        led.awaitState("power", OnOffType.ON);
    }

    @Test
    void anUnpluggedDeviceIsOfflineAndIsAskedForItsStateOnItsReturn() throws InterruptedException {
        Probe plug = appliance(Map.of(
                "topic", "plug/set",
                "stateTopic", "plug/state",
                "availabilityTopic", "plug/there",
                "requestTopic", "plug/get",
                "requestPayload", "state"));
        seen.await("plug/get", 1);
        seen.publish("plug/state", "ON", false);
        plug.awaitState("power", OnOffType.ON);

        seen.publish("plug/there", "offline", false);
        plug.awaitStatus("OFFLINE COMMUNICATION_ERROR").awaitState("power", UnDefType.UNDEF);
        int asked = seen.payloads("plug/get").size();

        seen.publish("plug/there", "online", false);
        plug.awaitStatus("ONLINE");
        assertThat(seen.await("plug/get", asked + 1)).containsOnly("state");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispose", "reconfigure", "dispose bridge", "reconfigure bridge"})
    void aPendingAutoOffGoesOut(String how) throws InterruptedException {
        Map<String, Object> settings = Map.of("topic", TOPIC, "autoOffSeconds", 3600);
        Probe led = appliance(settings);
        led.send("power", OnOffType.ON);
        led.awaitState("power", OnOffType.ON);

        switch (how) {
            case "dispose" -> led.handler().dispose();
            case "reconfigure" -> led.reconfigure(Map.of("topic", "other"));
            case "dispose bridge" -> bridge.handler().dispose();
            default -> bridge.reconfigure(broker.settings());
        }

        assertThat(seen.await(TOPIC, 2)).containsExactly("ON", "OFF");
        assertThat(led.state("power")).isNotEqualTo(OnOffType.ON);
    }

    @Test
    void followsItsBridgeAndKeepsNoCommandMeanwhile() throws InterruptedException {
        Probe led = appliance(Map.of("topic", TOPIC));

        bridge.reconfigure(Map.of("host", "mqtt://user:secret@127.0.0.1", "port", 0));
        assertThat(bridge.status())
                .startsWith("OFFLINE CONFIGURATION_ERROR")
                .contains("'host'", "'port'")
                .doesNotContain("secret");
        led.awaitStatus("OFFLINE BRIDGE_OFFLINE").send("power", OnOffType.ON);

        bridge.reconfigure(broker.settings());
        led.awaitStatus("ONLINE").send("power", OnOffType.OFF);
        assertThat(seen.await(TOPIC, 1)).containsExactly("OFF");
    }

    @Test
    void aLostBrokerIsAStatus() {
        TestBroker other = new TestBroker();
        bridge.reconfigure(other.settings());
        Probe led = appliance(Map.of("topic", TOPIC));

        other.close();

        bridge.awaitStatus("OFFLINE COMMUNICATION_ERROR");
        led.awaitStatus("OFFLINE BRIDGE_OFFLINE");
        assertThat(bridge.service(BrokerActions.class).publish(TOPIC, "ON")).contains("not sent again");
    }

    @Test
    void aWildcardAndAMissingBridgeAreStatuses() {
        assertThat(hub.add(bridge, "appliance", "a", Map.of("topic", "home/#")).status())
                .contains("CONFIGURATION_ERROR", "wildcards");
        assertThat(hub.add("appliance", "b", Map.of("topic", TOPIC)).status())
                .contains("CONFIGURATION_ERROR", "no-bridge");
    }

    @Test
    void theBridgePublishesForRulesAndSaysWhenItIsGone() throws InterruptedException {
        Probe other = hub.add("broker", "other", broker.settings()).awaitStatus("ONLINE");
        BrokerActions actions = other.service(BrokerActions.class);

        assertThat(BrokerActions.publish(actions, "home/+", "x")).contains("wildcards");
        assertThat(BrokerActions.publish(actions, "home/bell", "ring")).isEqualTo("OK");
        assertThat(seen.await("home/bell", 1)).containsExactly("ring");
        assertThatThrownBy(() -> HeadsetActions.rollBack(actions)).hasMessageContaining("needs a headset");

        assertThat(seen.await("eegintent/openhab-other/status", 1).get(0)).contains("\"online\":true");
        other.handler().dispose();
        assertThat(seen.await("eegintent/openhab-other/status", 2).get(1)).contains("\"online\":false");
    }

    @Test
    void aCriticalApplianceWaitsForAYes() throws InterruptedException {
        Probe heater =
                appliance(Map.of("topic", TOPIC, "confirmWith", "eegintent:simulator:bed", "confirmCommands", "ON"));
        heater.send("power", OnOffType.ON);
        Probe headset = Simulated.calibrated(hub, "confirmSeconds", 120).withVoice(hub);

        heater.send("power", OnOffType.ON);
        headset.send("armed", OnOffType.OFF);
        heater.send("power", OnOffType.OFF);
        assertThat(seen.await(TOPIC, 1))
                .as("neither without the headset, nor unanswered")
                .containsExactly("OFF");

        headset.send("armed", OnOffType.ON);
        Simulated.awaitReady(hub.station(headset));
        heater.send("power", OnOffType.ON);
        hub.station(headset).steer("eyes-closed", 6);
        assertThat(seen.await(TOPIC, 2)).containsExactly("OFF", "ON");
        assertThat(headset.events("speech")).anyMatch(words -> words.contains("Switch blue on?"));
        assertThat(headset.events("intent")).as("the yes is no command").isEmpty();

        headset.handler().dispose();
        heater.send("override", OnOffType.ON);
        assertThat(seen.await(TOPIC, 3)).containsExactly("OFF", "ON", "ON");
    }

    @Test
    void aLaterCommandWithdrawsTheQuestion() throws InterruptedException {
        Probe heater = appliance(Map.of("topic", TOPIC, "confirmWith", "eegintent:simulator:bed"));
        Probe headset = Simulated.calibrated(hub, "confirmSeconds", 120).withVoice(hub);

        heater.send("power", OnOffType.ON);
        heater.send("override", OnOffType.OFF);
        eventually(() -> assertThat(headset.events("speech")).contains("Cancelled"));
        hub.station(headset).steer("eyes-closed", 6);
        headset.awaitEvents("intent", "eyes-closed");
        heater.send("override", OnOffType.OFF);

        assertThat(headset.events("speech")).doesNotContain("Confirmed");
        assertThat(seen.await(TOPIC, 2)).containsExactly("OFF", "OFF");
    }

    private Probe appliance(Map<String, Object> settings) {
        return hub.add(bridge, "appliance", "blue", settings).awaitStatus("ONLINE");
    }
}
