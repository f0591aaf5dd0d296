// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Limits;
import org.eegintent.core.store.AtomicFile;
import org.eegintent.core.store.JsonFields;
import org.eegintent.core.store.JsonText;
import org.eegintent.core.text.Carer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps owed messages across a stop or a crash. The file exists only while something is owed. */
final class OwedFile {
    private static final int VERSION = 1;
    private static final long HANDOVER_MILLIS = 15_000;
    private static final long POLL_MILLIS = 50;

    private final Logger logger = LoggerFactory.getLogger(OwedFile.class);
    private final Path file;
    private @Nullable FileChannel lock;
    private boolean abandoned;
    private volatile String complaint = "";

    OwedFile(Path file) {
        this.file = file.toAbsolutePath();
    }

    /**
     * Waits for a connection that is still closing to let go of the file, and returns what that left unsent. A
     * connection that is itself closed meanwhile leaves the file alone, as its successor may have it by then.
     */
    List<Message> open(BooleanSupplier closing) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            FileChannel channel =
                    FileChannel.open(sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel;
            for (long waited = 0; waited < HANDOVER_MILLIS && !tryLock(channel); waited += POLL_MILLIS) {
                if (closing.getAsBoolean()) {
                    abandoned = true;
                    return List.of();
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
            return Files.exists(file) ? read() : List.of();
        } catch (IOException e) {
            complain(e);
            return List.of();
        }
    }

    void write(List<Message> owed) {
        if (abandoned) {
            return;
        }
        JsonArray messages = new JsonArray();
        for (Message message : owed) {
            JsonObject entry = new JsonObject();
            entry.addProperty("topic", message.topic());
            entry.addProperty("payload", message.payload());
            messages.add(entry);
        }
        JsonObject content = new JsonObject();
        content.addProperty("version", VERSION);
        content.add("owed", messages);
        try {
            if (owed.isEmpty()) {
                Files.deleteIfExists(file);
            } else {
                // A command waits for this, and would be dropped as late.
                AtomicFile.writeUnflushed(file, content + "\n");
            }
            complaint = "";
        } catch (IOException e) {
            complain(e);
        }
    }

    /** Empty while the file works. */
    String complaint() {
        return complaint;
    }

    void close() {
        FileChannel channel = lock;
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            logger.debug("Cannot release {}: {}", file, e.getMessage());
        }
    }

    private List<Message> read() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            JsonFields content =
                    new JsonFields(JsonText.strict(Limits.PACKET_BYTES).object(in));
            if (content.integer("version") == VERSION) {
                return content.objects("owed").stream()
                        .map(entry -> Message.checked(entry.text("topic"), entry.text("payload"), false))
                        .toList();
            }
        } catch (RuntimeException e) {
            logger.debug("Cannot parse {}: {}", file, e.getMessage());
        }
        Path aside = Files.move(file, sibling(".unreadable"), StandardCopyOption.REPLACE_EXISTING);
        complaint = Carer.text("appliance.owed-damaged", aside);
        return List.of();
    }

    private void complain(IOException failure) {
        complaint = Carer.text(
                "appliance.owed-not-kept",
                EegIntentException.file(Carer.text("file.keep-auto-offs"), file, failure)
                        .getMessage());
    }

    private Path sibling(String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
