// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eegintent.core.signal.Block;

/**
 * How large a recording's first values are, in µV. All but the range are medians over the channels, so a loose
 * electrode does not count.
 *
 * @param level distance from zero
 * @param spread between the quartiles
 * @param step from one sample to the next
 * @param range from the lowest to the highest value, in the widest channel
 */
record Amplitude(double level, double spread, double step, double range) {
    /** No EEG stays within this. */
    private static final double TINY = 0.01;

    /** An amplifier's own noise is larger. */
    private static final double FAINT = 0.1;

    /** More than an amplifier at a usual gain can measure. */
    private static final double VOLT = 1e6;

    /** Drift spreads this far too, but slowly. */
    private static final double LOUD_SPREAD = 5000;

    private static final double LOUD_STEP = 500;

    /** @param factors by which each channel is multiplied first */
    static Amplitude of(List<Block> blocks, double[] factors) {
        List<Amplitude> channels = new ArrayList<>();
        for (int i = 0; i < factors.length; i++) {
            int channel = i;
            double[] values = blocks.stream()
                    .flatMapToDouble(block -> Arrays.stream(block.samples()[channel]))
                    .map(value -> value * factors[channel])
                    .filter(Double::isFinite)
                    .toArray();
            double step =
                    median(IntStream.range(1, values.length).mapToDouble(k -> Math.abs(values[k] - values[k - 1])));
            Arrays.sort(values);
            int count = values.length;
            if (count > 0) {
                channels.add(new Amplitude(
                        Math.abs(values[count / 2]),
                        values[count * 3 / 4] - values[count / 4],
                        step,
                        count == 1 ? Math.abs(values[0]) : values[count - 1] - values[0]));
            }
        }
        return new Amplitude(
                median(channels.stream().mapToDouble(Amplitude::level)),
                median(channels.stream().mapToDouble(Amplitude::spread)),
                median(channels.stream().mapToDouble(Amplitude::step)),
                channels.stream().mapToDouble(Amplitude::range).max().orElse(0));
    }

    static Amplitude ofChannel(List<Block> blocks, int channel, double factor) {
        return of(
                blocks.stream()
                        .map(block -> new Block(new double[][] {block.samples()[channel]}))
                        .toList(),
                new double[] {factor});
    }

    boolean isTiny() {
        return range > 0 && range < TINY;
    }

    boolean isHuge() {
        return level > VOLT || spread > VOLT;
    }

    boolean isLikeEeg() {
        return !isTiny() && !isHuge() && !(spread > 0 && spread < FAINT) && !(spread > LOUD_SPREAD && step > LOUD_STEP);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
