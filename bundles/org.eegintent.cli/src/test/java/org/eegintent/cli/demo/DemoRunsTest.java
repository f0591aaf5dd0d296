// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eegintent.cli.Cli;
import org.eegintent.core.recording.Clip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoRunsTest {
    @TempDir
    private Path folder;

    @Test
    void theFullestPersonIsTakenAndNothingReplayedWasTrainedOn() throws IOException {
        runs("eegmmidb/S002", 4, 6, 8, 12);
        runs("eegmmidb/S015", IntStream.rangeClosed(1, 14).toArray());

        for (String start : List.of("", "eegmmidb", "eegmmidb/S015")) {
            DemoRuns runs = DemoRuns.find(folder.resolve(start));
            assertThat(runs.person()).isEqualTo("S015");
            assertThat(runs.training()).hasSize(10);
            assertThat(runs.replay())
                    .hasSize(5)
                    .allSatisfy(replayed -> assertThat(runs.training())
                            .noneMatch(trained ->
                                    trained.file().equals(replayed.file()) && trained.to() > replayed.from()));
        }
    }

    @Test
    void withoutTheLastRoundTheLastRunIsHeldOut() throws IOException {
        runs("S003", 4, 8);

        DemoRuns runs = DemoRuns.find(folder);
        assertThat(runs.training()).extracting(Clip::name).containsExactly("S003R04.edf");
        assertThat(runs.replay()).extracting(Clip::name).containsExactly("S003R08.edf");
    }

    @Test
    void aFolderThatWillNotDoIsOneLine() throws IOException {
        assertThat(Cli.run("demo", "--data", folder.resolve("missing")).failure())
                .contains("no such file");
        assertThat(Cli.run("demo", "--data", folder).failure()).contains("no eegmmidb runs");
        runs("S003", 4);
        assertThat(Cli.run("demo", "--data", folder).failure()).contains("too few runs");
        runs("S003", 12);
        assertThat(Cli.run("demo", "--data", folder).failure()).contains("S003R12.edf");
    }

    private void runs(String person, int... numbers) throws IOException {
        Path own = Files.createDirectories(folder.resolve(person));
        for (int number : numbers) {
            Files.createFile(own.resolve(String.format(Locale.ROOT, "%sR%02d.edf", own.getFileName(), number)));
        }
    }
}
