// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.xdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.LabelTrack;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.SampleCounter;

/** One stream of an XDF file: its header, and how its clock differs from the recorder's. */
final class XdfStream {
    private static final Map<String, Integer> VALUE_BYTES =
            Map.of("int8", 1, "int16", 2, "int32", 4, "int64", 8, "float32", 4, "double64", 8, "string", 0);
    private static final int NEARBY_OFFSETS = 3;

    /** From here on, a float32 cannot hold every whole number. */
    private static final double FLOAT_COUNTS = 1 << 24;

    private final StreamDescription description;
    private final List<Offset> offsets = new ArrayList<>();
    private final int channels;
    private double rate;
    private final int valueBytes;
    private final boolean real;
    private final int counterPlace;
    private final List<Double> counts = new ArrayList<>();

    final XdfTimes times = new XdfTimes();

    /** How many samples the file holds of this stream, before any misfit. */
    long samples;
    /** The first chunk whose samples do not fit the description, or -1. */
    long misfit = -1;
    /** The stamp of the sample last read, from which a missing one follows. */
    double lastStamp = Double.NaN;

    private String lastCode = "";
    private double lastCodeStamp;

    private record Offset(long chunk, double time, double value) {}

    /** A header that is no XML leaves a stream that cannot be read, and does the others no harm. */
    XdfStream(String xml) {
        description = describe(xml);
        double count = Numbers.parse(field("channel_count"));
        valueBytes = VALUE_BYTES.getOrDefault(field("channel_format"), -1);
        real = field("channel_format").matches("float32|double64");
        channels = count >= 1 && count <= StreamDescription.MAX_CHANNELS && valueBytes >= 0 ? (int) count : 0;
        double nominal = Numbers.parse(field("nominal_srate"));
        rate = nominal > 0 ? nominal : 0;
        counterPlace = IntStream.range(0, channels)
                .filter(i -> ChannelLabels.isCounter(description.channel(i, "label")))
                .findFirst()
                .orElse(-1);
    }

    String name() {
        return field("name");
    }

    String type() {
        return field("type");
    }

    /** 0 if the stream cannot be read. */
    int channels() {
        return channels;
    }

    /** 0 for an irregular stream. */
    double rate() {
        return rate;
    }

    StreamDescription description() {
        return description;
    }

    boolean isSignal() {
        return channels > 0 && valueBytes > 0;
    }

    boolean isMarkers() {
        String type = type().toLowerCase(Locale.ROOT);
        boolean codes =
                rate == 0 ? type.matches(".*(marker|event|trigger|stim).*") : channels == 1 && type.matches("markers?");
        return channels > 0 && (valueBytes == 0 || codes);
    }

    double stamp(XdfChunks chunks) throws IOException {
        lastStamp = chunks.stamp(lastStamp + (rate > 0 ? 1 / rate : 0));
        return lastStamp;
    }

    /** From now on, missing stamps follow at this rate. */
    void correctRate(double rate) {
        this.rate = rate;
    }

    /** Passes over a chunk of a signal, and notes its stamps, or that it does not fit. */
    void survey(XdfChunks chunks, long chunk, long count) throws IOException {
        try {
            double first = pass(chunks, count);
            if (chunks.remaining() == 0) {
                times.addChunk(chunk, first, lastStamp);
                return;
            }
        } catch (FormatException e) {
            if (chunks.isCutOff()) {
                throw e;
            }
        }
        misfit = chunk;
    }

    /** Returns the stamp of the first sample. */
    private double pass(XdfChunks chunks, long count) throws IOException {
        double first = Double.NaN;
        for (long i = 0; i < count; i++) {
            double own = chunks.stamp(Double.NaN);
            times.addSample(own, rate);
            lastStamp = Double.isNaN(own) ? lastStamp + (rate > 0 ? 1 / rate : 0) : own;
            first = i == 0 ? lastStamp : first;
            long read = 0;
            if (counterPlace >= 0 && samples + i < SampleCounter.SURVEYED_SAMPLES) {
                chunks.skip((long) counterPlace * valueBytes);
                counts.add(value(chunks));
                read = counterPlace + 1L;
            }
            chunks.skip((channels - read) * valueBytes);
        }
        return first;
    }

    /** The channel in which the device numbers its samples, or -1. */
    int counterPlace() {
        return counterPlace;
    }

    /** How that channel counts, by the samples surveyed. */
    SampleCounter counter() {
        return SampleCounter.learn(counts.stream()
                .mapToDouble(Double::doubleValue)
                .filter(this::isExact)
                .toArray());
    }

    /** Whether the stream's format tells this count from the next. */
    boolean isExact(double count) {
        return !(real && valueBytes == Float.BYTES && count >= FLOAT_COUNTS);
    }

    double value(XdfChunks chunks) throws IOException {
        return real ? chunks.real(valueBytes) : chunks.whole(valueBytes);
    }

    /** A sample of a marker stream, whose first channel is the label; empty if it is no marker. */
    String label(XdfChunks chunks) throws IOException {
        String label = "";
        for (int i = 0; i < channels; i++) {
            String text = valueBytes == 0
                    ? chunks.text(chunks.length(), i == 0 ? Findings.MAX_LABEL_CHARS : 0)
                    : LabelTrack.text(value(chunks));
            label = i == 0 ? text : label;
        }
        if (valueBytes == 0 || rate == 0) {
            return label;
        }
        // Codes at a regular rate rest at 0, and are held for several samples.
        boolean held = label.equals(lastCode) && lastStamp - lastCodeStamp < 1.5 / rate;
        lastCode = label;
        lastCodeStamp = lastStamp;
        return held || "0".equals(label) ? "" : label;
    }

    void addOffset(long chunk, double time, double value) {
        if (Double.isFinite(time + value)) {
            offsets.add(new Offset(chunk, time, value));
        }
    }

    /**
     * What to add to a stamp to get the recorder's time: the median of the measurements near it in the file. Those from
     * the other side of a reset of the sender's clock are left out.
     */
    double offset(long chunk, double stamp) {
        Offset probe = new Offset(chunk, 0, 0);
        int found = Collections.binarySearch(offsets, probe, Comparator.comparingLong(Offset::chunk));
        int after = found < 0 ? -found - 1 : found;
        List<Offset> near =
                offsets.subList(Math.max(0, after - NEARBY_OFFSETS), Math.min(offsets.size(), after + NEARBY_OFFSETS));
        if (near.isEmpty()) {
            return 0;
        }
        double closest = Collections.min(near, Comparator.comparingDouble(one -> Math.abs(one.time() - stamp)))
                .value();
        double[] values = near.stream()
                .mapToDouble(Offset::value)
                .filter(value -> Math.abs(value - closest) < 1)
                .sorted()
                .toArray();
        return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }

    private String field(String name) {
        return description.field(name);
    }

    private static StreamDescription describe(String xml) {
        try {
            return StreamDescription.parse(xml);
        } catch (IOException e) {
            return StreamDescription.EMPTY;
        }
    }
}
