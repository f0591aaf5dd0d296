// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.eegintent.cli.SerialPorts;
import org.eegintent.core.Settings;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Headset;
import org.eegintent.core.headset.HeadsetListener;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.headset.Timing;
import org.eegintent.core.model.Model;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.catalog.Sources;

/** A source that runs through a real model, with all that reaches the decoder and all that fires. */
final class WatchedHeadset implements HeadsetListener, AutoCloseable {
    /** A slow test machine is not a stalled headset. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    final List<HeadsetStatus> statuses = new CopyOnWriteArrayList<>();

    private final List<double[]> samples = new ArrayList<>();
    private final List<Firing> firings = new ArrayList<>();
    private final AtomicLong read = new AtomicLong();
    private final Headset headset;

    WatchedHeadset(String type, Map<String, ?> settings, Path model) {
        this(
                type,
                settings,
                model,
                new Timing(PATIENCE, PATIENCE, PATIENCE, Duration.ofMillis(50), Duration.ofMillis(200)));
    }

    WatchedHeadset(String type, Map<String, ?> settings, Path model, Timing timing) {
        Source source = Sources.create(type, new Settings(settings), SourceContext.loopback(new SerialPorts()));
        headset = new Headset("test", counted(source), this, timing);
        if (model != null) {
            headset.setModel(Model.load(model));
        }
        headset.start();
    }

    /** Holds a sender that has no flow control back until the source has taken nearly all that it sent. */
    void keepUp(int sent) {
        waitFor(() -> read.get() >= sent - 50);
    }

    void awaitMessage(String text) {
        waitFor(() -> statuses.stream().anyMatch(status -> status.message().contains(text)));
    }

    void awaitStatus(HeadsetStatus.State state, String text) {
        waitFor(() -> statuses.stream()
                .anyMatch(status -> status.state() == state && status.message().contains(text)));
    }

    /** Waits for so many samples, and checks that they are these, one for one. */
    synchronized List<Firing> expect(double[][] signal, double tolerance) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (samples.size() < signal.length && System.nanoTime() < end) {
            wait(100);
        }
        assertThat(samples.size()).as("samples, after %s", statuses).isEqualTo(signal.length);
        for (int i = 0; i < signal.length; i++) {
            org.junit.jupiter.api.Assertions.assertArrayEquals(signal[i], samples.get(i), tolerance, "sample " + i);
        }
        return List.copyOf(firings);
    }

    synchronized List<Firing> firings() {
        return List.copyOf(firings);
    }

    @Override
    public void status(HeadsetStatus status) {
        statuses.add(status);
    }

    @Override
    public synchronized void samples(Block block, long position) {
        for (int i = 0; i < block.length(); i++) {
            int index = i;
            samples.add(Arrays.stream(block.samples())
                    .mapToDouble(channel -> channel[index])
                    .toArray());
        }
    }

    @Override
    public synchronized void tick(Tick tick) {
        if (tick.firing() != null) {
            firings.add(tick.firing());
        }
    }

    @Override
    public void close() {
        headset.close();
    }

    private void waitFor(Callable<Boolean> condition) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .atMost(PATIENCE)
                .until(condition);
    }

    private Source counted(Source source) {
        return new Source() {
            @Override
            public StreamInfo open(SourceEvents events) {
                return source.open(events);
            }

            @Override
            public Block read() {
                Block block = source.read();
                read.addAndGet(block.length());
                return block;
            }

            @Override
            public void expectSamples(boolean expected) {
                source.expectSamples(expected);
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }
}
