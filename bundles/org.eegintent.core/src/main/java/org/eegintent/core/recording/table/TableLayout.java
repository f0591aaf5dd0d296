// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eegintent.core.recording.parse.CellNumbers;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.Validity;

/** What the columns of a table mean. {@link TableLayouts} fills it in. */
final class TableLayout {
    String format = "Table";
    /** A label for every column. */
    List<String> labels = List.of();

    int[] eeg = new int[0];
    /** The column of times, or -1. */
    int time = -1;
    /** The column that gives every sample a class, or -1. */
    int label = -1;

    int[] markers = new int[0];
    /** Emotiv's column that numbers the markers, and is negative where one ends; or -1. */
    int markerIndex = -1;
    /** The columns without a heading that are taken for markers. */
    final BitSet unheadedMarkers = new BitSet();

    /** The column in which the device counts its samples or packets, or -1. */
    int counter = -1;

    Validity validity = Validity.NONE;

    /** The columns that have values only in rows without EEG. */
    int[] otherSensors = new int[0];

    /** The rate that the file states, or 0. */
    double statedRate;
    /** The rates that the device has; the times choose among them. */
    double[] deviceRates = new double[0];

    double fullScale;
    /** Whether the electrodes' names are a board's defaults, and not the file's. */
    boolean assumedPlaces;
    /** Whether known software wrote the table, in µV, with rows that may be short or hold no sample. */
    boolean vendor;

    /** Mind Monitor gives each marker a row of its own, and Emotiv and Muse Direct do so for their other sensors. */
    boolean holdsNoSample(List<String> row, int[] electrodes) {
        if ((vendor || otherSensors.length > 0)
                && Arrays.stream(electrodes)
                        .allMatch(place -> Cells.at(row, place).isEmpty())) {
            return true;
        }
        return Arrays.stream(otherSensors).anyMatch(place -> CellNumbers.isNumber(Cells.at(row, place)))
                && Arrays.stream(electrodes).allMatch(place -> CellNumbers.isMissing(Cells.at(row, place)));
    }
}
