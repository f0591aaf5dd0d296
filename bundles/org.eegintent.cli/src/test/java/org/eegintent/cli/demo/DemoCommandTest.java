// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.cli.Cli;
import org.eegintent.cli.Main;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
    @TempDir
    private Path folder;

    @Test
    void itLightsAnLedServesThePageAndLeavesNothingBehindWhenStopped() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Path log = folder.resolve("log");
        Process demo = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "demo")
                .directory(temporary.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> !demo.isAlive() || Files.readString(log).contains("/set OFF"));
            String output = Files.readString(log);
            assertThat(output).contains("The signal is simulated").containsSubsequence("fired", "/set ON", "/set OFF");

            Matcher link = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+/)#token=(\\S+)")
                    .matcher(output);
            assertThat(link.find()).as(output).isTrue();
            HttpClient client = HttpClient.newHttpClient();
            HttpRequest.Builder state = HttpRequest.newBuilder(URI.create(link.group(1) + "api/state"));
            assertThat(client.send(state.build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(401);
            state.header("Authorization", "Bearer " + link.group(2));
            assertThat(client.send(state.build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("\"label\":\"Yellow\"");

            demo.destroy();
            assertThat(demo.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(Files.readString(log)).doesNotContain("\tat ", " INFO ", " WARN ", "SLF4J");
            assertThat(temporary).isEmptyDirectory();
        } finally {
            demo.destroyForcibly();
        }
    }

    @Test
    void withDataItTrainsOnSomeRunsAndReplaysAnother() {
        Cli demo = Cli.run("demo", "--data", Prerequisites.data("eegmmidb/S002"), "--seconds", 0.5);

        assertThat(demo.exit()).as(demo.err()).isZero();
        assertThat(demo.out().lines())
                .contains(
                        "Training on S002R03 S002R04 S002R06 S002R07 S002R08",
                        "Replaying what training never saw: S002R12 S002R11");
    }
}
