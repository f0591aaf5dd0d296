// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.xdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.ChannelLabels.Selection;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Gaps;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.LabelTrack;
import org.eegintent.core.recording.parse.Marker;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.Parser;
import org.eegintent.core.recording.parse.Rates;
import org.eegintent.core.recording.parse.SampleCounter;
import org.eegintent.core.recording.parse.Validity;
import org.eegintent.core.recording.parse.Voltages;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;

/**
 * Reads the EEG stream of an XDF file, and the markers of all its streams. A marker goes to the sample that was taken
 * at its time, so neither a drifting clock nor jitter in the stamps moves it.
 */
public final class XdfParser implements Parser {
    /** A longer silence is a break, and a shorter one may be a burst. */
    private static final double BREAK_SECONDS = 2;
    /** Bursts alone put the last stamp up to this far from where the rate puts it. */
    private static final double BURST_SECONDS = 0.5;
    /** Stamps are averaged over stretches of this length. */
    private static final double STRETCH_SECONDS = 2;

    private final Findings findings;
    private final XdfIndex index;
    private final XdfStream stream;
    private final int[] places;
    private final double[] scales;
    private final StreamInfo info;
    private final Deque<Marker> markers;
    private final Map<Integer, LabelTrack> triggers = new LinkedHashMap<>();
    private final Gaps gaps;
    private final Validity validity;
    private final SampleCounter counter;
    private final double longestWait;
    private final XdfChunks in;
    private final double[] frame;

    private long chunk = -1;
    private long leftInChunk;
    private double offset = Double.NaN;
    /** Whether the frame holds a sample that has not been handed out. */
    private boolean held;

    private boolean ended;
    /** The number of the next sample, counting lost ones. */
    private long sample;

    private double firstTime = Double.NaN;
    private double lastTime = Double.NaN;
    private double lastCount = Double.NaN;
    /** The sum and the count of the times at which the stretch's stamps put sample 0. */
    private double originSum;

    private int originCount;

    public XdfParser(Path file, Hints hints, Findings findings) throws IOException {
        this.findings = findings;
        findings.format("XDF");
        index = new XdfIndex(file, findings);
        stream = index.choose(hints.stream());
        stream.lastStamp = Double.NaN;
        StreamDescription description = stream.description();
        List<String> labels = IntStream.range(0, stream.channels())
                .mapToObj(i -> description.channel(i, "label"))
                .toList();
        int[] eeg = description.eeg(labels.size(), hints, findings::warn);
        Selection selection = ChannelLabels.select(labels, eeg, hints, findings);
        places = selection.places();
        scales = Arrays.stream(places)
                .mapToDouble(i -> Voltages.ofChannel(labels.get(i), description.channel(i, "unit"), hints)
                        * description.unitsPerCount(i))
                .toArray();
        if (stream.rate() == 0 && hints.rate() == 0) {
            throw new FormatException("does not state the rate of " + FormatException.quote(stream.name())
                    + ". Give it with --rate, as in --rate 250.");
        }
        findings.statedUnits(Arrays.stream(places)
                .mapToDouble(i -> Voltages.ofVoltage(description.channel(i, "unit")))
                .toArray());
        info = new StreamInfo(selection.names(), Rates.choose(stream.rate(), stream.times.rate(), hints, findings));
        counter = stream.counter();
        boolean byStamps = !counter.counts() && info.rate() == stream.rate();
        longestWait = byStamps ? stream.times.longestWait() : BREAK_SECONDS;
        stream.correctRate(info.rate());
        validity = Validity.of(labels);
        for (int i = 0; i < labels.size(); i++) {
            if (ChannelLabels.isTrigger(labels.get(i))) {
                triggers.put(i, new LabelTrack(findings, info.rate(), true));
            }
        }
        markers = new ArrayDeque<>(index.markers(stream));
        gaps = new Gaps(info, findings);
        frame = new double[stream.channels()];
        in = new XdfChunks(Input.open(file));
    }

