// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * Replaces a small file so that a crash, a power cut or a full disk leaves it either old or new. The text goes to a
 * draft beside the file, reaches the disk, and only then takes the file's name. Missing folders are made.
 */
public final class AtomicFile {
    private static final String DRAFT = ".new";
    /** A younger draft may be another writer's. */
    private static final long ABANDONED_MILLIS = TimeUnit.MINUTES.toMillis(10);

    private AtomicFile() {}

    public static void write(Path file, String text) throws IOException {
        replace(file, text, false, true);
    }

    /** Does not wait for the disk, which can take a second on a memory card. A power cut may then lose the file. */
    public static void writeUnflushed(Path file, String text) throws IOException {
        replace(file, text, false, false);
    }

    /** Only the owner can read it, from its first byte. Without POSIX permissions it has those of its folder. */
    public static void writeSecret(Path file, String text) throws IOException {
        replace(file, text, true, true);
    }

    private static void replace(Path file, String text, boolean secret, boolean flushed) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        String prefix = "." + file.getFileName() + ".";
        Files.createDirectories(folder);
        deleteAbandonedDrafts(folder, prefix);
        Path draft = folder.resolve(prefix + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) + DRAFT);
        if (secret && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(draft);
        }
        try {
            // Not a channel, which an interrupt would close.
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
                if (flushed) {
                    out.getFD().sync();
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
    }

    /** Those that a crash left. */
    private static void deleteAbandonedDrafts(Path folder, String prefix) {
        Pattern draft = Pattern.compile(Pattern.quote(prefix) + "\\d+" + Pattern.quote(DRAFT));
        File[] drafts =
                folder.toFile().listFiles((in, name) -> draft.matcher(name).matches());
        for (File each : drafts == null ? new File[0] : drafts) {
            if (System.currentTimeMillis() - each.lastModified() > ABANDONED_MILLIS) {
                discard(each.toPath());
            }
        }
    }

    /** A failure here must not hide the one before it, nor stop a write. */
    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            LoggerFactory.getLogger(AtomicFile.class).debug("Cannot delete {}: {}", draft, e.getMessage());
        }
    }
}
