// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.xdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** When a signal's chunks were sampled, by its sender's stamps. This shows its true rate, and whose clock it shares. */
final class XdfTimes {
    private static final int MAX_SPANS = 20_000;

    /** A longer wait than the samples explain is a break, and says nothing about the rate. */
    private static final double BREAK_SECONDS = 2;

    private static final double SLOWEST_HZ = 50;

    private static final double SHORTEST_BREAK_SECONDS = 0.25;

    /** The time over which stamps that came late may catch up. */
    private static final double CATCHING_UP_SECONDS = 5;

    /** A chunk's number in the file, and the stamps of its first and last sample. */
    record Span(long chunk, double first, double last) {
        double middle() {
            return (first + last) / 2;
        }
    }

    private final List<Span> spans = new ArrayList<>();
    private double lastStamp = Double.NaN;
    private long sinceStamp;
    private long steps;
    private double seconds;
    private long stamps;
    private long waits;
    private double caughtUp;
    private double mostCaughtUp;

    /**
     * @param stamp NaN for a sample that has none of its own
     * @param rate the stated one; 0 if there is none
     */
    void addSample(double stamp, double rate) {
        sinceStamp++;
        if (Double.isFinite(stamp)) {
            if (Math.abs(stamp - lastStamp) < BREAK_SECONDS + sinceStamp / SLOWEST_HZ) {
                steps += sinceStamp;
                seconds += stamp - lastStamp;
                double expected = rate > 0 ? sinceStamp / rate : BREAK_SECONDS;
                double silence = stamp - lastStamp - expected;
                stamps++;
                waits += silence > SHORTEST_BREAK_SECONDS / 2 ? 1 : 0;
                caughtUp = Math.max(0, caughtUp * Math.exp(-expected / CATCHING_UP_SECONDS) - silence);
                mostCaughtUp = Math.max(mostCaughtUp, caughtUp);
            }
            lastStamp = stamp;
            sinceStamp = 0;
        }
    }

    /** Past the limit only the latest chunk is kept, so the end of the signal is still known. */
    void addChunk(long chunk, double first, double last) {
        if (Double.isFinite(first + last)) {
            if (spans.size() == MAX_SPANS) {
                spans.remove(MAX_SPANS - 1);
            }
            spans.add(new Span(chunk, first, last));
        }
    }

    /** NaN if the stamps do not show it. */
    double rate() {
        return seconds > 0 ? steps / seconds : Double.NaN;
    }

    /**
     * The longest silence that need not be a loss. Samples that were only late catch up afterwards, so a sender whose
     * stamps never do, and seldom wait, shows short losses too.
     */
    double longestWait() {
        boolean seldom = waits * BREAK_SECONDS < seconds && 4 * waits < stamps;
        return seldom ? Math.min(BREAK_SECONDS, Math.max(SHORTEST_BREAK_SECONDS, 4 * mostCaughtUp)) : BREAK_SECONDS;
    }

    /** Whether stamps that came late have made up for most of such a silence. */
    boolean catchesUp(double silence) {
        return 2 * mostCaughtUp >= silence;
    }

    List<Span> spans() {
        return spans;
    }

    /** The chunk that was written last before the given one; null unless another follows. */
    @Nullable Span before(long chunk) {
        int next = -Collections.binarySearch(spans, new Span(chunk, 0, 0), Comparator.comparingLong(Span::chunk)) - 1;
        return next > 0 && next < Math.min(spans.size(), MAX_SPANS - 1) ? spans.get(next - 1) : null;
    }
}
