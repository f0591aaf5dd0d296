// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.HeadsetListener;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.Quality;
import org.eegintent.core.signal.StreamInfo;

/** Takes what the headset reports, on its thread, into the engine. */
final class Feed implements HeadsetListener {
    private final Engine engine;
    private final Signal signal;

    Feed(Engine engine, Signal signal) {
        this.engine = engine;
        this.signal = signal;
    }

    @Override
    public void status(HeadsetStatus status) {
        engine.feed(() -> {
            signal.headset = status;
            if (status.state() == HeadsetStatus.State.LOST || signal.isOver()) {
                signal.disconnect();
                signal.updateOffers();
                engine.learning.wear().disconnected();
                engine.calibrator.disconnected(status.message(), signal.isOver());
            }
            if (!status.hasSamples() || status.state() == HeadsetStatus.State.WRONG_MODEL) {
                engine.controller.interrupt();
            }
        });
    }

    @Override
    public void connected(StreamInfo info) {
        engine.feed(() -> {
            signal.disconnect();
            signal.stream = info;
            signal.updateOffers();
            engine.learning.wear().disconnected();
            engine.calibrator.connected(info);
            engine.dispatch.tell(listener -> listener.connected(info));
        });
    }

    @Override
    public void samples(Block block, long position) {
        engine.pass(() -> {
            signal.swapping = Math.max(0, signal.swapping - 1);
            StreamInfo stream = signal.stream;
            signal.undecodedSeconds += stream == null ? 0 : block.length() / stream.rate();
            Quality quality = signal.quality;
            if (quality != null) {
                engine.calibrator.samples(block, quality);
            }
            engine.learning.samples(block);
            engine.steering.passed(block);
            engine.dispatch.tell(listener -> listener.samples(block, position));
        });
    }

    @Override
    public void quality(Quality quality) {
        engine.feed(() -> signal.quality = quality);
    }

    @Override
    public void tick(Tick tick) {
        engine.feed(() -> {
            if (signal.loading) {
                return;
            } else if (signal.isVendors()) {
                tick.probabilities().keySet().forEach(engine.models::noteVendorIntent);
            } else if (signal.swapping > 0) {
                return;
            }
            signal.tick = tick;
            signal.undecodedSeconds = 0;
            Firing firing = tick.firing();
            if (firing != null) {
                engine.dispatch.tell(listener -> listener.recognised(firing));
            }
            engine.care.tick(tick);
            engine.learning.tick(tick, () -> engine.controller.tick(tick));
            engine.dispatch.tell(listener -> listener.tick(tick));
        });
    }

    @Override
    public void battery(int percent) {
        engine.feed(() -> signal.battery = percent);
    }

    @Override
    public void contact(Map<String, Double> byElectrode) {
        engine.feed(() -> signal.contact = Collections.unmodifiableMap(new LinkedHashMap<>(byElectrode)));
    }
}
