// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eegintent.core.recording.parse.CellNumbers;
import org.eegintent.core.recording.parse.Cells;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.Validity;
import org.eegintent.core.signal.Electrodes;
import org.eegintent.core.signal.Montage;

/** Works out what a table's columns mean, from its headings or from the software that wrote it. */
final class TableLayouts {
    static final String MIND_MONITOR = "Mind Monitor";

    private static final String NUMBER = "(\\d++(?:\\.\\d++|,\\d{1,2}(?= ?hz|[;\"\\t\\n]))?+)";
    private static final List<Pattern> STATED_RATES = List.of(
            Pattern.compile("(?i)\\beeg_" + NUMBER + "(?=[;,\"\\s]|$)(?<=sampling rate:.{0,80})"),
            Pattern.compile("(?i)\\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|srate|sfreq"
                    // These two also occur in titles, so a bare number after them is no rate.
                    + "|(?:sampling|fs)(?! [\\d.]++(?!(?:,\\d++)? ?hz)))"
                    + "[ _]?(?:[(\\[]hz[)\\]])?[=:,;\"\\t ]{1,9}" + NUMBER + "(?!,\\d{3}| ?khz)"),
            Pattern.compile("(?i)\\btime:" + NUMBER + "hz"));
    private static final Pattern OPENBCI = Pattern.compile("(?i)%openbci raw|%obci sd convert");
    private static final Pattern OPENBCI_CHANNELS = Pattern.compile("(?i)number of channels ?= ?(\\d{1,3})");

    private static final Pattern OPENBCI_HEADING = Pattern.compile("(?i)exg channel (\\d{1,3})");

    private TableLayouts() {}

    static TableLayout of(TableHead head, BrainFlowFiles brainFlow, Hints hints, Findings findings) {
        TableLayout layout = new TableLayout();
        layout.statedRate = statedRate(head);
        boolean openBci = OPENBCI.matcher(head.preamble()).find();
        SplitDecimals.refuse(head);
        if (!head.headings().isEmpty()) {
            byHeadings(head, layout, findings);
            recogniseVendor(head, layout);
        } else {
            layout.labels = IntStream.range(0, head.width()).mapToObj(i -> "").toList();
            if (openBci) {
                layout.eeg = IntStream.rangeClosed(1, openBciChannels(head)).toArray();
                layout.time = openBciTime(head);
            } else {
                brainFlow.recognise(head, layout, hints);
            }
        }
        if (openBci || (layout.eeg.length > 0 && "EXG Channel 0".equalsIgnoreCase(layout.labels.get(layout.eeg[0])))) {
            layout.format = "OpenBCI GUI";
            layout.deviceRates = new double[] {125, 200, 250};
            layout.counter = head.headings().isEmpty() ? 0 : layout.counter;
            layout.vendor = true;
            if (layout.eeg.length > 0 && !Electrodes.isElectrode(layout.labels.get(layout.eeg[0]))) {
                brainFlow.name(layout, openBciNames(layout, brainFlow));
            }
        }
        if (!hints.labelColumn().isEmpty()) {
            int label = labelColumn(head, hints.labelColumn());
            boolean isMarker = !layout.unheadedMarkers.get(label)
                    && Arrays.stream(layout.markers).anyMatch(i -> i == label);
            layout.label = isMarker ? -1 : label;
            layout.markers = isMarker ? new int[] {label} : new int[0];
            layout.eeg = Arrays.stream(layout.eeg).filter(i -> i != label).toArray();
        }
        if (layout.eeg.length == 0 || namesEveryColumn(head, hints)) {
            layout.eeg = byUser(head, layout, hints);
        }
        if (layout.assumedPlaces && hints.channelNames().isEmpty()) {
            findings.warn("The file does not say where the electrodes were, so the default places are assumed ("
                    + layout.format + "); --channel-names changes that.");
        }
        return layout;
    }

    private static double statedRate(TableHead head) {
        String text = head.preamble() + "\n" + Cells.at(head.headingCells(), 0);
        for (Pattern pattern : STATED_RATES) {
            Matcher stated = pattern.matcher(text);
            if (stated.find() && Numbers.parse(stated.group(1)) > 0) {
                return Numbers.parse(stated.group(1));
            }
        }
        int[] columns = find(head.headings(), Heading::isRate);
        double rate = columns.length == 0 ? 0 : Numbers.parse(Cells.at(head.column(columns[0]), 0));
        return rate > 0 ? rate : 0;
    }

