// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eegintent.cli.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a server on loopback that is laid out like PhysioNet's, with random bytes for runs. */
class DatasetCommandTest {
    private static final String FIRST = "S001/S001R01.edf";
    private static final int BYTES = 200_000;

    @TempDir
    Path out;

    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private volatile int bytesPerAnswer = Integer.MAX_VALUE;
    private volatile int answersLeft = Integer.MAX_VALUE;
    private volatile boolean honoursRanges = true;

    @BeforeEach
    void serve() throws Exception {
        StringBuilder sums = new StringBuilder();
        Random random = new Random(1);
        for (String name : List.of(FIRST, "S001/S001R02.edf", "S002/S002R01.edf", "S002/S002R02.edf")) {
            byte[] content = new byte[BYTES];
            random.nextBytes(content);
            files.put(name, content);
            sums.append(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content)))
                    .append(" " + name + "\n");
        }
        files.put("SHA256SUMS.txt", sums.toString().getBytes(StandardCharsets.UTF_8));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/db/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void fetchesWhatWasChosenAndOnlyOnce() {
        assertThat(dataset("S001-S002", "2").jsonLines().get(0).get("fetched").getAsInt())
                .isEqualTo(2);
        assertThat(out.resolve("S002/S002R02.edf")).hasBinaryContent(files.get("S002/S002R02.edf"));
        assertThat(out.resolve(FIRST)).doesNotExist();
        requests.clear();
        assertThat(dataset("1,2", "2").jsonLines().get(0).get("fetched").getAsInt())
                .isZero();
        assertThat(requests).isEmpty();
    }

    @Test
    void resumesBrokenConnections() {
        bytesPerAnswer = 45_000;
        assertFetched();
        assertThat(requests).containsExactly("null", "bytes=45000-", "bytes=90000-", "bytes=135000-", "bytes=180000-");
    }

    @Test
    void resumesInALaterRun() {
        bytesPerAnswer = 120_000;
        answersLeft = 1;
        assertThat(dataset("1", "1").failure()).contains("503", "again to resume");
        assertThat(out.resolve(FIRST)).doesNotExist();
        answersLeft = Integer.MAX_VALUE;
        requests.clear();
        assertFetched();
        assertThat(requests).containsExactly("bytes=120000-");
    }

    @ParameterizedTest
    @CsvSource({"1000,true", "1000,false", "200000,true", "300000,true"})
    void replacesAWrongPartAndAWrongFile(int size, boolean ranges) throws IOException {
        honoursRanges = ranges;
        Files.createDirectories(out.resolve("S001"));
        Files.write(out.resolve(FIRST + ".part"), new byte[size]);
        Files.write(out.resolve(FIRST), new byte[size]);
        assertFetched();
    }

    @Test
    void givesUpOnAServerThatNeverGetsFurther() {
        honoursRanges = false;
        bytesPerAnswer = 1000;
        assertThat(dataset("1", "1").failure()).contains("Cannot fetch");
    }

    @Test
    void keepsNothingThatFailsItsChecksum() {
        files.get(FIRST)[77] ^= 1;
        assertThat(dataset("1", "1").failure()).contains("checksum");
        assertThat(out.resolve("S001")).isEmptyDirectory();
    }

    @Test
    void namesWhatIsWrong() {
        assertThat(dataset("110", "1").failure()).contains("--subjects", "109");
        assertThat(dataset("../x", "1").failure()).contains("--subjects");
        assertThat(dataset("1", "0").failure()).contains("--runs");
        assertThat(dataset("1,3", "1").failure()).contains("does not list S003/S003R01.edf");
        assertThat(requests).isEmpty();
        files.remove(FIRST);
        assertThat(dataset("1", "1").failure()).contains("404");
        assertThat(Cli.run("dataset", "--out", out, "--subjects", 1, "--url", out.toUri())
                        .failure())
                .contains("https://");
    }

    private void assertFetched() {
        assertThat(dataset("1", "1").jsonLines()).hasSize(1);
        assertThat(out.resolve(FIRST)).hasBinaryContent(files.get(FIRST));
        assertThat(out.resolve(FIRST + ".part")).doesNotExist();
    }

    private Cli dataset(String subjects, String runs) {
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/db";
        return Cli.run("dataset", "--out", out, "--subjects", subjects, "--runs", runs, "--url", url, "--json");
    }

    private void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring("/db/".length());
        String range = exchange.getRequestHeaders().getFirst("Range");
        byte[] content = files.get(name);
        boolean run = name.endsWith(".edf");
        if (run) {
            requests.add(String.valueOf(range));
        }
        int from = range == null || !honoursRanges ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        if (content == null || from >= content.length || (run && answersLeft-- <= 0)) {
            exchange.sendResponseHeaders(content == null ? 404 : from >= content.length ? 416 : 503, -1);
            exchange.close();
            return;
        }
        exchange.sendResponseHeaders(from > 0 ? 206 : 200, content.length - from);
        // Closing a body that is short of its length throws, and the server then drops the connection.
        try (OutputStream body = exchange.getResponseBody()) {
            body.write(content, from, Math.min(content.length - from, bytesPerAnswer));
            body.flush();
        }
    }
}
