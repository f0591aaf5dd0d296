// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.edf;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.recording.edf.EdfHeader.Signal;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.ChannelLabels.Selection;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Gaps;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.LabelTrack;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.Parser;
import org.eegintent.core.recording.parse.Rates;
import org.eegintent.core.recording.parse.Validity;
import org.eegintent.core.recording.parse.Voltages;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.Electrodes;
import org.eegintent.core.signal.StreamInfo;

/** Reads EDF, EDF+, BDF and BDF+, one data record at a time. */
public final class EdfParser implements Parser {
    /** BioSemi keeps its own status in the bits above these. */
    private static final int TRIGGER_BITS = 0xFFFF;

    private final InputStream in;
    private final Findings findings;
    private final EdfHeader header;
    private final boolean ours;
    private final int[] offsets;
    private final int[] places;
    private final double[] scales;
    private final int perRecord;
    private final StreamInfo info;
    private final Gaps gaps;
    private final Validity validity;
    private final EdfCounter counter;
    private final Map<Integer, LabelTrack> triggers = new LinkedHashMap<>();

    private byte[] record = new byte[0];
    private long records;
    private int length;
    private int position;
    /** The sample at which the current record starts. */
    private long start;
    /** The time of the first sample, counted from the header's start time. */
    private double origin;

    public EdfParser(InputStream in, Hints hints, Findings findings) throws IOException {
        this.in = in;
        this.findings = findings;
        header = EdfHeader.read(in, findings);
        List<Signal> signals = header.signals();
        offsets = IntStream.rangeClosed(0, signals.size()).map(header::offset).toArray();
        EdfConventions conventions = EdfConventions.parse(header.recording());
        ours = conventions != null;
        if (ours) {
            findings.markOurs();
        }
        findings.format((header.bytesPerValue() == 2 ? "EDF" : "BDF")
                + (header.variant().matches("[EB]DF\\+[CD].*")
                        ? header.variant().substring(3, 5)
                        : ""));

        List<String> labels = signals.stream().map(Signal::label).toList();
        Selection selection = ChannelLabels.select(labels, eeg(labels, hints), hints, findings);
        places = selection.places();
        scales = Arrays.stream(places)
                .mapToDouble(
                        i -> Voltages.ofChannel(labels.get(i), signals.get(i).unit(), hints))
                .toArray();
        findings.statedUnits(Arrays.stream(places)
                .mapToDouble(i -> Voltages.ofVoltage(signals.get(i).unit()))
                .toArray());
        perRecord = Arrays.stream(places).map(this::samples).max().orElseThrow();
        if (!(header.recordSeconds() > 0)) {
            throw new FormatException("has a damaged header: the duration of a data record is not a positive number.");
        }
        double rate = perRecord / header.recordSeconds();
        if (conventions != null && Math.abs(conventions.rate() / rate - 1) < 1e-4) {
            rate = conventions.rate();
        } else if (Math.abs(rate - Math.rint(rate)) < 1e-9 * rate) {
            rate = Math.rint(rate);
        }
        info = new StreamInfo(
                selection.names(),
                Rates.choose(rate, Double.NaN, hints, findings),
                conventions == null ? 0 : conventions.fullScale());
        gaps = new Gaps(info, findings);
        counter = new EdfCounter(header, perRecord, in);
        Validity flags = Validity.of(labels);
        validity = !ours && flags.column() >= 0 && samples(flags.column()) == perRecord ? flags : Validity.NONE;
        if (Arrays.stream(places).anyMatch(i -> samples(i) != perRecord)) {
            findings.warn("The channels have different rates; the slower ones are interpolated to "
                    + Numbers.plain(rate) + " Hz.");
        }
        for (int i = 0; i < signals.size() && !ours; i++) {
            if (ChannelLabels.isTrigger(labels.get(i)) && samples(i) > 0) {
                triggers.put(i, new LabelTrack(findings, rate, true));
            }
        }
    }

    private int[] eeg(List<String> labels, Hints hints) {
        IntPredicate voltage = i -> holdsVoltage(header.signals().get(i), hints);
        IntPredicate scaled = i -> isScaled(header.signals().get(i));
        if (ours) {
            return IntStream.range(0, labels.size()).filter(voltage.and(scaled)).toArray();
        }
        int[] all = Arrays.stream(ChannelLabels.eeg(labels, voltage, findings::warn))
                .filter(scaled)
                .toArray();
        // An unknown sensor that runs at another rate than the electrodes is not one of them.
        Set<Integer> electrodeRates = new HashSet<>();
        Arrays.stream(all)
                .filter(i ->
                        Electrodes.isElectrode(labels.get(i)) || labels.get(i).regionMatches(true, 0, "EEG", 0, 3))
                .forEach(i -> electrodeRates.add(samples(i)));
        return Arrays.stream(all)
                .filter(i -> electrodeRates.isEmpty() || electrodeRates.contains(samples(i)))
                .toArray();
    }

    private static boolean holdsVoltage(Signal signal, Hints hints) {
        return !signal.isAnnotations()
                && signal.samples() > 0
                && !Double.isNaN(Voltages.ofChannel(signal.label(), signal.unit(), hints));
    }

