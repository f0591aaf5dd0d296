// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.brainvision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Limits;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.ChannelLabels.Selection;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.Parser;
import org.eegintent.core.recording.parse.Rates;
import org.eegintent.core.recording.parse.Voltages;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;

/** Reads a BrainVision set: a header, a file of samples and a file of markers. */
public final class BrainVisionParser implements Parser {
    private static final int MAX_LABEL_CHARS = 64;

    private final Findings findings;

    /** Values in one sample. */
    private final int channels;

    private final int[] places;
    private final double[] scales;
    private final long promised;
    private final boolean vectorized;
    private final StreamInfo info;
    private final BrainVisionValues values;

    private volatile @Nullable Spool spool;
    private long length = Long.MAX_VALUE;
    private long position;

    public BrainVisionParser(Path file, Hints hints, Findings findings) throws IOException {
        this.findings = findings;
        findings.format("BrainVision");
        BrainVisionHeader header = new BrainVisionHeader(file, findings);
        header.choice("common", "DataType", "TIMEDOMAIN");
        int listed = (int) header.number("common", "NumberOfChannels", "", 1, 2 * Limits.CHANNELS);
        promised = (long) header.number("common", "DataPoints", "0", 0, Integer.MAX_VALUE);
        vectorized = "VECTORIZED".equals(header.choice("common", "DataOrientation", "MULTIPLEXED", "VECTORIZED"));
        List<String> labels = new ArrayList<>();
        double[] microvolts = new double[listed];
        double[] stated = new double[listed];
        for (int i = 0; i < listed; i++) {
            List<String> fields = BrainVisionHeader.fields(header.text("channel", "Ch" + (i + 1), ""));
            if (fields.size() == 1 && fields.get(0).isEmpty()) {
                throw new FormatException("is cut off or damaged: it does not describe channel " + (i + 1) + ".");
            }
            String resolution = Cells.at(fields, 2);
            String unit = Cells.at(fields, 3);
            if (!resolution.isEmpty()
                    && !(Math.abs(Numbers.parse(resolution)) > 0)
                    && ChannelLabels.isOnHead(fields.get(0))) {
                findings.warn("The resolution of " + FormatException.quote(fields.get(0)) + " is "
                        + FormatException.quote(resolution) + ", so the channel holds no signal.");
            }
            labels.add(fields.get(0).substring(0, Math.min(fields.get(0).length(), MAX_LABEL_CHARS)));
            stated[i] = Voltages.ofVoltage(unit.isEmpty() ? "uV" : unit);
            microvolts[i] = (resolution.isEmpty() ? 1 : Numbers.parse(resolution))
                    * Voltages.ofChannel(labels.get(i), unit.isEmpty() ? "uV" : unit, hints);
        }
        int[] eeg = ChannelLabels.eeg(labels, i -> Double.isFinite(microvolts[i]), findings::warn);
        Selection selection = ChannelLabels.select(labels, eeg, hints, findings);
        places = selection.places();
        scales = Arrays.stream(places).mapToDouble(i -> microvolts[i]).toArray();
        findings.statedUnits(Arrays.stream(places).mapToDouble(i -> stated[i]).toArray());
        // The interval is in microseconds, and rounded, so 3333.333 stands for 300 Hz.
        double rate = 1e6 / header.number("common", "SamplingInterval", "", 1, 1e9);
        rate = Math.abs(Math.rint(rate) / rate - 1) < 1e-5 ? Math.rint(rate) : rate;
        info = new StreamInfo(selection.names(), Rates.choose(rate, Double.NaN, hints, findings));

        Path data = header.companion("DataFile", ".eeg");
        if (data == null) {
            throw new FormatException("needs its data file, "
                    + FormatException.quote(header.text("common", "DataFile", ".eeg")) + ", in the same folder.");
        }
        boolean spare = vectorized || !header.isVAmp() ? header.hasVAmpEnding() : SpareValue.isIn(data, header, listed);
        channels = spare ? listed + 1 : listed;
        Path markers = header.companion("MarkerFile", header.hasVAmpEnding() ? ".amrk" : ".vmrk");
        if (markers != null && Files.size(markers) == 0) {
            findings.warn("The marker file is empty, so there are no markers.");
        } else if (markers != null) {
            BrainVisionHeader.read(markers, findings, this::marker);
        } else if (!header.text("common", "MarkerFile", "").isEmpty()) {
            findings.warn("The marker file is not in the header's folder, so there are no markers.");
        }
        values = Input.handOver(data, in -> new BrainVisionValues(header, in));
    }

