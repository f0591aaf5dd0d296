// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.care;

import org.eegintent.core.control.Obstacle;
import org.eegintent.core.text.Carer;

/**
 * What the watchdog looks at.
 *
 * @param signalFault why no intent could be recognised now; empty if one could
 * @param routeFault why a call would not get out; empty if it would
 * @param battery percent, or -1 if it is not known
 */
public record Vitals(Calibration calibration, String signalFault, String routeFault, Obstacle obstacle, int battery) {
    /** A calibration bars calls until its training begins, but ends by itself while it gets on. */
    public enum Calibration {
        NONE,
        GETTING_ON,
        /** The first model trains, so nothing can recognise a call yet. */
        FIRST_TRAINING,
        STALLED
    }

    /** What is wrong at this moment, or {@link Alarm#NONE}. */
    public Alarm trouble(int lowBattery) {
        if (calibration == Calibration.FIRST_TRAINING) {
            return training();
        }
        if (calibration != Calibration.NONE) {
            return calibration == Calibration.STALLED
                    ? new Alarm(Alarm.Reason.CALIBRATING, Carer.text("alarm.calibrating"))
                    : Alarm.NONE;
        }
        if (!signalFault.isEmpty()) {
            return new Alarm(Alarm.Reason.NO_SIGNAL, signalFault);
        }
        if (!routeFault.isEmpty()) {
            return new Alarm(Alarm.Reason.NO_ROUTE, routeFault);
        }
        return switch (obstacle) {
            case DISARMED -> new Alarm(Alarm.Reason.DISARMED, Carer.text("alarm.disarmed"));
            case STUCK -> new Alarm(Alarm.Reason.STUCK, Carer.text("alarm.stuck"));
            case NO_PRESENTER -> new Alarm(Alarm.Reason.NO_PRESENTER, Carer.text("alarm.no-presenter"));
            case CALIBRATING -> training();
            case NONE ->
                battery >= 0 && battery < lowBattery
                        ? new Alarm(Alarm.Reason.LOW_BATTERY, Carer.text("alarm.battery"))
                        : Alarm.NONE;
        };
    }

    private static Alarm training() {
        return new Alarm(Alarm.Reason.CALIBRATING, Carer.text("alarm.training"));
    }
}
