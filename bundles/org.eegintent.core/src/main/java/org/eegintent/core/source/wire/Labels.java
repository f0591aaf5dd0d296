// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.wire;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.ChannelPresets;
import org.eegintent.core.signal.Electrodes;
import org.eegintent.core.text.Carer;

/** The setting {@code channelNames}: a preset's name, or each channel's electrode in order, with a hyphen for an unused one. */
public final class Labels {
    public static final Setting SETTING = Setting.text("channelNames");

    private static final String UNUSED = "-";

    /**
     * The channels in use.
     *
     * @param columns for each name, its place among the device's values
     */
    public record Selection(List<String> names, int[] columns) {
        public double[] pick(IntToDoubleFunction valueOfColumn) {
            double[] sample = new double[columns.length];
            for (int i = 0; i < sample.length; i++) {
                sample[i] = valueOfColumn.applyAsDouble(columns[i]);
            }
            return sample;
        }
    }

    private final List<String> given;

    private Labels(List<String> given) {
        this.given = given;
    }

    public static Labels from(Settings settings) {
        List<String> given = ChannelPresets.channelNames(settings);
        Set<String> seen = new HashSet<>();
        for (String label : given) {
            if (!UNUSED.equals(label) && !seen.add(Electrodes.key(label))) {
                settings.fault(Carer.text("source.name-twice", label));
            }
        }
        if (!given.isEmpty() && seen.isEmpty()) {
            settings.fault(Carer.text("source.no-channel"));
        }
        return new Labels(given);
    }

    /** How many labels the user gave, the unused ones included. */
    public int count() {
        return given.size();
    }

    /** The user's labels for a device's consecutive channels, or else the device's own. */
    public Selection select(List<String> own) {
        return select(own, IntStream.range(0, own.size()).toArray());
    }

    /** The same for channels that stand in the given columns. */
    public Selection select(List<String> own, int[] columns) {
        List<String> labels = given.isEmpty() ? own : given;
        if (labels.size() != columns.length) {
            throw new EegIntentException(
                    Carer.text("source.name-count", labels.size(), columns.length, ChannelPresets.choices()));
        }
        int[] used = IntStream.range(0, columns.length)
                .filter(i -> given.isEmpty() || !UNUSED.equals(labels.get(i)))
                .toArray();
        return new Selection(
                Arrays.stream(used)
                        .mapToObj(i -> Electrodes.name(labels.get(i)))
                        .toList(),
                Arrays.stream(used).map(i -> columns[i]).toArray());
    }
}
