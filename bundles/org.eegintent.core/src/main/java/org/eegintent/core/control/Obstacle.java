// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.control;

/** What can stand between a good signal and a call for help. */
public enum Obstacle {
    NONE,
    /** The carer's switch is off, and bars calls too. */
    DISARMED,
    /** An intent has been held for longer than anybody means to, and no other can fire meanwhile. */
    STUCK,
    /** Nothing shows or speaks the choices. */
    NO_PRESENTER,
    /** Repeats do not call, and the list that does rests while a calibration runs. */
    CALIBRATING
}
