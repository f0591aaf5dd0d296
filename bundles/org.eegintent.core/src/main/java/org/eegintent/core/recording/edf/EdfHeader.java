// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.edf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eegintent.core.Limits;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.TextLines;

/**
 * The header of an EDF or BDF file (Kemp et al., 1992; Kemp and Olivan, 2003).
 *
 * @param bytesPerValue 2 for EDF, 3 for BDF
 * @param recording the free-text field that describes the recording
 * @param variant the reserved field, such as EDF+C
 * @param records how many data records the file claims to hold; negative or NaN if it does not say
 */
public record EdfHeader(
        int bytesPerValue,
        String recording,
        String variant,
        double records,
        double recordSeconds,
        List<Signal> signals) {
    public static final int PART_BYTES = 256;
    public static final int RECORDS_AT = 236;
    public static final String BDF_SIGNATURE = "\u00ffBIOSEMI";

    private static final int MAX_RECORD_BYTES = 32 << 20;
    private static final int[] SIGNAL_FIELD_BYTES = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
    private static final Charset TEXT = StandardCharsets.ISO_8859_1;

    /** One signal. Limits that are not numbers are NaN, and matter only if the signal is used. */
    public record Signal(
            String label,
            String unit,
            double physicalMin,
            double physicalMax,
            double digitalMin,
            double digitalMax,
            int samples) {
        boolean isAnnotations() {
            return "EDF Annotations".equalsIgnoreCase(label) || "BDF Annotations".equalsIgnoreCase(label);
        }

        /** Physical units in one digital step. */
        public double gain() {
            return (physicalMax - physicalMin) / (digitalMax - digitalMin);
        }

        double physical(int digital) {
            return physicalMin + (digital - digitalMin) * gain();
        }
    }

    public static boolean recognises(byte[] head) {
        return Input.startsWith(head, BDF_SIGNATURE)
                || Input.startsWith(head, "0       ")
                        && !new String(head, 0, Math.min(head.length, 168), TEXT).contains("\n")
                || Input.startsWith(head, "0\0\0\0\0\0\0\0")
                || statesItsOwnSize(head);
    }

    /** Some software puts other text where the version belongs, as Emotiv's did with a date. */
    private static boolean statesItsOwnSize(byte[] head) {
        return head.length > PART_BYTES
                && !new String(head, 0, PART_BYTES, TEXT).contains("\n")
                && Numbers.parse(field(head, 184, 8)) == PART_BYTES * (Numbers.parse(field(head, 252, 4)) + 1);
    }

    public static EdfHeader read(InputStream in, Findings findings) throws IOException {
        byte[] main = part(in, PART_BYTES);
        int count = whole(field(main, 252, 4), "number of signals", 1, Limits.HEADER_BYTES / PART_BYTES - 1);
        byte[] rest = part(in, count * PART_BYTES);
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<String> fields = new ArrayList<>();
            int at = 0;
            for (int width : SIGNAL_FIELD_BYTES) {
                fields.add(field(rest, at + i * width, width));
                at += count * width;
            }
            byte[] label = fields.get(0).getBytes(TEXT);
            byte[] unit = fields.get(2).getBytes(TEXT);
            signals.add(new Signal(
                    TextLines.decode(label, 0, label.length, findings),
                    // A micro sign in Latin-1 is usual here, and casts no doubt on the labels.
                    TextLines.decode(unit, 0, unit.length, new Findings()),
                    Numbers.parse(fields.get(3)),
                    Numbers.parse(fields.get(4)),
                    Numbers.parse(fields.get(5)),
                    Numbers.parse(fields.get(6)),
                    whole(fields.get(8), "number of samples in a record", 0, MAX_RECORD_BYTES)));
        }
        if (Numbers.parse(field(main, 184, 8)) > PART_BYTES * (count + 1)) {
            findings.warn("The header states a greater size than its signals need, so the samples may be read from the"
                    + " wrong place. Export the file again.");
        }
        int bytesPerValue = main[0] == (byte) BDF_SIGNATURE.charAt(0) || "BIOSEMI".equals(field(main, 1, 7)) ? 3 : 2;
        if (signals.stream().mapToLong(Signal::samples).sum() * bytesPerValue > MAX_RECORD_BYTES) {
            throw new FormatException("has data records of more than " + (MAX_RECORD_BYTES >> 20)
                    + " MB, which is the limit. Export it with shorter records.");
        }
        return new EdfHeader(
                bytesPerValue,
                field(main, 88, 80),
                field(main, 192, 44),
                Numbers.parse(field(main, RECORDS_AT, 8)),
                Numbers.parse(field(main, 244, 8)),
                signals);
    }

    /** The header as a file holds it. Nothing in it identifies the person. */
    public byte[] bytes(java.time.LocalDateTime start) {
        StringBuilder text = new StringBuilder(bytesPerValue == 2 ? pad("0", 8) : BDF_SIGNATURE)
                .append(pad("X X X X", 80))
                .append(pad(recording, 80))
                .append(String.format(Locale.ROOT, "%1$td.%1$tm.%1$ty%1$tH.%1$tM.%1$tS", start))
                .append(number(PART_BYTES * (signals.size() + 1)))
                .append(pad(variant, 44))
                .append(number(records))
                .append(number(recordSeconds))
                .append(pad(String.valueOf(signals.size()), 4));
        List<List<String>> rows = signals.stream()
                .map(signal -> List.of(
                        signal.label(),
                        "",
                        signal.unit(),
                        number(signal.physicalMin()),
                        number(signal.physicalMax()),
                        number(signal.digitalMin()),
                        number(signal.digitalMax()),
                        "",
                        number(signal.samples()),
                        ""))
                .toList();
        for (int field = 0; field < SIGNAL_FIELD_BYTES.length; field++) {
            for (List<String> row : rows) {
                text.append(pad(row.get(field), SIGNAL_FIELD_BYTES[field]));
            }
        }
        return text.toString().getBytes(TEXT);
    }

    /** A number's field of eight characters. */
    public static String number(double value) {
        return pad(Numbers.plain(value), 8);
    }

    /** Where a signal starts in a record, in bytes; with the number of signals, the record's size. */
    public int offset(int signal) {
        return bytesPerValue
                * signals.subList(0, signal).stream().mapToInt(Signal::samples).sum();
    }

    /** One value of the signal that starts at the given byte. */
    int digital(byte[] bytes, int signalAt, int index) {
        int at = signalAt + index * bytesPerValue;
        return bytesPerValue == 2
                ? bytes[at] & 0xFF | bytes[at + 1] << 8
                : bytes[at] & 0xFF | (bytes[at + 1] & 0xFF) << 8 | bytes[at + 2] << 16;
    }

    private static String pad(String text, int width) {
        return (text.replaceAll("[^ -~]", "_") + " ".repeat(width)).substring(0, width);
    }

    private static byte[] part(InputStream in, int size) throws IOException {
        byte[] bytes = in.readNBytes(size);
        if (bytes.length < size) {
            throw new FormatException("is cut off inside its header. Copy or export it again.");
        }
        return bytes;
    }

    private static String field(byte[] bytes, int at, int width) {
        return new String(bytes, at, width, TEXT).replace('\0', ' ').strip();
    }

    private static int whole(String text, String what, int min, int max) {
        double value = Numbers.parse(text);
        if (!(value >= min && value <= max && value == Math.rint(value))) {
            throw new FormatException("has a damaged header: the " + what + " is " + FormatException.quote(text)
                    + ", where " + min + " to " + max + " is allowed. Export it again.");
        }
        return (int) value;
    }
}
