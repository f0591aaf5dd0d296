// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.model.ModelFolder;

/** A folder that is deleted, with all that is in it, on closing. */
public record TemporaryFolder(Path path) implements AutoCloseable {
    public static TemporaryFolder create(String prefix) {
        try {
            return new TemporaryFolder(Files.createTempDirectory(prefix));
        } catch (IOException e) {
            throw EegIntentException.file("write in", Path.of(System.getProperty("java.io.tmpdir", "")), e);
        }
    }

    @Override
    public void close() {
        try {
            ModelFolder.delete(path);
        } catch (IOException e) {
            throw EegIntentException.file("delete", path, e);
        }
    }
}
