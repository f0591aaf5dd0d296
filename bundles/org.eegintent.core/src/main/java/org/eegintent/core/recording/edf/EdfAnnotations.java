// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.edf;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.core.Limits;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Marker;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.TextLines;

/** The time-stamped annotation lists of EDF+: onset, 21, duration, then texts that each end in 20, then 0. */
public final class EdfAnnotations {
    private static final String BEFORE_DURATION = "\u0015";
    private static final String AFTER_TEXT = "\u0014";
    private static final int DECIMALS = 7;

    /** A list that keeps time, and runs into the next list because its closing 0 was left out. */
    private static final Pattern UNENDED =
            Pattern.compile("[-+][\\d.]++\\x14\\x14(?=[-+][\\d.]++(\\x15[\\d.]++)?\\x14[^\\x14])");

    private EdfAnnotations() {}

    /** Passes on each annotation of one signal in one record. The list that keeps time has an empty label. */
    public static void decode(byte[] record, int from, int to, Findings findings, Consumer<Marker> events) {
        int start = from;
        for (int i = from; i <= to; i++) {
            if (i == to || record[i] == 0) {
                if (i > start) {
                    decode(TextLines.decode(record, start, Math.min(i - start, Limits.LINE_CHARS), findings), events);
                }
                start = i + 1;
            }
        }
    }

    public static byte[] encode(Marker event) {
        String onset = (event.onset() < 0 ? "-" : "+") + Numbers.plain(Math.abs(event.onset()), DECIMALS);
        String duration = event.duration() > 0 ? BEFORE_DURATION + Numbers.plain(event.duration(), DECIMALS) : "";
        return (onset + duration + AFTER_TEXT + FormatException.printable(event.label()) + AFTER_TEXT + "\0")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static void decode(String list, Consumer<Marker> events) {
        Matcher unended = UNENDED.matcher(list);
        if (unended.lookingAt()) {
            decodeList(unended.group(), events);
            decodeList(list.substring(unended.end()), events);
        } else {
            decodeList(list, events);
        }
    }

    private static void decodeList(String list, Consumer<Marker> events) {
        String[] parts = list.split(AFTER_TEXT, -1);
        String[] times = parts[0].split(BEFORE_DURATION, -1);
        double onset = Numbers.parse(times[0]);
        double duration = times.length > 1 ? Numbers.parse(times[1]) : 0;
        for (int i = 1; i < parts.length - 1 && !Double.isNaN(onset); i++) {
            events.accept(new Marker(onset, duration > 0 ? duration : 0, parts[i]));
        }
    }
}
