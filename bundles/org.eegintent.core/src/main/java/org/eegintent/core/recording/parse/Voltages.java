// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

import java.util.Locale;
import java.util.regex.Pattern;

/** Units of voltage, however they are spelled. */
public final class Voltages {
    /** Also a micro sign in UTF-8 or in a DOS, Greek or East Asian code page that was read as Western European, and
     * one that was lost. The last two are the Russian spelling, in Unicode and in its code page. */
    private static final Pattern MICRO = Pattern.compile(
            "(u|\u00b5|\u03bc|\u00e2\u00b5|\u00ee\u00bc|\u0083\u00ea|\u00e6|\u0192\u00ea|\u00a6\u00ec"
                    + "|\u00a5\u00ec|\u00a3g|\u00ec|\\?|\ufffd|micro) ?v(olts?)?|\u043c\u043a\u0432|\u00ec\u00ea\u00e2");

    private Voltages() {}

    /** Microvolts in one such unit; a bare positive number is that factor itself. NaN for anything else. */
    public static double microvolts(String unit) {
        double factor = Numbers.parse(unit);
        return factor > 0 ? factor : ofVoltage(unit);
    }

    /** Microvolts in one such unit, or NaN if it is not a unit of voltage. */
    public static double ofVoltage(String unit) {
        String text = unit.strip().toLowerCase(Locale.ROOT);
        if (MICRO.matcher(text).matches()) {
            return 1;
        }
        return switch (text) {
            case "nv", "nanovolt", "nanovolts" -> 1e-3;
            case "mv", "millivolt", "millivolts" -> 1e3;
            case "v", "volt", "volts" -> 1e6;
            default -> Double.NaN;
        };
    }

    /** As {@link #ofVoltage}, but a channel that leaves its unit open has the user's, which is µV by default. */
    public static double ofChannel(String unit, Hints hints) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "", "-", "?", "n/a", "na", "none", "unknown", "a.u.", "au", "raw", "counts", "emotiv" -> hints.scale();
            default -> ofVoltage(unit);
        };
    }

    /** The same, but an electrode whose unit we do not know has the user's, if they gave one. */
    public static double ofChannel(String label, String unit, Hints hints) {
        double scale = ofChannel(unit, hints);
        return Double.isNaN(scale) && !hints.unit().isEmpty() && ChannelLabels.isOnHead(label) ? hints.scale() : scale;
    }
}
