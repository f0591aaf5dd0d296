// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Intents;
import org.eegintent.core.calibration.Profile;
import org.eegintent.core.control.Controller;
import org.eegintent.core.headset.Headset;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.model.Model;

/** Keeps the active profile's model in the headset, and loads it again while it does not work. Called under the engine's lock. */
final class Models {
    private static final int MOST_VENDOR_INTENTS = 32;
    private static final double FIRST_RETRY_SECONDS = 5;
    private static final double LONGEST_RETRY_SECONDS = 300;
    /** So much signal without a tick means that the decoder has broken. */
    private static final double LONGEST_UNDECODED_SECONDS = 15;

    private final Signal signal;
    private final Controller controller;
    private final Headset headset;
    private final ModelLoader loader;
    private boolean streaming;
    private double retrySeconds = FIRST_RETRY_SECONDS;
    private double triedAt = Double.NEGATIVE_INFINITY;
    private double workedAt = Care.now();

    Models(Signal signal, Controller controller, Headset headset, ModelLoader loader) {
        this.signal = signal;
        this.controller = controller;
        this.headset = headset;
        this.loader = loader;
    }

    /** From here until the new model is in, the old one's ticks are dropped: they may be another person's. */
    void load(Profile profile) {
        signal.loading = true;
        controller.interrupt();
        fetch(profile);
    }

    /** Called a few times a second, unless a calibration runs. */
    void mend(Profile profile) {
        double now = Care.now();
        boolean broken = !signal.modelFault.isEmpty()
                || signal.headset.state() == HeadsetStatus.State.WRONG_MODEL
                || signal.card != null && signal.undecodedSeconds > LONGEST_UNDECODED_SECONDS;
        if (!broken || signal.loading) {
            retrySeconds = now - triedAt > 2 * LONGEST_RETRY_SECONDS ? FIRST_RETRY_SECONDS : retrySeconds;
            workedAt = now;
        } else if (now - Math.max(triedAt, workedAt) >= retrySeconds) {
            triedAt = now;
            retrySeconds = Math.min(LONGEST_RETRY_SECONDS, 2 * retrySeconds);
            fetch(profile);
        }
    }

    void use(@Nullable Model model, String fault) {
        loader.drop();
        headset.setModel(model, model != null || !fault.isEmpty());
        signal.card = model == null ? null : model.card();
        signal.loading = false;
        signal.modelFault = fault;
        signal.tick = null;
        signal.undecodedSeconds = 0;
        signal.swapping = streaming ? 2 : 0;
        controller.interrupt();
        setIntents(
                model == null || signal.isVendors() ? List.of() : model.card().enabledIntents());
        if (!streaming) {
            streaming = true;
            headset.start();
        }
    }

    /** A vendor's detector does not say beforehand which intents it has. */
    void noteVendorIntent(String intent) {
        if (!signal.intents.contains(intent)
                && !Intents.IDLE.equals(intent)
                && Intents.isName(intent)
                && signal.intents.size() < MOST_VENDOR_INTENTS) {
            setIntents(Stream.concat(signal.intents.stream(), Stream.of(intent)).toList());
        }
    }

    void close() {
        loader.drop();
    }

    private void fetch(Profile profile) {
        try {
            profile.model()
                    .ifPresentOrElse(
                            folder -> loader.load(folder, model -> use(model, ""), this::fail), () -> use(null, ""));
        } catch (EegIntentException e) {
            fail(e.getMessage());
        }
    }

    private void fail(String fault) {
        if (signal.loading || !fault.equals(signal.modelFault)) {
            use(null, fault);
        }
    }

    private void setIntents(List<String> intents) {
        signal.intents = intents;
        signal.updateOffers();
        controller.setIntents(intents, signal.isVendors() ? null : signal.card);
        signal.notice = controller.notice();
    }
}
