// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eegintent.cli.Cli;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands of the page on the papers' models, with short training. */
class PapersTest {
    @TempDir
    Path folder;

    @Test
    void theLstmScoresHighOnShuffledSamplesAndNotOnLaterRuns() {
        JsonObject result = evaluate("--task", "paper-shuffled", "--decoder", "lstm", "--set", "epochs=12")
                .jsonLines()
                .get(0);
        assertThat(result.get("mean").getAsDouble()).isGreaterThan(0.9553);
        assertThat(result.getAsJsonObject("heldOutRuns").get("S001").getAsDouble())
                .isLessThan(0.4);
    }

    @Test
    void trainWarnsOfANetworkAtChance() {
        Cli train = Cli.run(
                "train",
                Prerequisites.eegmmidb("S001", 4),
                Prerequisites.eegmmidb("S001", 8),
                "--decoder",
                "lstm",
                "--channels",
                "O1,O2",
                "--set",
                "epochs=1",
                "--set",
                "rule=mode",
                "--out",
                folder.resolve("model"));
        assertThat(train.exit()).as(train.err()).isZero();
        assertThat(train.err()).contains("no better than chance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tangent", "sae"})
    void theReportHasEveryPartAndNeedsNothingElse(String decoder) throws IOException {
        Path file = folder.resolve("report.html");
        evaluate("--task", "movement", "--decoder", decoder, "--channels", "C3,C4", "--report", file)
                .jsonLines();
        assertThat(Files.readString(file))
                .contains("Confusion matrix", "Precision", "AUC 0.", "The loss on the training set", "-4 dB", "20 dB")
                .contains(decoder.equals("sae") ? "encoder 2 (10 values)" : "tangent space (")
                .doesNotContain("NaN", "<script", "http", "src=", "href=");
    }

    @Test
    void aReportDoesNotReplaceAnotherKindOfFile() throws IOException {
        Path file = Files.writeString(folder.resolve("night.edf"), "signal");
        assertThat(evaluate("--task", "movement", "--report", file).failure()).contains("not an HTML file");
        assertThat(file).hasContent("signal");
    }

    @Test
    void eachElectrodeGetsItsOwnScore() {
        JsonObject table = evaluate(
                        "--task",
                        "movement",
                        "--decoder",
                        "pca-nn",
                        "--set",
                        "epochs=5",
                        "--channels",
                        "C3,C4",
                        "--each-channel")
                .jsonLines()
                .get(0)
                .getAsJsonObject("electrodes");
        JsonObject alone = evaluate(
                        "--task", "movement", "--decoder", "pca-nn", "--set", "epochs=5", "--channels", "C4")
                .jsonLines()
                .get(0);
        assertThat(table.keySet()).containsExactly("C3", "C4");
        assertThat(table.get("C4")).isEqualTo(alone.get("mean"));
    }

    @Test
    void tuneResumesAndRefusesTheFileOfAnotherSearch() throws IOException {
        Path file = folder.resolve("runs.jsonl");
        Function<String, Cli> tune = channels -> Cli.run(
                "tune",
                Prerequisites.eegmmidb("S001", 3),
                "--decoder",
                "lda",
                "--channels",
                channels,
                "--factor",
                "examples=100,200,400",
                "--factor",
                "seed=1,2,3",
                "--out",
                file,
                "--json");
        JsonObject first = tune.apply("C3,C4").jsonLines().get(0);
        assertThat(first.getAsJsonArray("runs")).hasSize(9);
        Files.write(file, Files.readAllLines(file).subList(0, 8));
        Cli again = tune.apply("C3,C4");
        assertThat(again.err()).contains("holds 7 finished runs");
        assertThat(again.jsonLines()).containsExactly(first);
        assertThat(tune.apply("O1,O2").failure()).contains("--out");
    }

    @Test
    void tuneRefusesABadLevelBeforeItStarts() {
        Path file = folder.resolve("runs.jsonl");
        assertThat(Cli.run("tune", "none.edf", "--decoder", "lstm", "--factor", "units=16,32,many", "--out", file)
                        .failure())
                .contains("units", "many");
        assertThat(file).doesNotExist();
    }

    private static Cli evaluate(Object... args) {
        return Cli.run(Stream.concat(
                        Stream.of("evaluate", Prerequisites.data("eegmmidb"), "--subjects", "S001", "--json"),
                        Stream.of(args))
                .toArray());
    }
}
