// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.edf;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.eegintent.core.recording.edf.EdfHeader.Signal;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.SampleCounter;

/** Follows the signal in which a device numbers its samples, to find where the recorder joined across a loss. */
final class EdfCounter {
    private static final int SURVEYED_BYTES = 1 << 20;

    private final EdfHeader header;
    private final int place;
    private final int offset;
    private final SampleCounter counter;
    private double last = Double.NaN;

    /** Looks ahead into the first data records. Only a signal with so many samples in each is of use. */
    EdfCounter(EdfHeader header, int perRecord, InputStream in) throws IOException {
        this.header = header;
        place = IntStream.range(0, header.signals().size())
                .filter(i -> ChannelLabels.isCounter(header.signals().get(i).label())
                        && header.signals().get(i).samples() == perRecord)
                .findFirst()
                .orElse(-1);
        offset = header.offset(Math.max(0, place));
        int size = header.offset(header.signals().size());
        byte[] first = Input.peek(in, place < 0 ? 0 : SURVEYED_BYTES);
        int samples = Math.min(first.length / size * perRecord, SampleCounter.SURVEYED_SAMPLES);
        double[] counts = new double[samples];
        for (int i = 0; i < samples; i++) {
            counts[i] = count(first, i / perRecord * size, i % perRecord);
        }
        counter = SampleCounter.learn(counts);
    }

    /** Whether samples are missing before this one. Called once for each, in order. */
    boolean skips(byte[] record, int index, double rate) {
        if (!counter.counts()) {
            return false;
        }
        double before = last;
        last = count(record, 0, index);
        return counter.lost(before, last, Double.NaN, rate) > 0;
    }

    /** A count that the header's scaling has blurred stays fractional, and such a counter is not followed. */
    private double count(byte[] bytes, int recordAt, int index) {
        Signal signal = header.signals().get(place);
        double value = signal.physical(header.digital(bytes, recordAt + offset, index));
        return Math.rint(value * 100) / 100;
    }
}
