// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.store.StoredFile;
import org.eegintent.core.text.Carer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the carer's "off" as a file that holds only its version. That the file is there means off, whatever is in it.
 * An empty one is in order: releases without a version wrote that, and a full disk still takes it.
 */
final class CarerSwitch {
    private final Logger logger = LoggerFactory.getLogger(CarerSwitch.class);
    private final Path folder;
    private final Path file;

    CarerSwitch(Path folder) {
        this.folder = folder;
        file = folder.resolve("disarmed");
        fault().ifPresent(logger::warn);
    }

    /** Off too if the folder does not tell whether the file is there. */
    boolean isOn() {
        return !Files.isDirectory(folder) || Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Why the switch is off, if that may not have been the carer's wish. */
    Optional<String> fault() {
        try {
            if (!isOn() && Files.size(file) > 0) {
                new StoredFile(file).read();
            }
            return Optional.empty();
        } catch (IOException | EegIntentException e) {
            return Optional.of(Carer.text("station.switch-unreadable", file));
        }
    }

    /** On removes a newer version's file too: otherwise every restart would silence the person. */
    void save(boolean on) {
        try {
            if (on && !isOn()) {
                Files.delete(file);
            } else if (!on && isOn()) {
                Files.createDirectories(folder);
                Files.createFile(file);
            }
        } catch (IOException e) {
            throw new EegIntentException(
                    Carer.text(on ? "station.on-not-kept" : "station.off-not-kept", file, EegIntentException.reason(e)),
                    e);
        }
        if (!on) {
            writeVersion();
        }
    }

    private void writeVersion() {
        try {
            new StoredFile(file).write(Map.of());
        } catch (EegIntentException e) {
            logger.debug("The switch is kept as off by the file as it is. {}", e.getMessage());
        }
    }
}
