// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eegintent.core.signal.Electrodes;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.wire.Labels;
import org.eegintent.core.source.wire.Samples;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** Cortex's {@code eeg} messages, one sample each. */
final class EegStream {
    private static final Pattern NOT_EEG =
            Pattern.compile("COUNTER|INTERPOLATED|RAW_CQ|MARKER.*|TIMESTAMP|BATTERY.*|", Pattern.CASE_INSENSITIVE);
    /** Counters wrap at a multiple of this. Which one depends on the model, so the time says how long a gap is. */
    private static final int COUNTER_BLOCK = 128;

    final StreamInfo info;
    final Samples samples;
    private final Labels.Selection channels;
    private final int counterColumn;
    private final int interpolatedColumn;
    private double lastCounter = Double.NaN;
    private double lastTime = Double.NaN;

    EegStream(List<String> columns, double rate) throws IOException {
        int[] eeg = IntStream.range(0, columns.size())
                .filter(i -> !NOT_EEG.matcher(columns.get(i)).matches())
                .toArray();
        if (eeg.length == 0 || !(rate > 0)) {
            throw new IOException(Carer.text("cortex.no-layout"));
        }
        channels = new Labels.Selection(
                Arrays.stream(eeg)
                        .mapToObj(i -> Electrodes.name(columns.get(i)))
                        .toList(),
                eeg);
        info = new StreamInfo(channels.names(), rate);
        samples = new Samples(eeg.length, rate);
        counterColumn = columns.indexOf("COUNTER");
        interpolatedColumn = columns.indexOf("INTERPOLATED");
    }

    void accept(List<JsonElement> values, double time) {
        double counter = Json.number(Json.at(values, counterColumn));
        boolean follows = counter == lastCounter + 1 || counter == 0 && (lastCounter + 1) % COUNTER_BLOCK == 0;
        if (!follows && !Double.isNaN(time - lastTime)) {
            long steps = Math.round((time - lastTime) * info.rate());
            if (steps <= 0 && steps > -info.rate()) {
                return; // repeated or overtaken
            }
            samples.lose(Math.max(1, steps) - 1);
        }
        lastCounter = counter;
        lastTime = time;
        if (Json.number(Json.at(values, interpolatedColumn)) > 0) {
            // Cortex invents samples for those that the radio lost, however long the gap.
            samples.lose(1);
        } else {
            samples.add(channels.pick(column -> Json.number(Json.at(values, column))));
        }
    }
}
