// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

/** Tells a message that was held up on its way, by comparing its delay with the least so far. The two clocks need not agree. */
final class Lag {
    /** As long as a connection may be silent. */
    private static final double LONGEST_SECONDS = 2;
    /** No two clocks drift apart faster, so a delay that grows more slowly is none. */
    private static final double DRIFT = 1e-3;

    private double least = Double.POSITIVE_INFINITY;

    /** Both times are in seconds: the arrival on the monotonic clock, and the sender's stamp. */
    boolean isLate(double arrived, double stamp) {
        double delay = arrived * (1 - DRIFT) - stamp;
        if (delay < least) {
            least = delay;
        }
        return delay - least > LONGEST_SECONDS;
    }
}