    private static void byHeadings(TableHead head, TableLayout layout, Findings findings) {
        List<Heading> headings = new ArrayList<>(head.headings());
        // The UCI eye-state recording heads the EPOC's P7 with a bare P.
        List<String> keys = headings.stream()
                .map(one -> Electrodes.name(one.name()).toUpperCase(Locale.ROOT))
                .toList();
        if (keys.contains("P") && Montage.EPOC.stream().allMatch(name -> keys.contains(name) != "P7".equals(name))) {
            headings.set(
                    keys.indexOf("P"),
                    new Heading("P7", headings.get(keys.indexOf("P")).unit()));
        }
        layout.labels = headings.stream().map(Heading::name).toList();
        int[] electrodes = find(headings, Heading::isElectrode);
        int[] numbered = find(headings, heading -> heading.isNumbered() && !heading.isElectrode());
        layout.eeg = Arrays.stream(
                        numbered.length > electrodes.length
                                ? find(headings, heading -> heading.isNumbered() || heading.isElectrode())
                                : electrodes)
                .filter(i -> head.column(i).isEmpty()
                        || head.column(i).stream()
                                .anyMatch(cell -> CellNumbers.isNumber(cell) || CellNumbers.isMissing(cell)))
                .toArray();
        layout.time = Arrays.stream(find(headings, Heading::isTime))
                .filter(i -> head.column(i).stream().anyMatch(cell -> !Double.isNaN(TableClock.parse(cell))))
                .findFirst()
                .orElse(-1);
        layout.markers = find(headings, Heading::isMarker);
        layout.counter =
                Arrays.stream(find(headings, Heading::isCounter)).findFirst().orElse(-1);
        layout.validity = Validity.of(layout.labels);
        int[] labels = find(headings, Heading::isLabel);
        if (labels.length > 0) {
            layout.label = labels[0];
        }
        findUnheadedMarkers(head, layout, findings);
        if (labels.length > 1) {
            findings.warn("The labels are taken from the column " + FormatException.quote(layout.labels.get(labels[0]))
                    + "; --label-column chooses another.");
        }
        warnOfStrangers(layout, headings, findings);
    }

    /** EEG-ExPy leaves its last column, the markers, without a heading. */
    private static void findUnheadedMarkers(TableHead head, TableLayout layout, Findings findings) {
        int lastEeg = Arrays.stream(layout.eeg).max().orElse(-1);
        int[] unheaded = IntStream.range(0, lastEeg < 0 ? 0 : layout.labels.size())
                .filter(i -> head.headings().get(i).isUnnamed())
                .toArray();
        for (int place : unheaded) {
            if (TableHead.restsAtZero(head.rows(), place)) {
                layout.unheadedMarkers.set(place);
            } else if (place > lastEeg) {
                findings.warn("Column " + (place + 1) + " has no heading. If it holds labels, give --label-column "
                        + (place + 1) + ".");
            }
        }
        // A column further left may number the trials, so it is the last resort.
        if (layout.label >= 0 || layout.markers.length > 0 || layout.unheadedMarkers.length() > lastEeg) {
            layout.unheadedMarkers.clear(0, lastEeg + 1);
        }
        layout.markers = IntStream.concat(Arrays.stream(layout.markers), layout.unheadedMarkers.stream())
                .toArray();
    }

    /** A column among the electrodes, or one that starts like an electrode's name, is probably a misspelled one. */
    private static void warnOfStrangers(TableLayout layout, List<Heading> headings, Findings findings) {
        List<String> strangers = new ArrayList<>();
        for (int i = 0; i < headings.size() && layout.eeg.length > 0; i++) {
            Heading one = headings.get(i);
            int found = Arrays.binarySearch(layout.eeg, i);
            boolean among = found < -1 && found > -1 - layout.eeg.length;
            boolean alike = found < 0 && Electrodes.isElectrode(one.name().split("[^A-Za-z0-9]", 2)[0]);
            boolean known = one.isTime() || one.isLabel() || one.isMarker() || ChannelLabels.isAuxiliary(one.name());
            if ((among || alike) && !known && !one.isUnnamed()) {
                strangers.add(one.name());
            }
        }
        ChannelLabels.warnOfStrangers(strangers, findings::warn);
    }