    private boolean isScaled(Signal signal) {
        boolean scaled = Double.isFinite(signal.gain()) && signal.gain() != 0;
        if (!scaled) {
            findings.warn("Channel " + FormatException.quote(signal.label())
                    + " is left out: its physical or digital minimum and maximum are equal or are not numbers.");
        }
        return scaled;
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public @Nullable Block next() throws IOException {
        while (position == length) {
            if (!nextRecord()) {
                return null;
            }
        }
        if (gaps.isPending()) {
            return gaps.take();
        }
        double[][] samples = new double[places.length][Math.min(length - position, BLOCK_SAMPLES)];
        for (int channel = 0; channel < places.length; channel++) {
            decode(channel, samples[channel]);
        }
        for (int i = 0; i < samples[0].length && validity.column() >= 0; i++) {
            int index = position + i;
            if (validity.isMadeUp(place -> header.signals().get(place).physical(digital(place, index)))) {
                gaps.discard(samples, i);
            }
        }
        for (int i = 0; i < samples[0].length && !ours; i++) {
            // Filling the loss would move the samples against the annotations, so it is only marked.
            if (counter.skips(record, position + i, info.rate())) {
                for (double[] channel : samples) {
                    channel[i] = Double.NaN;
                }
                findings.warn(
                        "The device's counter skips, so samples are missing; the one after each skip counts as lost signal.");
            }
        }
        position += samples[0].length;
        return new Block(samples);
    }

    private void decode(int channel, double[] into) {
        int place = places[channel];
        Signal signal = header.signals().get(place);
        double gain = signal.gain() * scales[channel];
        double zero = signal.physical(0) * scales[channel];
        if (signal.samples() == perRecord) {
            int lost = ours ? EdfConventions.lost(header.bytesPerValue()) : Integer.MIN_VALUE;
            for (int i = 0; i < into.length; i++) {
                int digital = digital(place, position + i);
                into[i] = digital <= lost ? Double.NaN : zero + gain * digital;
            }
            return;
        }
        for (int i = 0; i < into.length; i++) {
            double at = (double) (position + i) * signal.samples() / perRecord;
            int before = digital(place, (int) at);
            int after = digital(place, Math.min((int) at + 1, signal.samples() - 1));
            into[i] = zero + gain * (before + (after - before) * (at - (int) at));
        }
    }

    private boolean nextRecord() throws IOException {
        start += length;
        position = 0;
        length = 0;
        int size = offsets[offsets.length - 1];
        int got;
        if (records == 0) {
            // Grows with what the file really holds, whatever its header claims.
            record = in.readNBytes(size);
            got = record.length;
        } else {
            got = in.readNBytes(record, 0, size);
        }
        if (got < size) {
            finish(got > 0);
            return false;
        }
        readAnnotations();
        records++;
        length = perRecord;
        while (ours
                && length > 0
                && digital(places[0], Math.min(length, samples(places[0])) - 1)
                        == EdfConventions.padding(header.bytesPerValue())) {
            length--;
        }
        triggers.forEach(this::readTriggers);
        return true;
    }

    private void finish(boolean partial) {
        if (records == 0 && (partial || header.records() > 0)) {
            throw new FormatException("is cut off before the end of its first data record. Copy or export it again.");
        }
        triggers.values().forEach(track -> track.end(start));
        gaps.report();
        String read = Numbers.plain(start / info.rate(), 2) + " s";
        if (header.records() > records) {
            findings.warn("The file is cut off: it holds " + read + " of the "
                    + Numbers.plain(header.records() * header.recordSeconds(), 2) + " s that its header promises.");
        } else if (partial) {
            findings.warn("The file ends in an incomplete record, which is left out; " + read + " were read.");
        } else if (header.records() != records) {
            findings.warn("The header does not give the file's true length; all " + read + " were read.");
        }
    }

    private void readAnnotations() {
        boolean[] timed = {false};
        for (int i = 0; i < header.signals().size(); i++) {
            if (header.signals().get(i).isAnnotations()) {
                EdfAnnotations.decode(record, offsets[i], offsets[i + 1], findings, event -> {
                    if (!timed[0] && event.label().isEmpty()) {
                        keepTime(event.onset());
                    } else if (!(ours && EdfConventions.NO_SIGNAL.equals(event.label()))) {
                        findings.event(event.onset() - origin, event.duration(), event.label());
                    }
                    timed[0] = true;
                });
            }
        }
    }

    private void keepTime(double onset) {
        if (records == 0) {
            origin = onset;
        } else if (header.variant().startsWith("DF+D", 1)) {
            long missing = Math.round((onset - origin) * info.rate() - start);
            if (missing > 0) {
                gaps.add(missing);
                start += missing;
            } else if (missing < -1) {
                findings.warn("Some data records overlap in time, so markers after them may be early.");
            }
        } else if (!ours && Math.abs(onset - origin - records * header.recordSeconds()) > 1) {
            findings.warn("The file calls itself continuous, but the times of its data records jump, so markers after"
                    + " that may be misplaced. Export it as EDF+D.");
        }
    }

    private void readTriggers(int place, LabelTrack track) {
        Signal signal = header.signals().get(place);
        boolean raw = header.bytesPerValue() == 3 && "Status".equalsIgnoreCase(signal.label())
                || !Double.isFinite(signal.gain());
        for (int i = 0; i < signal.samples(); i++) {
            int digital = digital(place, i);
            track.accept(
                    start + (long) i * perRecord / signal.samples(),
                    raw ? digital & TRIGGER_BITS : Math.rint(signal.physical(digital)));
        }
    }

    private int samples(int place) {
        return header.signals().get(place).samples();
    }

    private int digital(int place, int index) {
        return header.digital(record, offsets[place], index);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
