// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eegintent.cli.Cli;
import org.eegintent.core.Intents;
import org.eegintent.core.Progress;
import org.eegintent.core.Settings;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.source.simulator.SimulatedSession;
import org.eegintent.core.store.Json;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;
import org.eegintent.testing.Mosquitto;
import org.eegintent.testing.Subscriber;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gateway between a real browser and Mosquitto, judged from the bed. The signal is simulated. */
class BedsideTest {
    private static final String HELP = Topics.of("bed", "help");
    private static final String SELECTION = Topics.of("bed", "selection");
    private static final String SIREN = "1400,950";

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Browser browser;

    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private Mosquitto server;
    private Process gateway;
    private String address;

    @BeforeAll
    static void train() {
        browser = new Browser();
        TrainingOptions options =
                new TrainingOptions(Decoders.create("tangent", Settings.none()), List.of(), List.of(), false);
        try (TrainedModel model = Trainer.train(
                List.of(SimulatedSession.record(List.of(Intents.EYES_CLOSED), 10, 1)), options, Progress.NONE)) {
            model.save(shared.resolve("model"));
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void stop() {
        if (gateway != null) {
            gateway.destroyForcibly().onExit().join();
        }
        if (server != null) {
            server.close();
        }
        assertThat(browser.complaints()).isEmpty();
        browser.open("about:blank");
    }

    @Test
    void aCallOutlivesABrokerOutageAndAKilledGatewayAndThePersonHearsHowItStands() throws Exception {
        serve("direct");
        openPage();
        server.kill();
        closeEyesUntil(() -> state().getAsJsonObject("help").get("open").getAsBoolean());
        hears("Calling for help", "not delivered yet", SIREN);
        browser.sees("#help", "has not reached anybody");
        browser.sees("#alarm", "would not reach the broker");
        browser.audit("help");
        assertThat(log()).contains("CALL FOR HELP, not delivered yet");

        gateway.destroyForcibly().waitFor();
        hears("The connection is lost");
        start();
        server.start();
        try (Subscriber seen = server.subscribe("eegintent/#")) {
            hears("Your call for help was delivered");
            assertThat(seen.await(SELECTION, 2)).allMatch(message -> message.contains("\"entry\":\"help\""));
            try (Subscriber late = server.subscribe(HELP)) {
                assertThat(late.await(HELP, 1).get(0)).contains("\"open\":true");
            }
            browser.click("#acknowledge");
            hears("Somebody is coming");
            Browser.patiently()
                    .until(() -> seen.payloads(HELP).stream().anyMatch(help -> help.contains("\"open\":false")));
        }
    }

    @Test
    void withTheBrowserClosedNothingIsChosenAndTheModeIsTheCarersToChange() throws Exception {
        serve("menu");
        try (Subscriber seen = server.subscribe("eegintent/#")) {
            openPage();
            hears("Heater");
            browser.click("#tab-direct");
            browser.sees("#mode-switch", "The person is using the menu");
            browser.audit("other-mode");
            assertThat(Json.text(state(), "mode")).isEqualTo("menu");

            browser.open("about:blank");
            Browser.patiently()
                    .until(() -> Json.text(state().getAsJsonObject("alarm"), "reason")
                            .equals("no-presenter"));
            closeEyesUntil(() -> !seen.payloads(SELECTION).isEmpty());
            assertThat(seen.payloads(SELECTION)).allMatch(message -> message.contains("\"entry\":\"help\""));
            seen.publish(HELP + "/ack", "ACK", false);
            Browser.patiently().until(() -> !Json.flag(state().getAsJsonObject("help"), "open"));
        }

        openPage();
        browser.click("#bedside");
        browser.sees("#alarm", "Nothing shows or speaks the menu");
        browser.click("#taken-off");
        browser.sees("#unworn", "taken off");
        assertThat(Json.flag(state().getAsJsonObject("alarm"), "on")).isFalse();
        browser.click("#bedside");
        browser.click("#tab-speller");
        browser.click("#mode-switch button");
        hears("Phrases");
        gateway.destroyForcibly().waitFor();
        start();
        assertThat(Json.text(state(), "mode")).isEqualTo("speller");
        assertThat(Json.flag(state(), "takenOff")).isTrue();
    }

    private void serve(String mode) throws Exception {
        server = Mosquitto.plain(folder);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "http://127.0.0.1:" + port + "/";
        Map<String, ?> headset = Map.of(
                "id",
                "bed",
                "source",
                "simulator",
                "speed",
                3,
                "model",
                shared.resolve("model").toString(),
                "controlMode",
                mode,
                "menu",
                "Heater, Light",
                "scanSeconds",
                3,
                "alarmSeconds",
                5,
                "helpRepeatSeconds",
                5);
        Files.writeString(
                folder.resolve("gateway.json"),
                new Gson()
                        .toJson(Map.of(
                                "version",
                                1,
                                "broker",
                                server.settings(),
                                "page",
                                Map.of("port", port),
                                "headsets",
                                List.of(headset))));
        start();
    }

    private void start() throws IOException {
        gateway = Cli.process(folder.resolve("log"), "serve", folder.resolve("gateway.json"))
                .start();
        Browser.patiently().until(() -> log().contains("bed: ready"));
    }

    private void openPage() throws IOException {
        browser.open(address + "#token=" + token());
        browser.visible("#live");
        browser.script(PageTest.EARS);
        browser.click("h1");
    }

    private void hears(String... words) {
        Browser.patiently()
                .untilAsserted(() -> assertThat((String) browser.script("return heard.join()"))
                        .contains(words));
    }

    /** Each time for five seconds, and again as soon as the decoder has seen them open. */
    private void closeEyesUntil(Callable<Boolean> done) throws Exception {
        for (int closings = 0; !done.call(); closings++) {
            assertThat(closings).isLessThan(12);
            request("steer", "{\"intent\": \"eyes-closed\", \"seconds\": 5}");
            Browser.patiently().until(() -> Json.text(snapshot(), "simulated").equals(Intents.IDLE));
            Browser.patiently()
                    .until(() ->
                            Json.text(Json.object(snapshot(), "tick"), "held").isEmpty());
        }
    }

    private JsonObject state() throws Exception {
        return Json.object(Json.object(request("state", null), "station"), "state");
    }

    private JsonObject snapshot() throws Exception {
        return Json.object(Json.object(request("state", null), "station"), "snapshot");
    }

    private JsonObject request(String route, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "api/" + route))
                .header("Authorization", "Bearer " + token())
                .header("Content-Type", "application/json");
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return Json.parse(client.send(request.build(), HttpResponse.BodyHandlers.ofString())
                .body());
    }

    private String token() throws IOException {
        return Files.readString(folder.resolve("gateway-data/page-token")).strip();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }
}
