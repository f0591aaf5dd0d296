// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.recording.parse.CellNumbers;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.ChannelLabels.Selection;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Gaps;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.Input;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.Parser;
import org.eegintent.core.recording.parse.TextLines;
import org.eegintent.core.recording.parse.Voltages;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;

/** Reads a text table with one row for each sample. A row that could be misread is refused, by its line. */
public final class TableParser implements Parser {

    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(totals?|sum|mean|average):?");

    private static final double DAY_SECONDS = 86_400;

    private final Findings findings;
    private final TableLayout layout;
    private final int width;
    private final int[] places;
    private final double[] scales;
    private final int required;
    private final int[] splittable;
    /** Whether neither the headings nor the first rows have anything in the last column. */
    private final boolean endsUnused;

    private final CellNumbers numbers;
    private final double timeUnit;
    private final StreamInfo info;
    private final TableSurvey survey;
    private final TableMarkers markers;
    private final Gaps gaps;
    private final TableRows rows;

    /** A row that waits for the gap before it to be handed out. */
    private @Nullable List<String> held;

    private long sample;
    private double lastCount = Double.NaN;
    private double lastTime = Double.NaN;
    private int jumps;
    private long missing;
    private long firstMissingLine;
    private boolean ended;

    private TableParser(Path file, TableHead head, List<Board> boards, Hints hints, Findings findings)
            throws IOException {
        this.findings = findings;
        layout = TableLayouts.of(head, new BrainFlowFiles(boards), hints, findings);
        findings.format(layout.format);
        width = head.width();
        Selection selection = ChannelLabels.select(layout.labels, layout.eeg, hints, findings);
        places = selection.places();
        List<String> cells = Arrays.stream(places)
                .mapToObj(head::column)
                .flatMap(List::stream)
                .toList();
        numbers = new CellNumbers(cells, head.delimiter(), findings);
        List<String> units = Arrays.stream(places)
                .mapToObj(i ->
                        head.headings().isEmpty() ? "" : head.headings().get(i).unit())
                .toList();
        scales = units.stream()
                .mapToDouble(unit -> Voltages.ofChannel(unit, hints))
                .map(scale -> Double.isNaN(scale) ? hints.scale() : scale)
                .toArray();
        double peak = cells.stream()
                .mapToDouble(numbers::parse)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        findings.statedUnits(units.stream().mapToDouble(Voltages::ofVoltage).toArray());
        layout.otherSensors = OtherSensors.find(file, head, layout, places);
        required = required(head);
        splittable = SplitDecimals.prone(head);
        endsUnused =
                head.headingCells().size() < width && head.column(width - 1).isEmpty();
        survey = TableSurvey.of(file, head, layout, places);
        if (!survey.validity().equals(layout.validity)) {
            findings.warn("Column " + (layout.validity.column() + 1) + " calls all of the first rows invalid or"
                    + " interpolated, so it is not heeded. Check that the headset was sending.");
        }
        timeUnit = survey.clock().unit();
        double rate = TableRate.settle(layout, survey, hints, findings);
        // Values past the usual limit show that the amplifier ran at another gain.
        info = new StreamInfo(selection.names(), rate, peak <= layout.fullScale + 1 ? layout.fullScale : 0);
        TableMarkers.settleUnheaded(file, head, layout, rate);
        markers = new TableMarkers(layout, rate, findings);
        gaps = new Gaps(info, findings);
        rows = new TableRows(file, head);
    }

    /** Null if the file is no table of numbers. */
    public static @Nullable Parser open(Path file, List<Board> boards, Hints hints, Findings findings)
            throws IOException {
        TableHead head;
        try (InputStream in = Input.open(file)) {
            head = TableHead.read(new TextLines(in));
        }
        return head == null || head.rows().isEmpty() ? null : new TableParser(file, head, boards, hints, findings);
    }

