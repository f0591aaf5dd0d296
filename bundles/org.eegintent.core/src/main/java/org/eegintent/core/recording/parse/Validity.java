// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/**
 * The column in which a headset's software owns up to samples that it made up for lost ones: Emotiv's
 * {@code Interpolated} is 1 then, and Unicorn's {@code Validation Indicator} 0.
 *
 * @param column -1 if there is none
 */
public record Validity(int column, double invalid) {
    public static final Validity NONE = new Validity(-1, Double.NaN);

    private static final Pattern INTERPOLATED = Pattern.compile("(?i)(eeg[ ._]?)?interpolated?");
    private static final Pattern VALID = Pattern.compile("(?i)valid|validation([ _]?indicator)?");

    public static Validity of(List<String> labels) {
        for (int i = 0; i < labels.size(); i++) {
            String label = labels.get(i).strip();
            if (INTERPOLATED.matcher(label).matches()) {
                return new Validity(i, 1);
            }
            if (VALID.matcher(label).matches()) {
                return new Validity(i, 0);
            }
        }
        return NONE;
    }

    public boolean isMadeUp(IntToDoubleFunction valueOfColumn) {
        return column >= 0 && Math.rint(valueOfColumn.applyAsDouble(column)) == invalid;
    }

    /** For a table's row, which may spell the flag as a word. */
    public boolean isMadeUp(List<String> row) {
        String cell = Cells.at(row, column);
        return isMadeUp(
                place -> "true".equalsIgnoreCase(cell) ? 1 : "false".equalsIgnoreCase(cell) ? 0 : Numbers.parse(cell));
    }
}
