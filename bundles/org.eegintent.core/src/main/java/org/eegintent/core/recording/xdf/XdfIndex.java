// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.xdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Limits;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.Marker;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.signal.Electrodes;

/** The first pass over an XDF file: its streams, their clock offsets, and all markers on the recorder's clock. */
final class XdfIndex {
    private static final int MAX_STREAMS = 128;
    private static final int MAX_OFFSETS = 500_000;

    /** Markers that all lie further than this from the signal are on another clock. */
    private static final double STRAY_SECONDS = 10;

    /** How well the order of chunks must agree with the markers' own stamps to place them. */
    private static final double AGREEMENT_SECONDS = 2;

    /** A marker may reach the recorder this much before or after the samples of its time. */
    private static final double LAG_SECONDS = 4;

    private static final String CUT_OFF = "The file is cut off or damaged; what comes before that place was read.";

    private final Map<Integer, XdfStream> streams = new LinkedHashMap<>();
    private final List<Stamped> markers = new ArrayList<>();
    private final Findings findings;
    private long chunks;
    private long headerBytes;
    private long offsets;

    private record Stamped(XdfStream stream, long chunk, double stamp, String label) {
        double onset() {
            return stamp + stream.offset(chunk, stamp);
        }
    }

    XdfIndex(Path file, Findings findings) throws IOException {
        this.findings = findings;
        try (XdfChunks in = new XdfChunks(Input.open(file))) {
            for (int tag = in.next(); tag >= 0; tag = in.next()) {
                read(in, tag);
                chunks++;
            }
        } catch (FormatException e) {
            if (streams.values().stream().noneMatch(stream -> stream.isSignal() && stream.samples > 0)) {
                throw e;
            }
            findings.warn(CUT_OFF);
        }
    }

    /** How many chunks are whole. */
    long chunks() {
        return chunks;
    }

    @Nullable XdfStream stream(int id) {
        return streams.get(id);
    }

    /** In order, with onsets on the signal's clock. */
    List<Marker> markers(XdfStream signal) {
        DoubleSummaryStatistics span = signal.times.spans().stream()
                .flatMapToDouble(one -> DoubleStream.of(one.first(), one.last())
                        .map(stamp -> stamp + signal.offset(one.chunk(), stamp)))
                .summaryStatistics();
        List<Marker> placed = new ArrayList<>();
        for (XdfStream stream : streams.values()) {
            List<Stamped> own = markers.stream()
                    .filter(one -> one.stream() == stream && Double.isFinite(one.onset()))
                    .toList();
            if (!own.isEmpty()) {
                placed.addAll(place(own, signal, span));
            }
        }
        placed.sort(Comparator.comparingDouble(Marker::onset));
        return placed;
    }

    /** The markers of one stream. The span is that of the signal's times. */
    private List<Marker> place(List<Stamped> own, XdfStream signal, DoubleSummaryStatistics span) {
        String name = FormatException.quote(own.get(0).stream().name());
        double byOrder = shift(own, signal);
        boolean disagrees = Math.abs(byOrder) > LAG_SECONDS;
        // A signal that arrives some seconds late looks just like markers whose clock is that far ahead.
        boolean mayLag = byOrder < 0 && byOrder >= -STRAY_SECONDS;
        boolean stray = own.stream().allMatch(one -> distance(one.onset(), span) > STRAY_SECONDS)
                || disagrees
                        && !mayLag
                        && own.stream()
                                // One written before or after the signal may rightly lie outside it.
                                .filter(one -> signal.times.before(one.chunk()) != null)
                                .anyMatch(one -> distance(one.onset(), span) > AGREEMENT_SECONDS);
        if (stray) {
            findings.warn("The markers of " + name + " are stamped by another clock than the EEG, "
                    + (Double.isNaN(byOrder)
                            ? "and are left out."
                            : "so they are placed by their order in the file, and may be a second off.")
                    + " Make both senders use LSL's own clock.");
        } else if (disagrees) {
            // A sender may rightly stamp a marker with an earlier or a later time.
            findings.warn(
                    "The stamps of " + name + " differ by " + Numbers.plain(Math.abs(byOrder), 0)
                            + " s from the markers' order in the file, and are used. Check that both senders use LSL's own clock.");
        }
        double shift = stray ? byOrder : 0;
        List<Marker> placed = new ArrayList<>();
        for (Stamped one : Double.isNaN(shift) ? List.<Stamped>of() : own) {
            if (distance(one.onset() + shift, span) > STRAY_SECONDS && signal.times.before(one.chunk()) != null) {
                findings.warn(
                        "Some markers of " + name + " are stamped by another clock than the EEG, and are left out.");
            } else {
                placed.add(new Marker(one.onset() + shift, 0, one.label()));
            }
        }
        return placed;
    }

