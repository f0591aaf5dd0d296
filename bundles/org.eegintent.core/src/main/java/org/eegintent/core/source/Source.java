// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source;

import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;

/**
 * One connection to a headset, or to something that stands in for one. A single thread calls {@link #open} and
 * {@link #read}; {@link #close} may come from any thread and makes both return soon. After a failure the caller closes
 * the source and may open it again, so reconnecting and back-off are not the source's job.
 *
 * <p>Every failure is an {@code EegIntentException} whose message says what to do.
 */
public interface Source extends AutoCloseable {
    /** Connects. A source that delivers only its vendor's intents has no channels. */
    StreamInfo open(SourceEvents events);

    /**
     * Waits up to about a quarter of a second for samples. Samples known to be lost are delivered as NaN.
     *
     * @return the samples; an empty block if none came; null once a finite source has ended
     */
    @Nullable Block read();

    /** False for a source that delivers as fast as it is read. Nothing is ever dropped from such a source. */
    default boolean isLive() {
        return true;
    }

    /**
     * Says whether a model waits for samples. If one does, the source must fail rather than fall back on a vendor's
     * intents, which the person has not learned. It may come from any thread.
     */
    default void expectSamples(boolean expected) {}

    @Override
    void close();
}
