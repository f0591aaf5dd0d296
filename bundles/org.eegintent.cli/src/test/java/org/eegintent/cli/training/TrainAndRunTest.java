// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eegintent.cli.Cli;
import org.eegintent.testing.Prerequisites;
import org.eegintent.testing.Subscriber;
import org.eegintent.testing.TestBroker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job on real recordings, through the commands. */
class TrainAndRunTest {
    @TempDir
    static Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"S001", "S015"})
    void closedEyesFireOnceAndOpenEyesNever(String subject) throws IOException {
        // Under a name that tells nothing.
        Path anonymous = Files.copy(Prerequisites.eegmmidb(subject, 2), temp.resolve("unnamed-" + subject.hashCode()));

        assertThat(replay(anonymous + "@30-60", subject)).singleElement().satisfies(firing -> {
            assertThat(firing.get("intent").getAsString()).isEqualTo("eyes-closed");
            assertThat(firing.get("time").getAsDouble()).isBetween(2.0, 6.0);
        });
        for (int run = 5; run <= 14; run++) {
            assertThat(replay(Prerequisites.eegmmidb(subject, run), subject))
                    .as("run %d", run)
                    .isEmpty();
        }
    }

    @Test
    void runPublishesEachIntentAndItsStatus() throws InterruptedException {
        Path model = model("S001");
        try (TestBroker broker = new TestBroker();
                Subscriber subscriber = broker.subscribe("eegintent/#")) {
            Cli.run(
                            "run",
                            "--replay",
                            Prerequisites.eegmmidb("S001", 2) + "@30-60",
                            "--model",
                            model,
                            "--fast",
                            "--mqtt",
                            broker.url(),
                            "--id",
                            "anna",
                            "--json")
                    .jsonLines();

            assertThat(subscriber.await("eegintent/anna/intent", 1))
                    .singleElement()
                    .asString()
                    .contains("\"intent\":\"eyes-closed\"");
            assertThat(subscriber.await("eegintent/anna/status", 1)).isNotEmpty();
        }
    }

    @Test
    void badModelsAndRecordingsFailInOneLine() throws IOException {
        Path run = Prerequisites.eegmmidb("S001", 5);
        Path model = model("S001");
        Path foreign = Files.writeString(temp.resolve("letter.edf"), "Dear reader,");
        Path cutOff = Files.write(temp.resolve("cut.edf.gz"), Arrays.copyOf(Files.readAllBytes(run), 300));

        assertThat(Cli.run("run", "--replay", run, "--fast", "--model", temp.resolve("absent"))
                        .failure())
                .contains("There is no model at");
        assertThat(Cli.run("run", "--replay", run, "--fast", "--model", foreign).failure())
                .contains("not a model folder");
        assertThat(Cli.run("run", "--simulator", "--fast", "--model", model).failure())
                .contains("no channel AF3");
        for (Path bad : List.of(temp.resolve("absent.edf"), foreign, cutOff)) {
            assertThat(Cli.run("run", "--replay", bad, "--fast", "--model", model)
                            .failure())
                    .contains(bad.getFileName().toString());
            assertThat(Cli.run("train", bad, "--out", temp.resolve("never")).failure())
                    .contains(bad.getFileName().toString());
        }
        assertThat(Cli.run("train", run, "--channels", "O1,Q9", "--out", temp.resolve("never"))
                        .failure())
                .contains("no channel Q9");
        assertThat(temp.resolve("never")).doesNotExist();
    }

    @Test
    void signalGivenTwiceIsRefusedSinceItCouldNotBeHeldOut() {
        Path run = Prerequisites.eegmmidb("S001", 4);

        assertThat(Cli.run("train", run + "@0-70", run + "@60-", "--channels", "C3,C4", "--out", temp.resolve("twice"))
                        .failure())
                .contains("overlap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "@13.3-70"})
    void soIsACopyOfARecordingOrOfAPartOfIt(String part) throws IOException {
        Path run = Prerequisites.eegmmidb("S001", 4);
        Path copy = Files.copy(run, Files.createTempDirectory(temp, "backup").resolve(run.getFileName()));

        assertThat(Cli.run("train", run, copy + part, "--channels", "C3,C4", "--out", temp.resolve("copied"))
                        .failure())
                .contains("hold the same signal");
    }

    @Test
    void namingOnlyIdleDoesNotSwitchEveryIntentOn() {
        assertThat(Cli.run(
                                "train",
                                Prerequisites.eegmmidb("S001", 4),
                                "--channels",
                                "C3,C4",
                                "--intents",
                                "idle",
                                "--out",
                                temp.resolve("idle"))
                        .failure())
                .contains("other than idle");
    }

    @Test
    void aPriorLeavesOutThePersonsOwnFolder() throws IOException {
        Path people = temp.resolve("people");
        Path own = Prerequisites.eegmmidb("S002", 4);
        Files.copy(own, Files.createDirectories(people.resolve("first")).resolve(own.getFileName()));
        Object[] train = {
            "train", own, "--channels", "C3,Cz,C4", "--prior", people, "--out", temp.resolve("informed"), "--json"
        };
        assertThat(Cli.run(train).failure()).contains("no other person");

        Files.copy(
                Prerequisites.eegmmidb("S007", 4),
                Files.createDirectories(people.resolve("second")).resolve("S007R04.edf.gz"));
        assertThat(Cli.run(train).jsonLines().get(0).getAsJsonArray("intents")).hasSize(2);
    }

    @Test
    void evaluateScoresHeldOutRuns() {
        JsonObject result = Cli.run(
                        "evaluate",
                        Prerequisites.data("eegmmidb"),
                        "--task",
                        "left-right",
                        "--subjects",
                        "S007",
                        "--channels",
                        "motor",
                        "--json")
                .jsonLines()
                .get(0);

        assertThat(result.get("mean").getAsDouble())
                .isGreaterThan(0.85)
                .isEqualTo(result.getAsJsonObject("subjects").get("S007").getAsDouble());
    }

    private static List<JsonObject> replay(Object clip, String subject) {
        return Cli.run("run", "--replay", clip, "--model", model(subject), "--fast", "--json")
                .jsonLines();
    }

    private static Path model(String subject) {
        Path folder = temp.resolve(subject);
        if (!Files.exists(folder)) {
            Cli.run(
                            "train",
                            Prerequisites.eegmmidb(subject, 1),
                            Prerequisites.eegmmidb(subject, 3),
                            Prerequisites.eegmmidb(subject, 4),
                            Prerequisites.eegmmidb(subject, 2) + "@0-30",
                            "--channels",
                            "epoc",
                            "--intents",
                            "eyes-closed",
                            "--out",
                            folder,
                            "--json")
                    .jsonLines();
        }
        return folder;
    }
}