    private static void recogniseVendor(TableHead head, TableLayout layout) {
        Set<String> keys = head.headings().stream().map(Heading::key).collect(Collectors.toSet());
        if (keys.contains("rawtp9") || keys.contains("deltatp9")) {
            layout.format = MIND_MONITOR;
            layout.deviceRates = new double[] {220, 256};
            if (layout.eeg.length == 0) {
                throw new FormatException("holds no raw EEG. In Mind Monitor's settings, record RAW values with the"
                        + " Recording Interval set to Constant.");
            }
        } else if (keys.contains("timestamps") && keys.containsAll(List.of("tp9", "af7", "af8", "tp10"))) {
            layout.format = "muse-lsl";
            layout.deviceRates = new double[] {256};
        } else if (keys.contains("eegcounter") || keys.containsAll(List.of("counter", "interpolated"))) {
            layout.format = "EmotivPRO";
            layout.markerIndex =
                    head.headings().stream().map(Heading::key).toList().indexOf("markerindex");
            layout.deviceRates = new double[] {128, 256};
        }
        layout.vendor = layout.deviceRates.length > 0 && !"muse-lsl".equals(layout.format);
    }

    /** A channel's default place goes by the number in its heading, wherever its column has been moved. */
    private static List<String> openBciNames(TableLayout layout, BrainFlowFiles brainFlow) {
        int count = layout.eeg.length;
        List<String> names = new ArrayList<>(brainFlow.openBciNames(count));
        List<String> places = List.copyOf(names);
        for (int i = 0; i < count; i++) {
            Matcher numbered = OPENBCI_HEADING.matcher(layout.labels.get(layout.eeg[i]));
            if (numbered.matches()) {
                int number = Integer.parseInt(numbered.group(1));
                if (number >= count) {
                    return ChannelLabels.numbered(count);
                }
                names.set(i, places.get(number));
            }
        }
        return names;
    }

    /** The oldest files do not say; after the counter they hold 4, 8 or 16 channels, then up to three other values. */
    private static int openBciChannels(TableHead head) {
        Matcher stated = OPENBCI_CHANNELS.matcher(head.preamble());
        long values = IntStream.range(1, head.width())
                .filter(i -> Math.abs(Numbers.parse(Cells.at(head.column(i), 0))) < 1e9)
                .count();
        int channels = stated.find()
                ? Integer.parseInt(stated.group(1))
                : values >= 16 ? 16 : values >= 8 ? 8 : (int) Math.min(4, values);
        if (channels >= head.width()) {
            throw new FormatException(
                    "promises " + channels + " channels, but its rows have " + head.width() + " cells.");
        }
        return channels;
    }

    /** The last column, if it holds a time of day or Unix time. A converted SD card has no times of its own. */
    private static int openBciTime(TableHead head) {
        String last = Cells.at(head.column(head.width() - 1), 0);
        boolean timed = last.contains(":") || Numbers.parse(last) > 1e12;
        return timed && !head.preamble().toLowerCase(Locale.ROOT).contains("sd convert") ? head.width() - 1 : -1;
    }

    private static int labelColumn(TableHead head, String wanted) {
        List<String> names = head.headings().stream().map(Heading::name).toList();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()
                    && names.get(i).equalsIgnoreCase(Heading.of(wanted).name())) {
                return i;
            }
        }
        // pandas shows a column without a heading under this name.
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty() && wanted.equalsIgnoreCase("Unnamed: " + i)) {
                return i;
            }
        }
        double number = Numbers.parse(wanted);
        if (number >= 1 && number <= head.width() && number == Math.rint(number)) {
            return (int) number - 1;
        }
        throw new FormatException("has no column " + FormatException.quote(wanted) + ". Give --label-column "
                + (names.isEmpty() ? "" : "one of " + FormatException.list(names) + ", or ") + "a number from 1 to "
                + head.width() + ".");
    }

    /** The user names every column, as they must where nothing tells the EEG from the rest. */
    private static int[] byUser(TableHead head, TableLayout layout, Hints hints) {
        if (!namesEveryColumn(head, hints)) {
            throw new FormatException("has " + head.width() + " columns, and "
                    + (head.headings().isEmpty()
                            ? "no headings"
                            : "none is headed by an electrode: " + FormatException.list(layout.labels))
                    + ". Name them all with --channel-names, as in -,O1,O2, where - leaves a column out.");
        }
        return IntStream.range(0, hints.channelNames().size()).toArray();
    }

    private static boolean namesEveryColumn(TableHead head, Hints hints) {
        int names = hints.channelNames().size();
        return names > 0 && (names == head.width() || names == head.headedWidth());
    }

    private static int[] find(List<Heading> headings, Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .toArray();
    }
}
