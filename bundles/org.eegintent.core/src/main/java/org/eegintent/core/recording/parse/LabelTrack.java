// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

/**
 * Turns a column or a channel that has a value at every sample into events. A run of one value is one event; a short
 * pulse is a point in time.
 */
public final class LabelTrack {
    public static final double PULSE_SECONDS = 0.1;

    private static final String ZERO = "0";

    private final Findings findings;
    private final double rate;
    private final boolean triggers;
    private String current = "";
    private long since;
    private boolean afterPulse;

    /** In a track of triggers 0 means "no marker"; in a track of labels it is a class like any other. */
    public LabelTrack(Findings findings, double rate, boolean triggers) {
        this.findings = findings;
        this.rate = rate;
        this.triggers = triggers;
    }

    /** A code as a label: "1" for 1.0, and nothing for NaN. */
    public static String text(double code) {
        if (code == Math.rint(code) && Math.abs(code) < 1e15) {
            return code == 0 ? ZERO : Long.toString((long) code);
        }
        return Double.isNaN(code) ? "" : Numbers.plain(code);
    }

    public void accept(long sample, double code) {
        accept(sample, text(code));
    }

    public void accept(long sample, String value) {
        if (value.equals(current)) {
            return;
        }
        boolean silent = current.isEmpty() || (ZERO.equals(current) && (triggers || afterPulse));
        long length = sample - since;
        afterPulse =
                !silent && (triggers ? length == 1 || length / rate <= PULSE_SECONDS : length == 1 && isRest(value));
        if (!silent) {
            findings.event(since / rate, afterPulse ? 0 : length / rate, current);
        }
        current = value;
        since = sample;
    }

    /** Ends the last run before the given sample if it is a single sample long. */
    public void endPulse(long sample) {
        if (sample - since == 1) {
            end(sample);
        }
    }

    /** Ends the last run before the given sample. */
    public void end(long sample) {
        accept(sample, "");
    }

    private static boolean isRest(String value) {
        return value.isEmpty() || ZERO.equals(value);
    }
}