    /** Type, description, position from 1, and length in samples. */
    private void marker(String section, String key, String value) {
        if (!"[marker infos]".equals(section)) {
            return;
        }
        List<String> fields = BrainVisionHeader.fields(value);
        String type = fields.get(0);
        double onset = (Numbers.parse(Cells.at(fields, 2)) - 1) / info.rate();
        double samples = Numbers.parse(Cells.at(fields, 3));
        String label =
                "Bad Interval".equalsIgnoreCase(type) || Cells.at(fields, 1).isEmpty() ? type : fields.get(1);
        if (Double.isNaN(onset)) {
            findings.warn("The marker file has entries without a position, which are left out.");
        } else if (!"New Segment".equalsIgnoreCase(type)) {
            findings.event(onset, samples > 1 ? samples / info.rate() : 0, label);
        } else if (onset > 0) {
            findings.event(onset, 0, type);
            findings.warn("The recording has several segments; they are read as one unbroken signal.");
        }
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public @Nullable Block next() throws IOException {
        Block block = vectorized ? nextByChannel() : nextBySample();
        for (int channel = 0; channel < block.channels(); channel++) {
            double[] samples = block.samples()[channel];
            for (int i = 0; i < samples.length; i++) {
                double value = samples[i] * scales[channel];
                samples[i] = Double.isFinite(value) ? value : Double.NaN;
            }
        }
        position += block.length();
        return block.length() == 0 ? null : block;
    }

    private Block nextBySample() throws IOException {
        double[][] samples = new double[places.length][BLOCK_SAMPLES];
        double[] frame = new double[channels];
        int count = 0;
        for (; count < BLOCK_SAMPLES && position + count < length; count++) {
            int got = 0;
            long line = 0;
            while (got < channels && values.advance()) {
                line = got == 0 ? values.line() : line;
                if (values.line() != line) {
                    throw new FormatException(
                            "does not have " + channels + " values in line " + (line + 1) + " of its data file.");
                }
                frame[got++] = values.value();
            }
            if (got < channels) {
                length = position + count;
                if (promised > 0 && length > promised) {
                    findings.warn("The data file holds " + length + " samples, but its header says " + promised
                            + ". If the two do not belong together, the channels are mixed up.");
                } else if (got > 0 || length < promised) {
                    findings.warn(
                            "The data file is cut off; " + Numbers.plain(length / info.rate(), 2) + " s were read.");
                }
                break;
            }
            for (int channel = 0; channel < places.length; channel++) {
                samples[channel][count] = frame[places[channel]];
            }
        }
        return new Block(samples).slice(0, count);
    }

    private Block nextByChannel() throws IOException {
        Spool all = spool;
        if (all == null) {
            all = new Spool();
            spool = all;
            while (values.advance()) {
                all.add(values.value());
            }
            long count = all.finish();
            length = count / channels;
            if (count % channels != 0 || (promised > 0 && promised != length)) {
                throw new FormatException("has a data file that is cut off or does not fit the header, so its channels"
                        + " cannot be told apart. Copy or export it again.");
            }
        }
        double[][] samples = new double[places.length][(int) Math.min(BLOCK_SAMPLES, length - position)];
        for (int channel = 0; channel < places.length; channel++) {
            all.read(places[channel] * length + position, samples[channel]);
        }
        return new Block(samples);
    }

    @Override
    public void close() throws IOException {
        try (Spool all = spool) {
            values.close();
        }
    }
}
