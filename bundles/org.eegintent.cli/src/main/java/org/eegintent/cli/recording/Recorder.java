// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.headset.HeadsetListener;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.recording.EdfWriter;
import org.eegintent.core.recording.Event;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.wire.LiveSource;

/** Writes what a headset delivers to one file. The time during which it is away stands in the file as lost samples. */
final class Recorder implements HeadsetListener, AutoCloseable {
    /** A headset that lies in a drawer overnight does not fill the disk. */
    private static final int MAX_GAP_SECONDS = 60;

    /** A wrong rate that shows within this time has been wrong from the start. */
    private static final int FIRST_SECONDS = 30;

    private final Path file;
    private final double seconds;
    private final boolean simulated;
    private final Console console;
    private final UnaryOperator<String> spelling;
    /** Completes with the failure, if there is one. */
    private final CompletableFuture<Optional<EegIntentException>> end = new CompletableFuture<>();

    private @Nullable EdfWriter writer;
    private StreamInfo info = new StreamInfo(List.of(), 1);
    private long written;
    private long lost;
    private long lastNanos;
    private long firstNanos;

    Recorder(Path file, double seconds, boolean simulated, Console console, UnaryOperator<String> spelling) {
        this.file = file;
        this.seconds = seconds;
        this.simulated = simulated;
        this.console = console;
        this.spelling = spelling;
    }

    /** Waits until there is enough signal, the source has ended, or the recorder is closed. */
    void awaitEnd() {
        Optional<EegIntentException> failure = end.join();
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    @Override
    public synchronized void connected(StreamInfo stream) {
        if (written > 0 && !stream.equals(info)) {
            fail("The headset came back with other channels or another rate. Start a new recording.");
        } else if (stream.channels().isEmpty()) {
            fail("This source delivers no raw EEG, so there is nothing to record. Cortex needs a licence for it.");
        } else {
            info = stream;
        }
    }

    @Override
    public synchronized void samples(Block block, long position) {
        try {
            if (position == 0 && written > 0) {
                double away = Math.min(MAX_GAP_SECONDS, (System.nanoTime() - lastNanos) / 1e9);
                for (; away > 0; away--) {
                    write(Block.lost(block.channels(), (int) Math.ceil(Math.min(1, away) * info.rate())));
                }
            }
            write(block);
            lastNanos = System.nanoTime();
        } catch (EegIntentException e) {
            end.complete(Optional.of(e));
        }
    }

    @Override
    public synchronized void status(HeadsetStatus status) {
        String message = spelling.apply(status.message());
        if (status.state() == HeadsetStatus.State.ENDED && written > 0) {
            end.complete(Optional.empty());
        } else if (status.state() == HeadsetStatus.State.ENDED) {
            fail("The source ended without a single sample.");
        } else if (status.state() == HeadsetStatus.State.FAILED
                || status.state() == HeadsetStatus.State.LOST && written == 0) {
            fail(message);
        } else if (LiveSource.isAboutRate(status.message()) && written < FIRST_SECONDS * info.rate()) {
            fail(message + " What was written to " + file + " is of no use.");
        } else if (!message.isEmpty() && !end.isDone()) {
            console.note(message);
        }
    }

    /** Completes the file and reports on it. */
    @Override
    public synchronized void close() {
        end.complete(Optional.empty());
        EdfWriter finished = writer;
        writer = null;
        if (finished != null) {
            finished.close();
            finished.warnings().forEach(console::note);
            if (end.join().isEmpty()) {
                report();
            }
        }
    }

    /** Whether the signal took far longer to arrive than it lasts, as a recording too short for the source's own check may. */
    synchronized boolean wasSlow() {
        double signal = written / info.rate();
        return written > 0 && signal < FIRST_SECONDS && (lastNanos - firstNanos) / 1e9 > 1.3 * signal + 0.6;
    }

    private void write(Block block) {
        if (end.isDone() || block.length() == 0) {
            return;
        }
        EdfWriter out = writer;
        if (out == null) {
            out = new EdfWriter(file, info);
            writer = out;
            firstNanos = System.nanoTime();
            if (simulated) {
                out.annotate(new Event(0, 0, "simulated signal"));
            }
            console.note("Recording " + info.channels().size() + " channels to " + file + ". Ctrl-C ends it.");
        }
        long wanted = Math.max(1, Math.round(seconds * info.rate()));
        Block part = block.slice(0, (int) Math.min(block.length(), wanted - written));
        out.write(part);
        written += part.length();
        lost += Arrays.stream(part.samples()[0]).filter(Double::isNaN).count();
        if (written == wanted) {
            end.complete(Optional.empty());
        }
    }

    private void report() {
        console.line(
                "Wrote %.1f s to %s; %.1f s of it were lost on the way.",
                written / info.rate(), file, lost / info.rate());
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("file", file.toString());
        summary.put("rate", info.rate());
        summary.put("samples", written);
        summary.put("lostSamples", lost);
        summary.put("channels", info.channels());
        console.json(summary);
    }

    private void fail(String message) {
        end.complete(Optional.of(new EegIntentException(message)));
    }
}
