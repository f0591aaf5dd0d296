// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.SampleCounter;
import org.eegintent.core.recording.parse.Validity;
import org.eegintent.core.signal.Electrodes;

/**
 * BrainFlow's files have no headings: a row is one sample of all of a board's rows. The board is told by the column
 * that holds Unix time, which is the last, or the last before the markers.
 */
final class BrainFlowFiles {
    /** Known in files only. */
    private static final Board FREE_EEG = new Board("freeeeg32", 512, 35, 33, 1, 0, 0, ChannelLabels.numbered(32));

    private static final int DAISY_FOOTER_COLUMN = 20;
    private static final int UNICORN_CHANNELS = 8;
    private static final int UNICORN_COUNTER_COLUMN = 15;
    private static final String UNICORN = "unicorn";
    private static final String CROWN = "crown";
    private static final String ATHENA = "muse-s-athena";

    private final List<Board> known;

    BrainFlowFiles(List<Board> boards) {
        known = Stream.concat(boards.stream(), Stream.of(FREE_EEG)).toList();
    }

    /** Fills in the layout if the table is from a known board. */
    void recognise(TableHead head, TableLayout layout, Hints hints) {
        if (isUnicornRecorder(head) && !rulesOutUnicorn(hints)) {
            Board unicorn = known.stream()
                    .filter(board -> UNICORN.equals(board.name()))
                    .findFirst()
                    .orElseThrow();
            layout.format = "Unicorn Recorder";
            layout.deviceRates = new double[] {unicorn.rate()};
            layout.eeg = IntStream.range(0, unicorn.labels().size()).toArray();
            name(layout, unicorn.labels());
            countLikeUnicorn(layout);
            return;
        }
        List<Board> boards = known.stream()
                .filter(board -> head.width() == board.timeRow() + 1 || head.width() == board.rows())
                .filter(board -> head.column(board.timeRow()).stream()
                        .mapToDouble(Numbers::parse)
                        .anyMatch(time -> isUnix(time) || CROWN.equals(board.name()) && isUnix(time / 1000)))
                .filter(board -> fits(board, head))
                .toList();
        // Boards with one layout and different electrodes cannot be told apart.
        if (boards.stream().map(Board::labels).distinct().count() != 1) {
            return;
        }
        Board board = boards.get(0);
        layout.format = "BrainFlow, " + boards.stream().map(Board::name).collect(Collectors.joining(" or "));
        layout.vendor = true;
        layout.time = board.timeRow();
        layout.deviceRates = new double[] {board.rate()};
        layout.markers = IntStream.range(board.timeRow() + 1, head.width()).toArray();
        layout.eeg = IntStream.range(
                        board.firstEegRow(),
                        board.firstEegRow() + board.labels().size())
                .toArray();
        name(layout, board.labels());
        switch (board.name()) {
            case UNICORN -> countLikeUnicorn(layout);
            case CROWN -> {
                // Neurosity's own export has the same columns but the last. Both pass on the device's markers.
                layout.format = head.width() == board.rows() ? layout.format : "Neurosity";
                layout.markers = IntStream.range(board.timeRow() - 1, head.width())
                        .filter(i -> i != board.timeRow())
                        .toArray();
                layout.counter = 0;
            }
            // An Athena numbers the packets of all its sensors together.
            default -> layout.counter = ATHENA.equals(board.name()) ? -1 : 0;
        }
    }

    /** Unicorn's own recorder writes the board's rows without times, so they end in a counter and a flag. */
    private static boolean isUnicornRecorder(TableHead head) {
        return head.width() == UNICORN_COUNTER_COLUMN + 2
                && head.column(UNICORN_COUNTER_COLUMN + 1).stream()
                        .mapToDouble(Numbers::parse)
                        .allMatch(flag -> flag == 0 || flag == 1)
                && head.column(UNICORN_COUNTER_COLUMN + 1).stream()
                        .mapToDouble(Numbers::parse)
                        .anyMatch(flag -> flag == 1)
                && SampleCounter.learn(head.column(UNICORN_COUNTER_COLUMN).stream()
                                .mapToDouble(Numbers::parse)
                                .toArray())
                        .counts();
    }

    /** Its recorder writes no labels, and no EEG past the eighth column. */
    private static boolean rulesOutUnicorn(Hints hints) {
        return !hints.labelColumn().isEmpty()
                || hints.channelNames().stream().skip(UNICORN_CHANNELS).anyMatch(Electrodes::isElectrode);
    }

    private static void countLikeUnicorn(TableLayout layout) {
        layout.counter = UNICORN_COUNTER_COLUMN;
        layout.validity = new Validity(UNICORN_COUNTER_COLUMN + 1, 0);
    }

    private static boolean isUnix(double seconds) {
        return seconds > 1e9 && seconds < 1e10;
    }

    /**
     * A Daisy's rows hold the packet's last byte, 0xC0 to 0xCF, where the synthetic board has a gyroscope. Of the boards
     * with an Athena's layout, only it gives several samples one number.
     */
    private static boolean fits(Board board, TableHead head) {
        double footer = Numbers.parse(Cells.at(head.column(DAISY_FOOTER_COLUMN), 0));
        return switch (board.name()) {
            case "cyton-daisy" -> footer == Math.rint(footer);
            case "synthetic" -> footer != Math.rint(footer);
            case ATHENA ->
                3 * head.column(0).stream().distinct().count()
                        < 2L * head.rows().size();
            default -> true;
        };
    }

    /** The default places of a Cyton, with or without Daisy; other boards have none. */
    List<String> openBciNames(int channels) {
        return known.stream()
                .filter(board ->
                        board.name().startsWith("cyton") && board.labels().size() == channels)
                .map(Board::labels)
                .findFirst()
                .orElseGet(() -> ChannelLabels.numbered(channels));
    }

    void name(TableLayout layout, List<String> names) {
        List<String> labels = new ArrayList<>(layout.labels);
        for (int i = 0; i < layout.eeg.length; i++) {
            labels.set(layout.eeg[i], names.get(i));
        }
        layout.labels = labels;
        layout.assumedPlaces = names.stream().anyMatch(Electrodes::isElectrode);
        layout.fullScale = known.stream()
                .filter(board -> board.labels().equals(names))
                .mapToDouble(Board::fullScale)
                .findFirst()
                .orElse(0);
    }
}
