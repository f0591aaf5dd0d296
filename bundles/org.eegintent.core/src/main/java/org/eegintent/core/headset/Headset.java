// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.headset;

import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.model.Model;
import org.eegintent.core.source.Source;
import org.eegintent.core.text.Carer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one source through a model. One thread reads and reconnects; another checks the electrodes, decodes and calls
 * the listener. It works without a model too, for calibration and recording.
 */
public final class Headset implements AutoCloseable {
    private static final long CLOSE_WAIT_MILLIS = 2000;

    private final Logger logger = LoggerFactory.getLogger(Headset.class);
    private final Backlog backlog = new Backlog();
    private final Decoding decoding;
    private final Source source;
    private final Reading reading;
    private final Thread reader;
    private final Thread decoder;

    public Headset(String id, Source source, HeadsetListener listener) {
        this(id, source, listener, Timing.DEFAULT);
    }

    /** The id names the threads. */
    public Headset(String id, Source source, HeadsetListener listener, Timing timing) {
        decoding = new Decoding(listener);
        this.source = source;
        reading = new Reading(source, timing, backlog, decoding, listener);
        reader = new Thread(this::read, "eegintent-" + id + "-source");
        decoder = new Thread(this::decode, "eegintent-" + id + "-decoder");
        reader.setDaemon(true);
        decoder.setDaemon(true);
    }

    /** Uses this model, or none, from the next block on. The headset closes it when it is replaced or at the end. */
    public void setModel(@Nullable Model model) {
        setModel(model, model != null);
    }

    /** @param calibrated whether the person has a model, even one that could not be loaded */
    public void setModel(@Nullable Model model, boolean calibrated) {
        source.expectSamples(calibrated);
        decoding.offer(model);
    }

    /** Tries again after any failure, and not only after a lost connection: for a headset that nobody watches. */
    public Headset keepTrying() {
        reading.keepTrying();
        return this;
    }

    /** Returns at once. */
    public void start() {
        decoder.start();
        reader.start();
    }

    public HeadsetStatus status() {
        return decoding.status();
    }

    /** Waits until the source has ended or failed for good, or the headset is closed. */
    public HeadsetStatus awaitEnd() throws InterruptedException {
        decoder.join();
        return status();
    }

    /** Stops both threads. Unless the listener itself calls this, it hears nothing afterwards. */
    @Override
    public void close() {
        stopReading();
        if (decoder.getState() == Thread.State.NEW) {
            decoding.finish();
        } else if (Thread.currentThread() != decoder) {
            try {
                decoder.join(CLOSE_WAIT_MILLIS);
                reader.join(CLOSE_WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void stopReading() {
        reading.stop();
        backlog.close();
        reader.interrupt();
    }

    private void read() {
        try {
            reading.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            backlog.close();
        }
    }

    private void decode() {
        try {
            for (Runnable work = backlog.take(); work != null; work = backlog.take()) {
                try {
                    work.run();
                } catch (RuntimeException e) {
                    logger.warn("Decoding failed unexpectedly", e);
                } catch (Error e) {
                    String message = Carer.text("headset.decoding-restarts", EegIntentException.reason(e));
                    if (!reading.reconnect(message)) {
                        throw e;
                    }
                    logger.warn("Decoding has failed", e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Error e) {
            // Whoever relies on the headset must hear that nothing is decoded any more.
            stopReading();
            decoding.disconnected(
                    HeadsetStatus.State.FAILED, Carer.text("headset.decoding-stopped", EegIntentException.reason(e)));
            logger.warn("Decoding has stopped", e);
        } finally {
            decoding.finish();
        }
    }
}
