// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Limits;
import org.eegintent.core.recording.parse.CellNumbers;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.TextLines;
import org.eegintent.core.recording.parse.Voltages;

/**
 * The start of a table: its delimiter, what stands above it, its headings and its first rows.
 *
 * @param preamble the lines above the headings
 * @param headings empty for a table without any
 * @param headingCells the row of headings as the file spells it
 * @param firstLine the number of the first line that may hold a sample
 */
record TableHead(
        char delimiter,
        String preamble,
        List<Heading> headings,
        List<String> headingCells,
        long firstLine,
        List<List<String>> rows) {
    private static final int LINES = 300;
    /** How far down the headings may stand, not counting empty lines. */
    private static final int PREAMBLE_LINES = 100;

    private static final int ROWS_TO_FIRST_NUMBER = 20;
    private static final int MAX_COLUMNS = 8 * Limits.CHANNELS;
    private static final int MAX_CHARS = Limits.HEADER_BYTES / 4;
    private static final Pattern BLANK = Pattern.compile("[\\s,;|\"\\x1a]*+");
    /** Emotiv's older software lists the headings in one field of the first line. */
    private static final Pattern LISTED_HEADINGS = Pattern.compile("\\blabels:([^,;\\n]+)");
    /** ARFF, as the UCI repository has it, gives each heading a line. */
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)\\s*+@attribute\\s++('[^']*+'|\"[^\"]*+\"|\\S++)");
    /** The OpenBCI GUI up to version 4 writes the computer's decimal mark, and still puts commas between the cells. */
    private static final Pattern DECIMAL_COMMAS = Pattern.compile("\\d++(, -?\\d++,\\d++){2}");

    private record Line(long number, String text) {
        List<String> cells(char delimiter) {
            return Cells.split(text, delimiter);
        }
    }

    /** Null if the text is no table of numbers. */
    static @Nullable TableHead read(TextLines text) throws IOException {
        List<Line> lines = new ArrayList<>();
        int chars = 0;
        for (String line = text.next(); line != null; line = text.next()) {
            if (!BLANK.matcher(line).matches()) {
                lines.add(new Line(text.number(), line));
                chars += line.length();
            }
            if (lines.size() == LINES || chars > MAX_CHARS) {
                break;
            }
        }
        TableHead declared = byAttributes(lines);
        TableHead headed = declared != null ? declared : withElectrodes(lines);
        return headed != null ? headed : byNumbers(lines);
    }

    /** The number of columns. */
    int width() {
        if (!headings.isEmpty()) {
            return headings.size();
        }
        int[] widths = rows.stream().mapToInt(Cells::filled).sorted().toArray();
        return widths[widths.length / 2];
    }

    /** The number of columns up to the last that has a heading; all of them in a table without headings. */
    int headedWidth() {
        return headings.isEmpty()
                ? width()
                : Cells.filled(headings.stream()
                        .map(one -> one.isUnnamed() ? "" : one.name())
                        .toList());
    }

    /** The first rows' cells in one column, without the empty ones. */
    List<String> column(int place) {
        return rows.stream()
                .map(row -> Cells.at(row, place))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether the column looks like markers: whole numbers or words, nearly all of them 0 or left out. */
    static boolean restsAtZero(List<List<String>> rows, int place) {
        double[] codes = rows.stream()
                .map(row -> Cells.at(row, place))
                .filter(cell -> !CellNumbers.isMissing(cell))
                .mapToDouble(Numbers::parse)
                .filter(code -> code != 0)
                .toArray();
        return 5 * codes.length <= rows.size()
                && Arrays.stream(codes).allMatch(code -> Double.isNaN(code) || code == Math.rint(code));
    }

    private static @Nullable TableHead byAttributes(List<Line> lines) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i + 1 < lines.size(); i++) {
            Matcher attribute = ATTRIBUTE.matcher(lines.get(i).text());
            if (attribute.lookingAt()) {
                names.add(attribute.group(1).replace("\"", ""));
            } else if ("@data".equalsIgnoreCase(lines.get(i).text().strip())) {
                return of(lines, i, i + 1, ',', names);
            }
        }
        return null;
    }

    /** The line and the delimiter that give the most EEG headings with numbers under them. */
    private static @Nullable TableHead withElectrodes(List<Line> lines) {
        long best = 0;
        int bestLine = 0;
        char bestDelimiter = ',';
        for (char delimiter : Cells.DELIMITERS.toCharArray()) {
            for (int i = 0; i < Math.min(lines.size(), PREAMBLE_LINES); i++) {
                long score = score(lines, i, delimiter);
                boolean rival = score > 0
                        && best > 0
                        && delimiter == bestDelimiter
                        && !hasSample(lines.subList(bestLine + 1, i + 1), delimiter, best);
                if (score > best
                        || rival && (score == best || outranks(lines.get(i), lines.get(bestLine), delimiter))) {
                    best = Math.max(best, score);
                    bestLine = i;
                    bestDelimiter = delimiter;
                }
            }
        }
        return best == 0
                ? null
                : of(
                        lines,
                        bestLine,
                        bestLine + 1,
                        bestDelimiter,
                        lines.get(bestLine).cells(bestDelimiter));
    }

    /** Electrodes are better headings than the channel numbers above them, however many those are. */
    private static boolean outranks(Line lower, Line upper, char delimiter) {
        return electrodes(lower, delimiter) > electrodes(upper, delimiter);
    }

    private static long electrodes(Line line, char delimiter) {
        return line.cells(delimiter).stream()
                .map(Heading::of)
                .filter(Heading::isElectrode)
                .count();
    }

    private static long score(List<Line> lines, int index, char delimiter) {
        List<String> cells = headingCells(lines.get(index).cells(delimiter), delimiter);
        long numbers = cells.stream().filter(CellNumbers::isNumber).count();
        if (cells.size() > MAX_COLUMNS || 2 * numbers >= cells.size()) {
            return 0;
        }
        List<Heading> headings = cells.stream().map(Heading::of).toList();
        int[] eeg = IntStream.range(0, cells.size())
                .filter(i -> headings.get(i).isElectrode() || headings.get(i).isNumbered())
                .toArray();
        long best = 0;
        int last = eeg.length == 0 ? 0 : Math.min(lines.size(), index + 1 + ROWS_TO_FIRST_NUMBER);
        for (int below = index + 1; below < last && best < eeg.length; below++) {
            List<String> row = lines.get(below).cells(delimiter);
            // Any sentence falls into cells at its spaces, such as a comment that speaks of EEG.
            if (delimiter == ' ' && Cells.isComment(lines.get(index).text()) && !fits(headings, eeg, row.size())) {
                continue;
            }
            best = Math.max(
                    best,
                    Arrays.stream(eeg)
                            .filter(i -> CellNumbers.isNumber(Cells.at(row, i)))
                            .count());
        }
        return best;
    }

    /** Under headings that are mostly known, a row may add an unheaded marker, or leave out cells after the EEG. */
    private static boolean fits(List<Heading> headings, int[] eeg, int cells) {
        return cells == headings.size()
                || cells > eeg[eeg.length - 1]
                        && cells <= headings.size() + 1
                        && 2 * headings.stream().filter(Heading::isKnown).count() >= headings.size();
    }

    /** A line such as "Sampling rate,300" has too few numbers to be a sample. */
    private static boolean hasSample(List<Line> lines, char delimiter, long channels) {
        return lines.stream().anyMatch(line -> numbers(line, delimiter) >= channels);
    }

    private static boolean hasNumber(List<Line> lines, char delimiter) {
        return lines.stream().flatMap(line -> line.cells(delimiter).stream()).anyMatch(CellNumbers::isNumber);
    }

    /** Without headings that we know, the delimiter is the one that gives the most numbers. */
    private static @Nullable TableHead byNumbers(List<Line> lines) {
        if (lines.isEmpty()) {
            return null;
        }
        Line typical = lines.get(lines.size() < 3 ? lines.size() - 1 : lines.size() - 2);
        char delimiter = ',';
        long most = 0;
        for (char candidate : Cells.DELIMITERS.toCharArray()) {
            long count = numbers(typical, candidate);
            if (count > most) {
                most = count;
                delimiter = candidate;
            }
        }
        if (DECIMAL_COMMAS.matcher(typical.text()).lookingAt()) {
            delimiter = Cells.COMMA_AND_SPACE;
            most = numbers(typical, delimiter);
        }
        int width = Cells.filled(typical.cells(delimiter));
        long used = typical.cells(delimiter).stream()
                .filter(cell -> !cell.isEmpty())
                .count();
        if (2 * most < used || most == 0 || width > MAX_COLUMNS || !hasNumber(lines, delimiter)) {
            return null;
        }
        int first = 0;
        while (2 * numbers(lines.get(first), delimiter) <= most && !isSparse(lines.get(first), delimiter, width)) {
            first++;
        }
        if (first + 1 < lines.size() && countsColumns(lines.get(first).cells(delimiter))) {
            return of(lines, first, first + 1, delimiter, List.of());
        }
        Matcher listed = LISTED_HEADINGS.matcher(lines.get(0).text());
        if (first > 0 && listed.find()) {
            return of(lines, first, first, delimiter, Cells.split(listed.group(1), ' '));
        }
        if (first > 0 && !lines.get(first - 1).text().startsWith("%")) {
            List<String> above = lines.get(first - 1).cells(delimiter);
            if (Cells.filled(above) >= width && above.size() <= MAX_COLUMNS) {
                return of(lines, first - 1, first, delimiter, above);
            }
        }
        return of(lines, first, first, delimiter, List.of());
    }

    /** Where columns have no names, pandas heads them 0, 1, 2 and so on, after an empty cell for its index. */
    private static boolean countsColumns(List<String> cells) {
        int skipped = cells.get(0).isEmpty() ? 1 : 0;
        return cells.size() - skipped > 2
                && IntStream.range(skipped, cells.size())
                        .allMatch(i -> cells.get(i).equals(String.valueOf(i - skipped)));
    }

    /** A cell that says "nan" stands for a number. */
    private static long numbers(Line line, char delimiter) {
        return Cells.isComment(line.text())
                ? 0
                : line.cells(delimiter).stream()
                        .filter(cell -> CellNumbers.isNumber(cell) || cell.length() > 1 && CellNumbers.isMissing(cell))
                        .count();
    }

    /** A row of the full width in which most cells are empty, and the others numbers. */
    private static boolean isSparse(Line line, char delimiter, int width) {
        List<String> cells = line.cells(delimiter);
        long numbers = numbers(line, delimiter);
        return cells.size() >= width
                && numbers > 0
                && numbers == cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static List<String> headingCells(List<String> cells, char delimiter) {
        return delimiter == ' ' && cells.get(0).matches("[#%]") && cells.size() > 1
                ? cells.subList(1, cells.size())
                : cells;
    }

    private static TableHead of(List<Line> lines, int above, int first, char delimiter, List<String> cells) {
        List<Heading> headings = new ArrayList<>();
        if (!cells.isEmpty()) {
            headingCells(cells, delimiter).forEach(cell -> headings.add(Heading.of(cell)));
        }
        int start = first;
        List<String> units = lines.get(start).cells(delimiter).stream()
                .map(cell -> cell.replaceAll("[()\\[\\]]", ""))
                .toList();
        if (start + 1 < lines.size()
                && units.stream().noneMatch(CellNumbers::isNumber)
                && units.stream().anyMatch(unit -> "-".equals(unit) || !Double.isNaN(Voltages.ofVoltage(unit)))) {
            for (int i = 0; i < headings.size(); i++) {
                if (headings.get(i).unit().isEmpty()) {
                    headings.set(i, new Heading(headings.get(i).name(), Cells.at(units, i)));
                }
            }
            start++;
        }
        List<List<String>> rows = lines.subList(start, lines.size()).stream()
                .filter(line -> !Cells.isComment(line.text()))
                .map(line -> line.cells(delimiter))
                .toList();
        if (!headings.isEmpty() && hasRowNames(rows, headings.size())) {
            headings.add(0, Heading.of(""));
        }
        int headed = headings.size();
        if (headed > 0
                && 2 * rows.stream().filter(row -> row.size() == headed + 1).count() > rows.size()
                && restsAtZero(rows, headed)) {
            headings.add(Heading.of(""));
        }
        String preamble = lines.subList(0, above).stream().map(Line::text).collect(Collectors.joining("\n"));
        return new TableHead(
                delimiter, preamble, headings, cells, lines.get(start).number(), rows);
    }

    /** R numbers the rows in a first column that has no heading. */
    private static boolean hasRowNames(List<List<String>> rows, int headings) {
        return rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).size() == headings + 1
                                && Numbers.parse(rows.get(i).get(0))
                                        == Numbers.parse(rows.get(0).get(0)) + i);
    }
}