    /** A row with fewer cells than this has lost some, which may have shifted the others. */
    private int required(TableHead head) {
        int count = places[places.length - 1] + 1;
        for (int i = count; i < width && !layout.vendor; i++) {
            int place = i;
            if (head.rows().stream().filter(row -> row.size() > place).count()
                            > 0.9 * head.rows().size()
                    && head.column(place).size() > 0.9 * head.rows().size()) {
                count = i + 1;
            }
        }
        return count;
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public @Nullable Block next() throws IOException {
        double[][] samples = new double[places.length][BLOCK_SAMPLES];
        int length = 0;
        while (length < BLOCK_SAMPLES) {
            List<String> row = held == null ? nextSample() : held;
            held = gaps.isPending() ? row : null;
            if (row == null || gaps.isPending()) {
                break;
            }
            for (int channel = 0; channel < places.length; channel++) {
                samples[channel][length] = value(row, channel);
            }
            if (survey.validity().isMadeUp(row)) {
                gaps.discard(samples, length);
            }
            markers.accept(sample++, row);
            length++;
        }
        if (rows.guessedCodePage()) {
            findings.guessCodePage();
        }
        if (length > 0) {
            return new Block(samples).slice(0, length);
        }
        return gaps.isPending() ? gaps.take() : null;
    }

    private @Nullable List<String> nextSample() throws IOException {
        while (!ended) {
            List<String> row = rows.next();
            if (row == null) {
                end();
            } else if (isSample(row)) {
                keepTime(row);
                return row;
            }
        }
        return null;
    }

    private boolean isSample(List<String> row) throws IOException {
        long line = rows.number();
        int filled = Cells.filled(row);
        if (!Numbers.isFinite(Cells.at(row, places[0])) && !hasNumber(row)) {
            if (layout.holdsNoSample(row, places)) {
                markers.acceptBetween(sample, row);
                if (!layout.vendor) {
                    findings.warn("The rows without EEG hold other sensors' values, and are left out.");
                }
                return false;
            }
            if (filled == 1
                    && Double.isNaN(TableClock.parse(row.get(0)))
                    && !CellNumbers.isMissing(row.get(0))
                    && (layout.label != 0 || row.size() < required)) {
                findings.warn("Line " + line + " is a note, not a sample: " + FormatException.quote(row.get(0)) + ".");
                return false;
            }
        }
        if (row.get(0).length() > 2
                && Character.isLetter(row.get(0).charAt(0))
                && SUMMARY.matcher(row.get(0)).matches()) {
            findings.warn("Line " + line + " is a summary, not a sample.");
            return false;
        }
        if (row.size() < required && rows.next() == null) {
            findings.warn("The file is cut off in line " + line + ", which is left out.");
            return false;
        }
        // Where every row ends in a delimiter, a cell too many would pass for a marker.
        boolean shifted = filled == width
                && row.size() > width
                && layout.unheadedMarkers.get(width - 1)
                && (endsUnused || Arrays.stream(splittable).anyMatch(place -> SplitDecimals.isSplit(row, place)));
        if (row.size() < required || ((filled > width || shifted) && !layout.vendor)) {
            throw new FormatException("has " + row.size() + " cells in line " + line + ", but " + width
                    + " columns. Mend that line; decimal commas need semicolons or tabs between the cells.");
        }
        return true;
    }

    private boolean hasNumber(List<String> row) {
        return Arrays.stream(places).anyMatch(place -> CellNumbers.isNumber(Cells.at(row, place)));
    }

    private double value(List<String> row, int channel) {
        String cell = row.get(places[channel]);
        double value = numbers.parse(cell) * scales[channel];
        if (!Double.isFinite(value) && !CellNumbers.isMissing(cell)) {
            throw new FormatException("has " + FormatException.quote(cell) + " for "
                    + info.channels().get(channel)
                    + " in line " + rows.number() + ", which is not a number written like the others."
                    + " Mend it, or leave the cell empty.");
        }
        if (Double.isNaN(value) && missing++ == 0) {
            firstMissingLine = rows.number();
        }
        return value;
    }

    private void keepTime(List<String> row) {
        double time = TableClock.parse(Cells.at(row, layout.time)) * timeUnit;
        // Times of day start again at midnight.
        double step = time < lastTime ? Math.IEEEremainder(time - lastTime, DAY_SECONDS) : time - lastTime;
        double count = Numbers.parse(Cells.at(row, layout.counter));
        long lost = survey.counter().lost(lastCount, count, step, info.rate());
        if (lost > 0) {
            markers.gap(sample);
            gaps.add(lost);
            sample += lost;
        } else if (Math.abs(step) > TableClock.BREAK_SECONDS + 1 / info.rate()) {
            jumps++;
        }
        lastCount = count;
        lastTime = Double.isNaN(time) ? lastTime : time;
    }

    private void end() {
        ended = true;
        markers.end(sample);
        gaps.report();
        if (missing > 0) {
            findings.warn((missing == 1 ? "A cell holds" : missing + " cells hold") + " no value, first in line "
                    + firstMissingLine + "; that counts as lost signal.");
        }
        if (jumps > 0) {
            findings.warn("The times jump at " + jumps + (jumps == 1 ? " place" : " places")
                    + "; the rows are read as one unbroken signal.");
        }
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
