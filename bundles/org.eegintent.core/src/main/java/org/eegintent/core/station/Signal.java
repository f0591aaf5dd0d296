// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.calibration.Offer;
import org.eegintent.core.calibration.Offers;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.model.ModelCard;
import org.eegintent.core.signal.Quality;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.text.Carer;

/** What is known about the headset and its model. Only the engine changes it, under its lock. */
final class Signal {

    HeadsetStatus headset = new HeadsetStatus(HeadsetStatus.State.CONNECTING, "");

    @Nullable StreamInfo stream;

    @Nullable Quality quality;

    @Nullable Tick tick;

    Map<String, Double> contact = Map.of();
    int battery = -1;

    @Nullable ModelCard card;

    List<String> intents = List.of();
    boolean loading;
    /** How many more blocks must begin before the ticks are surely those of the model that was handed over last. */
    int swapping;

    String modelFault = "";
    /** What the carer should know about settings that do not fit the model. */
    String notice = "";
    /** Seconds of signal since the last tick. */
    double undecodedSeconds;

    List<Offer> offers = List.of();
    Map<String, String> notOffered = Map.of();

    /** Whether the source delivers its vendor's intents instead of samples. */
    boolean isVendors() {
        StreamInfo info = stream;
        return info != null && info.channels().isEmpty();
    }

    boolean isOver() {
        return headset.state() == HeadsetStatus.State.ENDED || headset.state() == HeadsetStatus.State.FAILED;
    }

    void disconnect() {
        stream = null;
        quality = null;
        tick = null;
        contact = Map.of();
        undecodedSeconds = 0;
    }

    void updateOffers() {
        StreamInfo info = stream;
        offers = info == null ? List.of() : Offers.of(info.channels(), intents);
        notOffered = info == null ? Map.of() : Offers.notOffered(info.channels());
    }

    /** The note is added to the message when all is well. */
    StationStatus status(String note) {
        String message = headset.message();
        return switch (headset.state()) {
            case CONNECTING ->
                new StationStatus(
                        StationStatus.State.CONNECTING,
                        loading && message.isEmpty() ? Carer.text("station.loading") : message);
            case LOST -> new StationStatus(StationStatus.State.LOST, message);
            case FAILED -> new StationStatus(StationStatus.State.FAILED, join(message, modelFault));
            case ENDED -> new StationStatus(StationStatus.State.ENDED, join(message, modelFault));
            case STREAMING, BAD_SIGNAL, WRONG_MODEL -> withSamples(message, join(notice, note));
        };
    }

    private StationStatus withSamples(String message, String notes) {
        if (loading) {
            return new StationStatus(StationStatus.State.CONNECTING, Carer.text("station.loading"));
        }
        if (isVendors()) {
            return new StationStatus(StationStatus.State.READY, join(message, notes));
        }
        if (!modelFault.isEmpty()) {
            return new StationStatus(StationStatus.State.BAD_MODEL, modelFault);
        }
        if (headset.state() == HeadsetStatus.State.BAD_SIGNAL) {
            return new StationStatus(StationStatus.State.BAD_SIGNAL, message);
        }
        if (card == null) {
            return new StationStatus(
                    StationStatus.State.NO_MODEL,
                    join(
                            Carer.text("station.no-model"),
                            headset.state() == HeadsetStatus.State.STREAMING ? message : ""));
        }
        if (headset.state() == HeadsetStatus.State.WRONG_MODEL) {
            return new StationStatus(StationStatus.State.BAD_MODEL, message);
        }
        return intents.isEmpty()
                ? new StationStatus(StationStatus.State.BAD_MODEL, Carer.text("station.no-intent"))
                : new StationStatus(StationStatus.State.READY, join(message, notes));
    }

    private static String join(String first, String second) {
        return second.isEmpty() ? first : (first + " " + second).strip();
    }
}
