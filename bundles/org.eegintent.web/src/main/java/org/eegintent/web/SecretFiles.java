// SPDX-License-Identifier: EPL-2.0
package org.eegintent.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Limits;
import org.eegintent.core.store.AtomicFile;
import org.eegintent.core.text.Carer;

/** Keeps the page's secrets across restarts, in files that only their owner can read. */
public final class SecretFiles {
    private SecretFiles() {}

    /** The page's token, which is the file's first line. A missing or blank one is made. */
    public static String token(Path file) {
        String kept = Files.exists(file) ? firstLine(file).strip() : "";
        if (kept.isEmpty()) {
            String token = Access.newToken();
            write(file, token + "\n");
            return token;
        }
        if (kept.length() < Access.MIN_TOKEN_CHARS) {
            throw new EegIntentException(Carer.text("web.short-token-file", file, Access.MIN_TOKEN_CHARS));
        }
        return kept;
    }

    /** Without its line end or a byte-order mark. */
    public static String firstLine(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.LINE_CHARS);
            // Windows tools save "Unicode" as UTF-16 with a byte-order mark.
            boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            return text.replace("\uFEFF", "").lines().findFirst().orElseGet(String::new);
        } catch (IOException e) {
            throw EegIntentException.file(Carer.text("file.read"), file, e);
        }
    }

    /** A crash or a full disk leaves the file either old or new. */
    public static void write(Path file, String text) {
        try {
            AtomicFile.writeSecret(file, text);
        } catch (IOException e) {
            throw EegIntentException.file(Carer.text("file.write"), file, e);
        }
    }
}