    public static boolean recognises(byte[] head) {
        return Input.startsWith(head, XdfChunks.SIGNATURE);
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public @Nullable Block next() throws IOException {
        double[][] samples = new double[places.length][BLOCK_SAMPLES];
        int length = 0;
        while (length < BLOCK_SAMPLES && (held || readFrame()) && !gaps.isPending()) {
            for (int channel = 0; channel < places.length; channel++) {
                double value = frame[places[channel]] * scales[channel];
                samples[channel][length] = Double.isFinite(value) ? value : Double.NaN;
            }
            if (validity.isMadeUp(place -> frame[place])) {
                gaps.discard(samples, length);
            }
            held = false;
            length++;
        }
        if (length > 0) {
            return new Block(samples).slice(0, length);
        }
        return gaps.isPending() ? gaps.take() : null;
    }

    private boolean readFrame() throws IOException {
        while (leftInChunk == 0) {
            if (ended || ++chunk == index.chunks()) {
                end();
                return false;
            }
            if (in.next() == XdfChunks.SAMPLES && index.stream((int) in.whole(4)) == stream) {
                leftInChunk = in.length();
                offset = Double.NaN;
            }
        }
        leftInChunk--;
        double stamp = stream.stamp(in);
        for (int i = 0; i < frame.length; i++) {
            frame[i] = stream.value(in);
        }
        if (Double.isNaN(offset)) {
            offset = stream.offset(chunk, stamp);
        }
        keepTime(stamp + offset);
        triggers.forEach((place, track) -> track.accept(sample, frame[place]));
        sample++;
        held = true;
        return true;
    }

    private void keepTime(double time) {
        if (!Double.isFinite(time)) {
            return;
        }
        double silence = time - lastTime - 1 / info.rate();
        double count = counter.counts() ? frame[stream.counterPlace()] : Double.NaN;
        count = stream.isExact(count) ? count : Double.NaN;
        long missing = silence > longestWait ? Math.round(silence * info.rate()) : counted(count, time, silence);
        lastCount = count;
        if (missing > 0 || silence < -BREAK_SECONDS || originCount >= STRETCH_SECONDS * info.rate()) {
            placeMarkers(lastTime);
        }
        if (missing > 0) {
            gaps.add(missing);
            sample += missing;
        }
        firstTime = Double.isNaN(firstTime) ? time : firstTime;
        lastTime = time;
        originSum += time - sample / info.rate();
        originCount++;
    }

    /** Only the stamps can tell of whole turns of the counter, and those that catch up were just late. */
    private long counted(double count, double time, double silence) {
        long lost = counter.lost(lastCount, count, time - lastTime, info.rate());
        return stream.times.catchesUp(silence) ? counter.withoutTurns(lost) : lost;
    }

    private void placeMarkers(double until) {
        while (originCount > 0 && !markers.isEmpty() && markers.getFirst().onset() <= until) {
            Marker marker = markers.removeFirst();
            findings.event(Math.rint((marker.onset() - originSum / originCount) * 1e6) / 1e6, 0, marker.label());
        }
        originSum = 0;
        originCount = 0;
    }

    private void end() {
        if (ended) {
            return;
        }
        ended = true;
        placeMarkers(Double.POSITIVE_INFINITY);
        triggers.values().forEach(track -> track.end(sample));
        gaps.report();
        double measured = (sample - 1) / (lastTime - firstTime);
        double apart = Math.abs(lastTime - firstTime - (sample - 1) / info.rate());
        if (lastTime > firstTime && apart > BURST_SECONDS && Math.abs(measured / info.rate() - 1) > 0.05) {
            findings.warn("The rate is taken as " + Numbers.plain(info.rate()) + " Hz, but the stamps suggest "
                    + Numbers.plain(measured, 1)
                    + " Hz. Samples may have been lost; if the rate is wrong, --rate corrects it.");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
