// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eegintent.core.recording.parse.CellNumbers;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.LabelTrack;
import org.eegintent.core.recording.parse.Numbers;

/** Turns a table's columns of labels and markers into events. */
final class TableMarkers {
    /** A label as Weka writes it, or as SciPy passes it on. */
    private static final Pattern QUOTED = Pattern.compile("^b?'(.*)'$");

    /** OpenViBE joins the codes of one moment with colons. */
    private static final Pattern JOINED = Pattern.compile("\\d++(?::\\d++){1,100}+");

    private final TableLayout layout;
    private final Findings findings;
    private final double rate;
    private final Map<Integer, LabelTrack> tracks = new LinkedHashMap<>();

    TableMarkers(TableLayout layout, double rate, Findings findings) {
        this.layout = layout;
        this.findings = findings;
        this.rate = rate;
        if (layout.label >= 0) {
            tracks.put(layout.label, new LabelTrack(findings, rate, false));
        }
        Arrays.stream(layout.markers).forEach(place -> tracks.put(place, new LabelTrack(findings, rate, true)));
    }

    /** A column without a heading that the user chose holds markers, not classes, if its first code is a pulse. */
    static void settleUnheaded(Path file, TableHead head, TableLayout layout, double rate) throws IOException {
        int place = layout.label;
        if (place < 0
                || !layout.unheadedMarkers.get(place)
                || !layout.labels.get(place).isEmpty()) {
            return;
        }
        double longest = Math.max(1, LabelTrack.PULSE_SECONDS * rate);
        int length = 0;
        try (TableRows rows = new TableRows(file, head)) {
            for (List<String> row = rows.next(); row != null && length <= longest; row = rows.next()) {
                if (!TableHead.restsAtZero(List.of(row), place)) {
                    length++;
                } else if (length > 0) {
                    break;
                }
            }
        }
        if (length <= longest) {
            layout.label = -1;
            layout.markers = new int[] {place};
        }
    }

    /** Takes the row of a sample. */
    void accept(long sample, List<String> row) {
        tracks.forEach((place, track) -> {
            String label = label(row, place);
            if (place != layout.label
                    && label.indexOf(':') > 0
                    && JOINED.matcher(label).matches()) {
                Arrays.stream(label.split(":")).forEach(code -> findings.event(sample / rate, 0, code));
                label = "";
            }
            if (layout.unheadedMarkers.get(place) && place != layout.label && !label.isEmpty() && !"0".equals(label)) {
                findings.warn("Column " + (place + 1) + " has no heading, and is read as markers.");
            }
            track.accept(sample, label);
        });
    }

    /** Takes a row that stands before the given sample, and holds none itself. */
    void acceptBetween(long sample, List<String> row) {
        tracks.keySet().stream()
                .map(place -> label(row, place))
                .filter(label -> !"0".equals(label))
                .forEach(label -> findings.event(sample / rate, 0, label));
    }

    /** A pulse just before a gap stays a pulse, and a class goes on through it. */
    void gap(long sample) {
        tracks.forEach((place, track) -> {
            if (place != layout.label) {
                track.endPulse(sample);
            }
        });
    }

    void end(long sample) {
        tracks.values().forEach(track -> track.end(sample));
    }

    private String label(List<String> row, int place) {
        String cell = Cells.at(row, place);
        double number = Numbers.parse(cell);
        if (!Double.isNaN(number)) {
            boolean ends = number != 0 && Cells.at(row, layout.markerIndex).startsWith("-");
            return (ends ? "end of " : "") + LabelTrack.text(number);
        }
        if (cell.endsWith("'")) {
            return QUOTED.matcher(cell).replaceFirst("$1");
        }
        return CellNumbers.isMissing(cell) && !"none".equalsIgnoreCase(cell) ? "" : cell;
    }
}
