// SPDX-License-Identifier: EPL-2.0
package org.eegintent.learn.tuning;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.store.JsonFault;
import org.eegintent.core.store.JsonFields;
import org.eegintent.core.store.JsonText;

/**
 * The scores so far, in a file of JSON lines: first the version and what is being tuned, then one line for each
 * finished run. Lines are only added, so a crash can cut off the last one and nothing else.
 */
public final class Journal {
    private static final int VERSION = 1;
    private static final int LARGEST_BYTES = 1 << 20;
    private static final JsonText READER = JsonText.strict(LARGEST_BYTES);

    private final Path file;
    private final Map<JsonElement, Double> scores = new HashMap<>();
    private long wholeBytes;

    /** Opens or starts the file. The subject holds everything that a score depends on, apart from the factors. */
    public Journal(Path file, Map<String, ?> subject) {
        this.file = file;
        JsonObject header = new JsonObject();
        header.addProperty("version", VERSION);
        header.add("tuning", new Gson().toJsonTree(subject));
        byte[] bytes = read();
        for (int i = 0; i < bytes.length; i++) {
            wholeBytes = bytes[i] == '\n' ? i + 1 : wholeBytes;
        }
        if (wholeBytes == 0 && header.toString().startsWith(new String(bytes, StandardCharsets.UTF_8))) {
            append(header);
        } else {
            load(
                    new String(bytes, 0, (int) wholeBytes, StandardCharsets.UTF_8)
                            .lines()
                            .toList(),
                    header);
        }
    }

    /** The score of these settings: from the file, or else measured now and added to it. */
    double score(Map<String, String> settings, DoubleSupplier measure) {
        JsonElement key = new Gson().toJsonTree(settings);
        Double known = scores.get(key);
        if (known != null) {
            return known;
        }
        double score = measure.getAsDouble();
        JsonObject line = new JsonObject();
        line.add("settings", key);
        line.addProperty("score", score);
        append(line);
        scores.put(key, score);
        return score;
    }

    /** How many runs are in the file. */
    public int size() {
        return scores.size();
    }

    private byte[] read() {
        try {
            if (Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES)) {
                throw foreign();
            }
            return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException e) {
            throw EegIntentException.file("read", file, e);
        }
    }

    private void load(List<String> lines, JsonObject header) {
        if (lines.isEmpty()) {
            throw foreign();
        }
        try {
            JsonObject first = READER.object(lines.get(0));
            int version = fields(first).integer("version");
            if (version < 1) {
                throw foreign();
            }
            if (version > VERSION) {
                throw new EegIntentException(file + " was written by a newer EEG Intent. Update this one.");
            }
            if (!field(first, "tuning").equals(header.get("tuning"))) {
                throw new EegIntentException(
                        file
                                + " belongs to a search with other data, channels or settings, or another decoder. Name a new file with --out.");
            }
            for (String line : lines.subList(1, lines.size())) {
                JsonObject run = READER.object(line);
                scores.put(field(run, "settings"), fields(run).number("score"));
            }
        } catch (JsonFault e) {
            throw foreign();
        }
    }

    private JsonFields fields(JsonObject line) {
        return new JsonFields(line, fault -> foreign());
    }

    private JsonElement field(JsonObject line, String name) {
        JsonElement value = line.get(name);
        if (value == null) {
            throw foreign();
        }
        return value;
    }

    private EegIntentException foreign() {
        return new EegIntentException(file + " is damaged, or was not written by tune. Name a new file with --out.");
    }

    private void append(JsonObject line) {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(wholeBytes).position(wholeBytes);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
            wholeBytes = channel.position();
        } catch (IOException e) {
            throw EegIntentException.file("write", file, e);
        }
    }
}
