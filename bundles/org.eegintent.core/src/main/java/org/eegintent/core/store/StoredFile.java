// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import com.google.gson.JsonObject;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.text.Carer;

/** A small, versioned JSON file that a crash or a full disk leaves either old or new. */
public final class StoredFile {
    private static final int VERSION = 1;
    private static final JsonText READER = JsonText.strict(1 << 16);

    private final Path file;

    public StoredFile(Path file) {
        this.file = file;
    }

    /** The fields as text; none if there is no file. */
    public Map<String, String> read() {
        if (!Files.exists(file)) {
            return Map.of();
        }
        Map<String, String> fields = parse();
        refuseNewer(fields);
        if (!String.valueOf(VERSION).equals(fields.get("version"))) {
            throw new EegIntentException(Carer.text("file.damaged", file));
        }
        return fields;
    }

    /** Refuses a file from a newer version. */
    public void checkWritable() {
        if (Files.exists(file)) {
            refuseNewer(parse());
        }
    }

    /** Replaces a damaged file too, but never one from a newer version. */
    public void write(Map<String, String> fields) {
        checkWritable();
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        new TreeMap<>(fields).forEach(json::addProperty);
        try {
            AtomicFile.write(file, json + "\n");
        } catch (IOException e) {
            throw EegIntentException.file(Carer.text("file.write"), file, e);
        }
    }

    private void refuseNewer(Map<String, String> fields) {
        String version = fields.getOrDefault("version", "");
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > VERSION) {
            throw new EegIntentException(Carer.text("file.newer", file));
        }
    }

    /** The plain fields; none if the file is not a JSON object. */
    private Map<String, String> parse() {
        try (InputStream in = new FileInputStream(file.toFile())) {
            JsonObject json = READER.object(in);
            Map<String, String> fields = new HashMap<>();
            json.entrySet().stream()
                    .filter(field -> field.getValue().isJsonPrimitive())
                    .forEach(
                            field -> fields.put(field.getKey(), field.getValue().getAsString()));
            return fields;
        } catch (JsonFault e) {
            return Map.of();
        } catch (IOException e) {
            throw EegIntentException.file(Carer.text("file.read"), file, e);
        }
    }
}
