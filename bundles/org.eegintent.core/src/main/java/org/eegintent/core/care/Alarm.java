// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.care;

import org.eegintent.core.mqtt.Names;

/**
 * Says that the person has no working way to call, and why.
 *
 * @param message for the carer: what is wrong and what to do; empty for none
 */
public record Alarm(Reason reason, String message) {
    public static final Alarm NONE = new Alarm(Reason.NONE, "");

    /** Where several hold, the first is given, but a training that gets on may yield to later ones. */
    public enum Reason {
        NONE,
        /** The Thing is disabled, deleted or wrongly configured. */
        STOPPED,
        GATEWAY_GONE,
        /** A calibration bars every call: it is getting nowhere, or the person has no way to call while it trains. */
        CALIBRATING,
        /** There is no good signal, or no model to decode it. */
        NO_SIGNAL,
        /** A call would not get out, as the broker or the hub is away. */
        NO_ROUTE,
        DISARMED,
        STUCK,
        NO_PRESENTER,
        LOW_BATTERY,
        /** One that a later version knows. */
        OTHER;

        /** The name in channels and messages, such as {@code no-signal}. */
        public String id() {
            return Names.of(this);
        }
    }

    public boolean isOn() {
        return reason != Reason.NONE;
    }
}
