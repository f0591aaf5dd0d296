// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.core.EegIntentException;

/** Fetches files that a SHA256SUMS.txt lists. A file gets its name only once its checksum is right. */
final class Downloader {
    private static final String SUMS = "SHA256SUMS.txt";
    private static final Pattern SUM = Pattern.compile("([0-9a-fA-F]{64})\\s+\\*?(?:\\./)?(\\S+)");
    private static final int MAX_BYTES = 32 << 20;
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int ATTEMPTS = 3;
    private static final int RANGE_NOT_SATISFIABLE = 416;

    private final URI base;
    private final Map<String, String> sums = new HashMap<>();

    /** Fetches the list of checksums from the folder at that address. */
    Downloader(URI base) {
        this.base = base;
        try {
            HttpURLConnection connection = connect(SUMS, 0);
            requireOk(connection, SUMS);
            try (InputStream in = connection.getInputStream()) {
                new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> SUM.matcher(line.strip()))
                        .filter(Matcher::matches)
                        .forEach(sum -> sums.put(sum.group(2), sum.group(1).toLowerCase(Locale.ROOT)));
            }
        } catch (IOException e) {
            throw failed(SUMS, e);
        }
    }

    /** The file's checksum, which the list must have. */
    String sum(String name) {
        String sum = sums.get(name);
        if (sum == null) {
            throw new EegIntentException(base.resolve(SUMS) + " does not list " + name + ". Check --url.");
        }
        return sum;
    }

    /** Makes sure that the target is that file, and says whether anything had to be fetched. */
    boolean fetch(String name, Path target) {
        Path part = target.resolveSibling(target.getFileName() + ".part");
        try {
            if (Files.isRegularFile(target) && sum(name).equals(sha256(target))) {
                return false;
            }
            Files.createDirectories(
                    Objects.requireNonNull(target.toAbsolutePath().getParent()));
            // A part from an earlier run may be what is wrong, so a mismatch earns one fresh start.
            for (int start = 0; start < 2; start++) {
                complete(name, part);
                if (sum(name).equals(sha256(part))) {
                    Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
                    return true;
                }
                Files.delete(part);
            }
        } catch (IOException e) {
            throw EegIntentException.file("write", target, e);
        }
        throw EegIntentException.communication(
                base.resolve(name) + " does not match its checksum, and was not kept. Try again later.");
    }

    /** Goes on for as long as attempts bring the part further than it has been. */
    private void complete(String name, Path part) throws IOException {
        long furthest = -1;
        int fruitless = 0;
        while (true) {
            Files.write(part, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            try {
                append(name, part, Files.size(part));
                return;
            } catch (IOException e) {
                fruitless = Files.size(part) > furthest ? 1 : fruitless + 1;
                furthest = Math.max(furthest, Files.size(part));
                if (fruitless == ATTEMPTS) {
                    throw failed(name, e);
                }
            }
        }
    }

    private void append(String name, Path part, long from) throws IOException {
        HttpURLConnection connection = connect(name, from);
        if (connection.getResponseCode() == RANGE_NOT_SATISFIABLE && from > 0) {
            connection.disconnect();
            return;
        }
        boolean resumed = connection.getResponseCode() == HttpURLConnection.HTTP_PARTIAL;
        if (!resumed) {
            requireOk(connection, name);
        }
        long received = 0;
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(
                        part, resumed ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                received += count;
                if (received + (resumed ? from : 0) > MAX_BYTES) {
                    throw new EegIntentException(base.resolve(name) + " is larger than any run. Check --url.");
                }
                out.write(buffer, 0, count);
            }
        }
        if (received < connection.getContentLengthLong()) {
            throw new IOException("the connection broke");
        }
    }

    private HttpURLConnection connect(String name, long from) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) base.resolve(name).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("User-Agent", "eegintent");
        connection.setRequestProperty("Accept", "*/*");
        if (from > 0) {
            connection.setRequestProperty("Range", "bytes=" + from + "-");
        }
        return connection;
    }

    private void requireOk(HttpURLConnection connection, String name) throws IOException {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
            return;
        }
        connection.disconnect();
        if (status >= HttpURLConnection.HTTP_INTERNAL_ERROR) {
            throw new IOException("the server answered " + status);
        }
        throw new EegIntentException("The server answered " + status + " for " + base.resolve(name) + ". Check --url.");
    }

    private EegIntentException failed(String name, IOException cause) {
        String reason = cause instanceof java.net.UnknownHostException
                ? "the host is unknown"
                : EegIntentException.reason(cause);
        return EegIntentException.communication(
                "Cannot fetch " + base.resolve(name) + ": " + reason + ". Run the command again to resume.", cause);
    }

    private static String sha256(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
