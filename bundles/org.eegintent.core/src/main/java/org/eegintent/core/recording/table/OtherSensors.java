// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eegintent.core.recording.parse.CellNumbers;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.SampleCounter;

/** Finds the columns whose values stand only in rows without EEG, and are no labels. Such a sensor may start late. */
final class OtherSensors {
    /** So many rows may hold totals, which have a value in every column. */
    private static final int TOTALS = 2;

    private OtherSensors() {}

    static int[] find(Path file, TableHead head, TableLayout layout, int[] electrodes) throws IOException {
        int width = head.width();
        boolean[] alone = new boolean[width];
        int[] beside = new int[width];
        int samples = 0;
        try (TableRows rows = new TableRows(file, head)) {
            for (int i = 0;
                    i < SampleCounter.SURVEYED_SAMPLES && (i < head.rows().size() || hasCandidate(beside));
                    i++) {
                List<String> row = rows.next();
                if (row == null) {
                    break;
                }
                boolean empty =
                        Arrays.stream(electrodes).allMatch(place -> CellNumbers.isMissing(Cells.at(row, place)));
                samples += empty ? 0 : 1;
                for (int place = 0; place < width; place++) {
                    if (empty) {
                        alone[place] |= CellNumbers.isNumber(Cells.at(row, place));
                    } else if (beside[place] <= TOTALS && !CellNumbers.isMissing(Cells.at(row, place))) {
                        beside[place]++;
                    }
                }
            }
        }
        int most = Math.min(TOTALS, samples / 10);
        return IntStream.range(0, samples == 0 ? 0 : width)
                .filter(i -> i != layout.label && Arrays.stream(layout.markers).noneMatch(marker -> marker == i))
                .filter(i -> alone[i] && beside[i] <= most)
                .toArray();
    }

    private static boolean hasCandidate(int[] beside) {
        return Arrays.stream(beside).anyMatch(count -> count <= TOTALS);
    }
}
