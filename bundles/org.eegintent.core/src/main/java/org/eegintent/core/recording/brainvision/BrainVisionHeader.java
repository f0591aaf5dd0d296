// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.brainvision;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Limits;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.TextLines;

/** A BrainVision header or marker file: sections of keys and values, which are found in any letter case. */
public final class BrainVisionHeader {
    private static final Pattern FIRST_LINE =
            Pattern.compile("(?i)^.{0,3}Brain ?Vision[^\\r\\n]{0,40} (Header|Marker) File");
    private static final Pattern DATA_ENDING = Pattern.compile("(?i)\\.(eeg|dat|seg|avg)(\\.gz)?$");
    private static final Pattern HEADER_ENDING = Pattern.compile("(?i)\\.[av]hdr(\\.gz)?$");
    private static final Pattern V_AMP_ENDING = Pattern.compile("(?i)\\.a(hdr|mrk)(\\.gz)?$");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
    private static final Pattern ENDING = Pattern.compile("(?i)\\.[a-z]+(\\.gz)?$");

    private final Path file;
    private final Map<String, String> values = new HashMap<>();

    @FunctionalInterface
    interface Entries {
        /** Section and key are in lower case. */
        void accept(String section, String key, String value);
    }

    BrainVisionHeader(Path file, Findings findings) throws IOException {
        this.file = file;
        int[] chars = {0};
        read(file, findings, (section, key, value) -> {
            String name = section + "/" + key;
            chars[0] += name.length() + value.length();
            if (chars[0] > Limits.HEADER_BYTES) {
                throw new FormatException("has a header of more than 1 MB, which is the limit.");
            }
            values.putIfAbsent(name, value);
        });
    }

    /** The header of the set to which the file belongs, or null if it belongs to none. */
    public static @Nullable Path locate(Path file, String start) {
        Matcher first = FIRST_LINE.matcher(start);
        boolean marked = first.find();
        // Other makers' software may put its own name in the first line.
        boolean named = HEADER_ENDING.matcher(file.toString()).find()
                && start.toLowerCase(Locale.ROOT).contains("[common infos]");
        if (marked ? "Header".equalsIgnoreCase(first.group(1)) : named) {
            return file;
        }
        if (!marked && !DATA_ENDING.matcher(String.valueOf(file.getFileName())).find()) {
            return null;
        }
        Path header = headerBeside(file);
        if (header == null
                && (marked || file.toString().toLowerCase(Locale.ROOT).endsWith(".eeg"))) {
            throw new FormatException("needs its BrainVision header, " + stem(file) + ".vhdr, in the same folder.");
        }
        return header;
    }

    /** Passes on the entries above the free text at the end. */
    static void read(Path file, Findings findings, Entries entries) throws IOException {
        try (InputStream in = Input.open(file)) {
            TextLines lines = new TextLines(in);
            String section = "";
            for (String raw = lines.next(); raw != null && !"[comment]".equals(section); raw = lines.next()) {
                String line = raw.strip();
                int equals = line.indexOf('=');
                if (lines.guessed()) {
                    findings.guessCodePage();
                }
                if (line.startsWith("[")) {
                    section = line.toLowerCase(Locale.ROOT);
                } else if (equals > 0 && !line.startsWith(";")) {
                    entries.accept(
                            section,
                            line.substring(0, equals).strip().toLowerCase(Locale.ROOT),
                            unquoted(line.substring(equals + 1).strip()));
                }
            }
        }
    }

    /** Windows drops the quotes around a whole value of an INI file. */
    private static String unquoted(String value) {
        return QUOTED.matcher(value).matches()
                ? value.substring(1, value.length() - 1).strip()
                : value;
    }

    /** The comma-separated fields of a channel or a marker. */
    static List<String> fields(String value) {
        return Arrays.stream(value.split(",", -1))
                .map(field -> field.replace("\\1", ",").strip())
                .toList();
    }

    String text(String section, String key, String fallback) {
        String value = values.getOrDefault(("[" + section + " infos]/" + key).toLowerCase(Locale.ROOT), "");
        return value.isEmpty() ? fallback : value;
    }

    /** One of the choices, of which the first is the default. */
    String choice(String section, String key, String... choices) {
        String value = text(section, key, choices[0]).toUpperCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw new FormatException("has " + key + "=" + FormatException.quote(value) + ". Export it as "
                    + String.join(" or ", choices) + ".");
        }
        return value;
    }

    double number(String section, String key, String fallback, double min, double max) {
        String text = text(section, key, fallback);
        double value = Numbers.parse(text);
        if (!(value >= min && value <= max)) {
            throw new FormatException("has a damaged header: " + key + " is " + FormatException.quote(text) + ", where "
                    + Numbers.plain(min) + " to " + Numbers.plain(max) + " is allowed.");
        }
        return value;
    }

    /**
     * The file that an entry names, or else, since people rename the set, the one named like the header. Only the
     * header's own folder is searched.
     */
    @Nullable Path companion(String key, String usualEnding) {
        String name = text("common", key, "").replace("$b", stem(file));
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        Matcher ending = ENDING.matcher(name);
        Path named = existing(file, name);
        Path alike = existing(file, stem(file) + (ending.find() ? ending.group() : usualEnding));
        // A copied set still names the original's files, which may lie beside it.
        return alike != null && (named == null || headerBeside(named) != null) ? alike : named;
    }

    /** Whether the header is named as V-Amp's own recorder names it. */
    boolean hasVAmpEnding() {
        return V_AMP_ENDING.matcher(String.valueOf(file.getFileName())).find();
    }

    /** The first line still says so after the set has been renamed. */
    boolean isVAmp() throws IOException {
        try (InputStream in = Input.open(file)) {
            return hasVAmpEnding() || String.valueOf(new TextLines(in).next()).contains("V-Amp");
        }
    }

    private static @Nullable Path headerBeside(Path file) {
        Path usual = existing(file, stem(file) + ".vhdr");
        Path vAmp = existing(file, stem(file) + ".ahdr");
        return usual == null
                        || vAmp != null
                                && V_AMP_ENDING
                                        .matcher(String.valueOf(file.getFileName()))
                                        .find()
                ? vAmp
                : usual;
    }

    private static String stem(Path file) {
        return ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    private static @Nullable Path existing(Path beside, String name) {
        try {
            int dot = Math.max(0, name.lastIndexOf('.'));
            String capitals = name.substring(0, dot) + name.substring(dot).toUpperCase(Locale.ROOT);
            for (String candidate : List.of(name, name + ".gz", capitals)) {
                if (!name.isEmpty() && Files.isRegularFile(beside.resolveSibling(candidate))) {
                    return beside.resolveSibling(candidate);
                }
            }
            return null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