    /** Negative within the span. */
    private static double distance(double time, DoubleSummaryStatistics span) {
        return span.getCount() == 0 ? 0 : Math.max(span.getMin() - time, time - span.getMax());
    }

    /** A recorder writes what arrives as it arrives, so the chunks around a marker tell its time. NaN if they do not. */
    private static double shift(List<Stamped> markers, XdfStream signal) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (Stamped marker : markers) {
            XdfTimes.Span near = signal.times.before(marker.chunk());
            if (near != null && near.last() - near.first() <= AGREEMENT_SECONDS) {
                found.add(near.middle() + signal.offset(near.chunk(), near.middle()) - marker.onset());
            }
        }
        double[] shifts = found.build().sorted().toArray();
        int count = shifts.length;
        return count > 0 && shifts[count * 3 / 4] - shifts[count / 4] <= AGREEMENT_SECONDS
                ? shifts[count / 2]
                : Double.NaN;
    }

    /** The stream of that name or, without one, the EEG stream that has the most electrodes, channels and samples. */
    XdfStream choose(String name) {
        List<XdfStream> signals = streams.values().stream()
                .filter(stream -> stream.isSignal() && (stream.samples > 0 || stream.misfit >= 0))
                .toList();
        List<XdfStream> fitting = signals.stream()
                .filter(stream -> name.isEmpty() ? stream.description().isEeg() : name.equalsIgnoreCase(stream.name()))
                .toList();
        if (fitting.isEmpty() && name.isEmpty()) {
            fitting = signals.stream()
                    .filter(stream -> stream.rate() >= 100 && electrodes(stream) > 0)
                    .toList();
        }
        if (fitting.isEmpty()) {
            throw new FormatException(
                    signals.isEmpty()
                            ? "holds no samples of any signal."
                            : "has no " + (name.isEmpty() ? "EEG stream" : "stream " + FormatException.quote(name))
                                    + ". Choose one of " + names(signals) + " with --xdf-stream.");
        }
        XdfStream chosen = Collections.max(
                fitting,
                Comparator.comparingLong(XdfIndex::electrodes)
                        .thenComparingInt(XdfStream::channels)
                        .thenComparingLong(stream -> stream.samples));
        if (fitting.size() > 1) {
            findings.warn("Of the streams " + names(fitting) + ", " + FormatException.quote(chosen.name())
                    + " was read; --xdf-stream chooses another.");
        }
        if (chosen.misfit >= 0) {
            endAtMisfit(chosen);
        }
        return chosen;
    }

    private void endAtMisfit(XdfStream chosen) {
        if (chosen.samples == 0) {
            throw new FormatException("has samples that do not fit the description of "
                    + FormatException.quote(chosen.name()) + ". Copy or record it again.");
        }
        chunks = chosen.misfit;
        markers.removeIf(marker -> marker.chunk() > chosen.misfit);
        findings.warn(CUT_OFF);
    }

    private void read(XdfChunks in, int tag) throws IOException {
        if (tag < XdfChunks.STREAM_HEADER || tag > XdfChunks.CLOCK_OFFSET) {
            in.finish();
            return;
        }
        int id = (int) in.whole(4);
        XdfStream stream = streams.get(id);
        if (stream == null) {
            if (tag == XdfChunks.STREAM_HEADER) {
                headerBytes += Math.min(in.remaining(), Integer.MAX_VALUE);
                if (headerBytes > Limits.HEADER_BYTES || streams.size() == MAX_STREAMS) {
                    throw new FormatException(
                            "has more than " + MAX_STREAMS + " streams, or more than 1 MB of headers.");
                }
                streams.put(id, new XdfStream(in.text(in.remaining(), Limits.HEADER_BYTES)));
            }
        } else if (tag == XdfChunks.CLOCK_OFFSET && offsets++ < MAX_OFFSETS) {
            stream.addOffset(chunks, in.real(Double.BYTES), in.real(Double.BYTES));
        } else if (tag == XdfChunks.SAMPLES && stream.misfit < 0) {
            long count = in.length();
            if (stream.isSignal() && !stream.isMarkers()) {
                stream.survey(in, chunks, count);
            }
            for (long i = 0; i < count && stream.isMarkers(); i++) {
                Stamped marker = new Stamped(stream, chunks, stream.stamp(in), stream.label(in));
                // One more than the limit lets the findings say that there were too many.
                if (markers.size() <= Findings.MAX_EVENTS && !marker.label().isBlank()) {
                    markers.add(marker);
                }
            }
            in.finish();
            stream.samples += stream.misfit < 0 ? count : 0;
        }
        in.finish();
    }

    private static long electrodes(XdfStream stream) {
        return IntStream.range(0, stream.channels())
                .filter(i -> Electrodes.isElectrode(stream.description().channel(i, "label")))
                .count();
    }

    private static String names(List<XdfStream> streams) {
        return FormatException.list(streams.stream().map(XdfStream::name).toList());
    }
}
