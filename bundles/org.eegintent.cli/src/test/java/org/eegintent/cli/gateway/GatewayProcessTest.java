// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.cli.Cli;
import org.eegintent.core.Intents;
import org.eegintent.core.Progress;
import org.eegintent.core.Settings;
import org.eegintent.core.control.ArmingState;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Leds;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.remote.Operation;
import org.eegintent.core.remote.RemoteHeadset;
import org.eegintent.core.source.simulator.SimulatedSession;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationStatus.State;
import org.eegintent.core.store.Json;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;
import org.eegintent.testing.Mosquitto;
import org.eegintent.testing.Subscriber;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gateway process with two simulated headsets, Mosquitto with TLS and a password, and a hub's view of one headset. */
class GatewayProcessTest {
    private static final String BLUE = Leds.topic("blue");

    @TempDir
    Path folder;

    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
    private Process gateway;

    @AfterEach
    void stop() {
        scheduler.shutdownNow();
        if (gateway != null) {
            gateway.destroyForcibly().onExit().join();
        }
    }

    @Test
    void lightsAnLedAndIsMissedWhenKilled() throws Exception {
        try (Mosquitto server = Mosquitto.secure(folder);
                Subscriber seen = server.subscribe("#");
                Broker hub = new Broker(BrokerConfig.from(new Settings(server.settings()))).start();
                RemoteHeadset remote = new RemoteHeadset(hub, "anna", new StationListener() {
                            @Override
                            public void command(Firing command) {
                                commands.add(command.intent());
                            }
                        })
                        .start(scheduler)) {
            Path config = configure(server);
            gateway = serve(config);
            until(() -> remote.report()
                    .filter(report -> report.arming() == ArmingState.ARMED)
                    .isPresent());
            assertThat(remote.report().orElseThrow().intents()).containsExactly(Intents.EYES_CLOSED);
            assertThat(Cli.run("serve", config).failure()).contains("Another gateway is using");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("gateway-data"))))
                    .isEqualTo("rwx------");
            checkPage();
            checkHomeAssistant(seen);

            assertThat(remote.perform(Operation.STEER, Intents.EYES_CLOSED).get())
                    .isEmpty();
            seen.await(BLUE, 1);
            gateway.destroyForcibly().waitFor();
            until(() -> remote.status().state() == State.LOST);
            assertThat(commands).containsExactly(Intents.EYES_CLOSED);
            until(() -> isOffline(seen, "ben"));
            assertThat(Files.readString(folder.resolve("log"))).doesNotContain(Mosquitto.PASSWORD, token(), "\tat ");

            gateway = serve(config);
            assertThat(seen.await(BLUE, 2)).as("the killed gateway's auto-off").containsExactly("ON", "OFF");
            until(() -> remote.status().state() == State.READY && !isOffline(seen, "ben"));
            gateway.destroy();
            assertThat(gateway.waitFor()).isEqualTo(143);
            until(() -> isOffline(seen, "anna") && isOffline(seen, "ben"));
        }
    }

    private void checkPage() throws Exception {
        Matcher address = Pattern.compile("http://127.0.0.1:\\d+/").matcher(Files.readString(folder.resolve("log")));
        assertThat(address.find()).isTrue();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address.group() + "api/state?station=ben"));
        HttpClient browser =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        assertThat(browser.send(request.build(), HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(401);
        request.header("Authorization", "Bearer " + token());
        assertThat(browser.send(request.build(), HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);
    }

    private static void checkHomeAssistant(Subscriber seen) throws InterruptedException {
        JsonObject event = Json.parse(seen.await("homeassistant/event/eegintent_anna/intent/config", 1)
                .get(0));
        assertThat(Json.text(event, "state_topic")).isEqualTo(Topics.intent("anna"));
        assertThat(Json.texts(event, "event_types")).contains(Intents.EYES_CLOSED);
        for (String leaf : List.of("intent", "selection")) {
            JsonObject announced = Json.parse(seen.await("homeassistant/event/eegintent_anna/" + leaf + "/config", 1)
                    .get(0));
            assertThat(announced.keySet())
                    .as("the %s event would repeat itself on coming back from unavailable", leaf)
                    .contains("event_types")
                    .noneMatch(key -> key.startsWith("availability"));
        }
        JsonObject armed = Json.parse(
                seen.await("homeassistant/switch/eegintent_ben/armed/config", 1).get(0));
        seen.publish(Json.text(armed, "command_topic"), "OFF", false);
        until(() ->
                seen.payloads(Topics.status("ben")).stream().anyMatch(status -> status.contains("\"armed\":false")));
    }

    private Path configure(Mosquitto server) throws IOException {
        TrainingOptions options =
                new TrainingOptions(Decoders.create("tangent", Settings.none()), List.of(), List.of(), false);
        try (TrainedModel model = Trainer.train(
                List.of(SimulatedSession.record(List.of(Intents.EYES_CLOSED), 10, 1)), options, Progress.NONE)) {
            model.save(folder.resolve("model"));
        }
        Map<String, Object> broker = new HashMap<>(server.settings());
        broker.remove("password");
        broker.put("homeAssistant", true);
        return Files.writeString(folder.resolve("gateway.json"), """
                {"version": 1, "broker": %s, "page": {"port": 0}, "headsets": [
                  {"id": "anna", "source": "simulator", "model": "model", "leds": true},
                  {"id": "ben", "source": "simulator"}]}
                """.formatted(new Gson().toJson(broker)));
    }

    private Process serve(Path config) throws IOException {
        ProcessBuilder builder = Cli.process(folder.resolve("log"), "serve", config);
        builder.environment().put(Secrets.MQTT_PASSWORD, Mosquitto.PASSWORD);
        return builder.start();
    }

    private String token() throws IOException {
        return Files.readString(folder.resolve("gateway-data/page-token")).strip();
    }

    private static boolean isOffline(Subscriber seen, String id) {
        List<String> statuses = seen.payloads(Topics.status(id));
        return statuses.get(statuses.size() - 1)
                .equals(IntentPublisher.offline(id).payload());
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(2)).until(condition);
    }
}
