// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.CareSettings;
import org.eegintent.core.care.Help;
import org.eegintent.core.care.HelpCall;
import org.eegintent.core.care.Narrator;
import org.eegintent.core.care.Vitals;
import org.eegintent.core.care.Watchdog;
import org.eegintent.core.care.Wearing;
import org.eegintent.core.control.Controller;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.text.Carer;

/** Help, the watchdog and the presenters of one station, on the monotonic clock. The engine calls it under its lock. */
final class Care {
    /** Ticks come several times a second. */
    private static final double LONGEST_SILENCE_SECONDS = 3;
    /** No trial, fit check or stage of training takes so long. */
    private static final double LONGEST_CALIBRATION_STEP_SECONDS = 120;

    private static final double LEAST_CONTACT = 0.5;
    private static final int MOST_PRESENTERS = 100;

    private final Controller controller;
    private final Kept kept;
    private final HelpCall call;
    private final Narrator narrator;
    private final Watchdog watchdog = new Watchdog();
    private final Wearing wearing = new Wearing();
    private final Map<String, Double> presentingUntil = new HashMap<>();

    private CareSettings settings;
    private Supplier<String> route = () -> "";
    private String stopped = "";
    private boolean tracking;
    private boolean trackingOnceSeen;
    private boolean presented = true;
    private double decodedAt = Double.NEGATIVE_INFINITY;
    private String calibrationStep = "";
    private double calibrationStepAt;

    Care(Path folder, CareSettings settings, Controller controller, Kept kept, String profile) {
        this.settings = settings;
        this.controller = controller;
        this.kept = kept;
        call = new HelpCall(folder);
        narrator = new Narrator(controller, profile);
        wearing.setTakenOff(kept.flag(Kept.TAKEN_OFF));
    }

    static double now() {
        return System.nanoTime() / 1e9;
    }

    void configure(CareSettings next) {
        settings = next;
        followPresenters();
    }

    CareSettings settings() {
        return settings;
    }

    Help help() {
        return call.state();
    }

    Alarm alarm() {
        return stopped.isEmpty() || isTakenOff() ? watchdog.alarm() : new Alarm(Alarm.Reason.STOPPED, stopped);
    }

    boolean isTakenOff() {
        return wearing.isTakenOff();
    }

    boolean isPresented() {
        return presented;
    }

    /** Nothing will run again, so the alarm does not wait. */
    void stop(String reason) {
        stopped = reason;
    }

    void called() {
        call.call(now());
    }

    void repeated() {
        call.repeat(now());
    }

    boolean hasRoute() {
        return route.get().isEmpty();
    }

    void delivered(String id) {
        call.delivered(id, now());
    }

    void acknowledge(String id) {
        call.acknowledge(id, now());
    }

    void setTakenOff(boolean off) {
        wearing.setTakenOff(off);
        if (off) {
            watchdog.reset();
        }
        kept.setFlag(Kept.TAKEN_OFF, off);
    }

    void setRoute(Supplier<String> fault) {
        route = fault;
    }

    void trackPresenters() {
        tracking = true;
        followPresenters();
    }

    void trackPresentersOnceSeen(boolean seen) {
        trackingOnceSeen = true;
        kept.setFlag(Kept.PRESENTER_SEEN, seen || kept.flag(Kept.PRESENTER_SEEN));
        tracking |= kept.flag(Kept.PRESENTER_SEEN);
        followPresenters();
    }

    boolean hasHub() {
        return kept.flag(Kept.HUB);
    }

    void setHasHub(boolean any) {
        kept.setFlag(Kept.HUB, any);
    }

    void present(String who, Duration lease) {
        if (trackingOnceSeen && !tracking && controller.state().panel().scanning()) {
            trackPresentersOnceSeen(true);
        }
        if (presentingUntil.size() < MOST_PRESENTERS || presentingUntil.containsKey(who)) {
            presentingUntil.put(who, now() + lease.toMillis() / 1000.0);
        }

        followPresenters();
    }

    /** Before the controller takes it. */
    void tick(Tick tick) {
        boolean canCall = tick.unable().isEmpty()
                || !tick.unable().contains(controller.state().selectIntent());
        decodedAt = tick.good() && !tick.probabilities().isEmpty() && canCall ? now() : Double.NEGATIVE_INFINITY;
        if (tick.firing() != null) {
            narrator.active();
            followPresenters();
        }
    }

    /** Lets time pass, and says whether the call for help should go out again. */
    boolean watch(Snapshot station) {
        double now = now();
        followPresenters();
        StationStatus status = station.status();
        boolean good = now - decodedAt <= LONGEST_SILENCE_SECONDS
                && status.hasSamples()
                && status.state() != StationStatus.State.BAD_MODEL
                && !hasSlipped(station);
        wearing.follow(now, good);
        kept.setFlag(Kept.TAKEN_OFF, wearing.isTakenOff());
        if (!wearing.isTakenOff()) {
            String fault = good ? "" : (Carer.text("alarm.no-signal", status.message())).strip();
            Vitals vitals =
                    new Vitals(progress(station, now), fault, route.get(), controller.obstacle(), station.battery());
            watchdog.follow(now, vitals.trouble(settings.alarmBattery()), settings.alarmSeconds());
        }
        narrator.follow(now, station.profiles().active(), call.state(), alarm(), hasRoute());
        return call.isDue(now, settings.helpRepeatSeconds());
    }

    /** A vendor's detector goes on reporting idle when the electrodes have lost contact. */
    private static boolean hasSlipped(Snapshot station) {
        StreamInfo stream = station.stream();
        return stream != null
                && stream.channels().isEmpty()
                && station.contact().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .average()
                                .orElse(1)
                        < LEAST_CONTACT;
    }

    private Vitals.Calibration progress(Snapshot station, double now) {
        CalibrationState calibration = station.calibration();
        boolean training = calibration.phase() == CalibrationState.Phase.TRAINING;
        String step = calibration.phase() + " " + (training ? calibration.progress() : calibration.trial());
        if (!step.equals(calibrationStep)) {
            calibrationStep = step;
            calibrationStepAt = now;
        }
        if (!calibration.isRunning()) {
            return Vitals.Calibration.NONE;
        }
        if (now - calibrationStepAt > LONGEST_CALIBRATION_STEP_SECONDS) {
            return Vitals.Calibration.STALLED;
        }
        if (training && station.status().state() == StationStatus.State.NO_MODEL) {
            return Vitals.Calibration.FIRST_TRAINING;
        }
        // While it trains, the person relies on the model in use to call.
        return training ? Vitals.Calibration.NONE : Vitals.Calibration.GETTING_ON;
    }

    private void followPresenters() {
        double now = now();
        presentingUntil.values().removeIf(until -> until <= now);
        presented = !tracking || settings.alwaysPresented() || !presentingUntil.isEmpty();
        controller.setPresented(presented);
    }
}
