// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.SampleCounter;
import org.eegintent.core.recording.parse.Validity;

/**
 * What the first minute or so of a table shows of its times and its counter.
 *
 * @param validity none if the column calls every row invalid, and so is not in use
 */
record TableSurvey(TableClock clock, SampleCounter counter, Validity validity) {
    static TableSurvey of(Path file, TableHead head, TableLayout layout, int[] electrodes) throws IOException {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        boolean anyValid = false;
        String unit = "";
        if (!head.headings().isEmpty() && layout.time >= 0) {
            Heading heading = head.headings().get(layout.time);
            unit = heading.unit().isEmpty() ? heading.key() : heading.unit();
        }
        try (TableRows rows = new TableRows(file, head)) {
            for (int i = 0;
                    i < SampleCounter.SURVEYED_SAMPLES && (layout.time >= 0 || layout.counter >= 0 || !anyValid);
                    i++) {
                List<String> row = rows.next();
                if (row == null) {
                    break;
                }
                if (layout.holdsNoSample(row, electrodes)) {
                    continue;
                }
                String cell = Cells.at(row, layout.time);
                unit = cell.contains(":") && !Double.isNaN(TableClock.parse(cell)) ? "s" : unit;
                times.add(TableClock.parse(cell));
                counts.add(Numbers.parse(Cells.at(row, layout.counter)));
                anyValid |= !layout.validity.isMadeUp(row);
            }
        }
        return new TableSurvey(
                new TableClock(times.build().filter(Double::isFinite).toArray(), unit),
                SampleCounter.learn(counts.build().filter(Double::isFinite).toArray()),
                anyValid ? layout.validity : Validity.NONE);
    }
}
