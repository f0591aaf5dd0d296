// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A column in which the device numbers its samples or packets. How it counts is learned from the first rows, since it
 * differs with the board, its firmware and the program: a Daisy steps by two, and a Muse gives twelve rows one number.
 */
public final class SampleCounter {
    public static final SampleCounter NONE = new SampleCounter(0, 0, 0, 1);

    /** How many of a recording's first samples are enough to learn from. */
    public static final int SURVEYED_SAMPLES = 16_384;

    private static final int FEWEST_CHANGES = 10;
    private static final int LARGEST_PACKET = 32;
    private static final int BYTE = 256;
    private static final int WORD = 65_536;

    /** A counter that starts again after a multiple of this has gone round, even if it was never seen to before. */
    private static final int ROUND_TURN = 1000;

    /** A Ganglion numbers pairs of samples from 1 or 101, with or without a single sample 0 between the turns. */
    private static final int GANGLION_PACKETS = 100;

    /** Times come in bursts of up to half a second. */
    private static final double SLACK_SECONDS = 0.6;

    /** Times that jump by whole turns, as nearly as this, show a loss that the counter cannot. */
    private static final double TURN_TOLERANCE = 0.05;
    /** Without times, so small a step back is two rows in the wrong order. */
    private static final int LONGEST_STEP_BACK = 3;
    /** A longer gap is cut to this. A marker stands in its row, so it does not move against the signal. */
    private static final double LONGEST_SECONDS = 60;

    private final long modulus;
    private final long step;
    private final long rowsPerCount;
    private final double keptShare;

    private SampleCounter(long modulus, long step, long rowsPerCount, double keptShare) {
        this.modulus = modulus;
        this.step = step;
        this.rowsPerCount = rowsPerCount;
        this.keptShare = keptShare;
    }

    /** {@link #NONE} unless the values mostly rise by one same step. */
    public static SampleCounter learn(double[] values) {
        if (Arrays.stream(values)
                .anyMatch(value -> !(value >= 0 && value < Integer.MAX_VALUE) || value != Math.rint(value))) {
            return NONE;
        }
        int[] changes = IntStream.range(1, values.length)
                .filter(i -> values[i] != values[i - 1])
                .toArray();
        if (changes.length < FEWEST_CHANGES) {
            return NONE;
        }
        double[] rises = Arrays.stream(changes)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        // Under heavy loss, the true step need not be the commonest.
        boolean lossy = share(rises, 1, 1) >= 0.25 && share(rises, 1, LARGEST_PACKET) > 0.9;
        long step = lossy ? 1 : commonest(Arrays.stream(rises));
        long rows = commonest(IntStream.range(1, changes.length).mapToDouble(k -> changes[k] - changes[k - 1]));
        if (step < 1 || step > 2 || rows > LARGEST_PACKET || !lossy && share(rises, step, step) <= 0.5) {
            return NONE;
        }
        long top = (long) Arrays.stream(values).max().orElse(0);
        long modulus = top < BYTE ? BYTE : WORD;
        long restart = commonest(
                Arrays.stream(changes).filter(i -> values[i - 1] == top).mapToDouble(i -> values[i]));
        // A single fall from a high count may be a reset.
        long turns = Arrays.stream(changes)
                .filter(i -> values[i - 1] == top && values[i] == restart)
                .count();
        if (rows == 2 && top <= 2 * GANGLION_PACKETS) {
            modulus = GANGLION_PACKETS;
        } else if (top == BYTE - 1 && step == 1 && Arrays.stream(values).anyMatch(value -> value == 0)) {
            // A turn that seems to start at 1 has lost its 0.
            modulus = BYTE;
        } else if ((top < BYTE || turns > 1) && restart >= 0 && restart <= step) {
            modulus = top - restart + step;
        }
        SampleCounter counter = new SampleCounter(modulus, step, rows, 1);
        long lost = Arrays.stream(changes)
                .mapToLong(i -> counter.skipped(values[i - 1], values[i]))
                .filter(count -> count < BYTE)
                .sum();
        return new SampleCounter(modulus, step, rows, (double) values.length / (values.length + lost));
    }

    public boolean counts() {
        return modulus > 0;
    }

    /** The share of the samples that have a row, not counting long breaks. */
    public double keptShare() {
        return keptShare;
    }

    /**
     * How many samples were lost between two rows. The times tell how often the counter went round, and expose a counter
     * that was reset or damaged.
     *
     * @param seconds between the rows; NaN if there are no times
     */
    public long lost(double before, double after, double seconds, double rate) {
        long counted = modulus == 0 || Double.isNaN(after - before) ? 0 : skipped(before, after);
        double turn = modulus == 0 ? 0 : (double) modulus / step * rowsPerCount;
        long length = (long) (before + step - after);
        if (modulus > 0
                && before >= BYTE
                && after <= step
                && Long.bitCount(length) != 1
                && (counted == 0 || length % ROUND_TURN == 0)) {
            // A count that starts afresh with each trial looks the same, but then the times show a pause.
            return seconds > SLACK_SECONDS ? Math.round(Math.min(seconds * rate - 1, LONGEST_SECONDS * rate)) : 0;
        }
        if (counted == 0) {
            double turns = Math.rint(seconds * rate / turn);
            boolean whole = turn / rate > SLACK_SECONDS
                    && turns >= 1
                    && Math.abs(seconds * rate - 1 - turns * turn) < TURN_TOLERANCE * turn;
            return whole ? Math.round(Math.min(turns * turn, LONGEST_SECONDS * rate)) : 0;
        }
        if (after == 0 && before >= BYTE && Long.bitCount((long) before + step) == 1) {
            return 0;
        }
        double lost = counted;
        // BrainFlow spreads the time of a Muse's gap over the rows of the next packet.
        if (counted / rate > Math.max(0, seconds) * rowsPerCount + SLACK_SECONDS) {
            lost = seconds * rate - 1;
        } else if (modulus == WORD && counted > WORD / 2 * rowsPerCount
                || Double.isNaN(seconds) && counted >= turn - LONGEST_STEP_BACK * rowsPerCount) {
            lost = 1;
        } else if (seconds > 0) {
            lost += turn * Math.max(0, Math.floor((seconds * rate - counted) / turn + 0.25));
        }
        return Math.round(Math.max(1, Math.min(lost, LONGEST_SECONDS * rate)));
    }

    /** What is left of a loss without the counter's whole turns. */
    public long withoutTurns(long lost) {
        return modulus == 0 ? lost : lost % Math.max(1, modulus * rowsPerCount / step);
    }

    private long skipped(double before, double after) {
        return Math.max(0, Math.floorMod((long) (after - before), modulus) / step - 1) * rowsPerCount;
    }

    private static double share(double[] values, double least, double most) {
        return (double) Arrays.stream(values)
                        .filter(value -> value >= least && value <= most)
                        .count()
                / values.length;
    }

    /** -1 if there are no values. */
    private static long commonest(DoubleStream values) {
        Map<Long, Long> counts = new TreeMap<>();
        values.forEach(value -> counts.put((long) value, counts.getOrDefault((long) value, 0L) + 1));
        return counts.isEmpty()
                ? -1
                : Collections.max(counts.keySet(), Comparator.comparingLong(value -> counts.getOrDefault(value, 0L)));
    }
}
