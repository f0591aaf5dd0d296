// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void makesTheFolderAndWritesThoughInterrupted() throws IOException {
        Path file = folder.resolve("a/b/state");
        Thread.currentThread().interrupt();
        try {
            AtomicFile.write(file, "Küche");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Files.readString(file)).isEqualTo("Küche");
        assertThat(folder.resolve("a/b").toFile().list()).containsExactly("state");
    }

    @Test
    void aFailureLeavesNoDraft() throws IOException {
        Path taken = Files.createDirectories(folder.resolve("state/inner")).getParent();
        assertThatThrownBy(() -> AtomicFile.write(taken, "new")).isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactly("state");
    }

    @Test
    void clearsAwayWhatACrashLeftAndNothingElse() throws IOException {
        for (String name : List.of(".state.17.new", ".other.17.new", "state.bak")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(1000));
        }
        Files.createFile(folder.resolve(".state.18.new"));
        AtomicFile.write(folder.resolve("state"), "new");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("state", ".state.18.new", ".other.17.new", "state.bak");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyASecretIsKeptFromOthers() throws IOException {
        Path usual = Files.createFile(folder.resolve("usual"));
        Path file = folder.resolve("state");
        AtomicFile.write(file, "plain");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(Files.getPosixFilePermissions(usual));
        AtomicFile.writeSecret(file, "secret");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writersOfOneStoredFileDoNotSpoilEachOther() throws Exception {
        StoredFile file = new StoredFile(folder.resolve("state.json"));
        List<Callable<Map<String, String>>> writes = IntStream.range(0, 80)
                .<Callable<Map<String, String>>>mapToObj(i -> () -> {
                    file.write(Map.of("text", "x".repeat(100 * i)));
                    return file.read();
                })
                .toList();
        ExecutorService writers = Executors.newFixedThreadPool(4);
        try {
            for (Future<Map<String, String>> read : writers.invokeAll(writes)) {
                assertThat(read.get()).containsKey("text");
            }
        } finally {
            writers.shutdown();
        }
    }
}
