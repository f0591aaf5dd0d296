// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import org.eegintent.core.EegIntentException;

/** Why {@link JsonText} refused a text. The message quotes no value, since one may be a password. */
public final class JsonFault extends EegIntentException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        SYNTAX,
        NO_OBJECT,
        KEY_TWICE,
        TOO_DEEP,
        TOO_LARGE
    }

    private final Reason reason;
    private final String place;

    JsonFault(Reason reason, String place, String message) {
        super(message);
        this.reason = reason;
        this.place = place;
    }

    public Reason reason() {
        return reason;
    }

    /** As in "line 3 column 14". */
    public String place() {
        return place;
    }
}
