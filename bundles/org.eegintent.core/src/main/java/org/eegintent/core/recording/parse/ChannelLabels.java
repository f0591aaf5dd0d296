// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eegintent.core.Limits;
import org.eegintent.core.signal.Electrodes;

/** Tells EEG channels from the others by their labels, and gives them their names. */
public final class ChannelLabels {
    private static final Pattern AUXILIARY = Pattern.compile(
            "annotation|status|trig|marker|event|counter|accel|gyro|magnet|batt|time|quality|imped|interpol|sample"
                    + "|packet|package|buffer|flag|eog|ecg|ekg|emg|resp|pleth|spo2|sao2|pulse|therm|flow|snor|thor|abdo|chin"
                    + "|photic|analog|digital|validation|not used|(?<![a-z])(aux|acc[xyz]?|gyr[xyz]?|mag[xyz]?|sti|stim"
                    + "|mk|mrk|trg|dig|dc|gsr|eda|ppg|temp|erg|ergo|plet|hr|pos|position|leg|loc|roc|misc|index|cq|eq"
                    + "|rssi|seq|cnt|valid|bat|dt|label|class|other|light|sound|audio|mic)(?![a-z])|^ref_|^[xyz]$");
    private static final Pattern EXTERNAL = Pattern.compile("(?i)exg? ?\\d+");
    private static final Pattern TRIGGER = Pattern.compile(
            "(?i)status|d?trig(gers?)?\\d*|dig dtrig|sti ?\\d+|stim|markers?|marker_hardware|markervalueint");
    private static final Pattern COUNTER = Pattern.compile("(?i)(eeg|sample|packet)?[ ._]?counter|cnt");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(eeg|ch|chan|channel)[ ._-]*\\d+");
    private static final Pattern EAR = Pattern.compile("[AM][12]");
    private static final Pattern AGAINST = Pattern.compile(" *[-:/_] *");

    /** References that are no single place on the head: linked ears, an average, or an amplifier's own input. */
    private static final Pattern SHARED_REFERENCE =
            Pattern.compile("\\(?(A1\\+?A2|M1\\+?M2|A12|LER|LM|AVR?|AVE|CMS|G2|V?REF\\d?)\\)?");

    private static final String LEAVE_OUT = "-";

    private ChannelLabels() {}

    /** Whether the label names something other than EEG: a counter, a status word, another sensor. */
    public static boolean isAuxiliary(String label) {
        return AUXILIARY.matcher(label.strip().toLowerCase(Locale.ROOT)).find();
    }

    /** Whether the label names a channel of trigger codes. */
    public static boolean isTrigger(String label) {
        return TRIGGER.matcher(label.strip()).matches();
    }

    /** Whether the label names one electrode, or one against another. */
    public static boolean isOnHead(String label) {
        String[] sites = sites(label);
        return Electrodes.isElectrode(sites[0])
                && (sites.length == 1
                        || sites.length == 2
                                && (Electrodes.isElectrode(sites[1])
                                        || SHARED_REFERENCE.matcher(sites[1]).matches()));
    }

    private static String[] sites(String label) {
        return AGAINST.split(Electrodes.key(label), -1);
    }

    /** Whether the label names the channel in which a device numbers its samples. */
    public static boolean isCounter(String label) {
        return COUNTER.matcher(label.strip()).matches();
    }

    /** Says that channels whose labels tell us nothing were not taken for EEG. */
    public static void warnOfStrangers(List<String> labels, Consumer<String> warnings) {
        if (!labels.isEmpty()) {
            warnings.accept("Left out, as they name no electrode: " + FormatException.list(labels) + ".");
        }
    }

    /** The places of the EEG channels among those that hold a voltage. Where most name an electrode, all must. */
    public static int[] eeg(List<String> labels, IntPredicate isVoltage, Consumer<String> warnings) {
        List<String> odd = IntStream.range(0, labels.size())
                .filter(i -> !isVoltage.test(i) && isOnHead(labels.get(i)))
                .mapToObj(labels::get)
                .toList();
        if (!odd.isEmpty()) {
            warnings.accept("Left out, as the file does not describe them as EEG in a unit of voltage: "
                    + FormatException.list(odd) + ". If only the unit is wrong, --unit corrects it.");
        }
        List<String> numbered = IntStream.range(0, labels.size())
                .filter(i -> !isVoltage.test(i)
                        && NUMBERED.matcher(labels.get(i).strip()).matches())
                .mapToObj(labels::get)
                .toList();
        if (!numbered.isEmpty()) {
            warnings.accept("Left out, as the file does not describe them as EEG in a unit of voltage: "
                    + FormatException.list(numbered) + ".");
        }
        int[] candidates = IntStream.range(0, labels.size())
                .filter(i -> isVoltage.test(i) && !isAuxiliary(labels.get(i)))
                .toArray();
        // BioSemi's spare inputs are EXG1 to EXG8, but some amplifiers call all of their inputs so.
        int[] scalp = Arrays.stream(candidates)
                .filter(i -> !EXTERNAL.matcher(labels.get(i).strip()).matches())
                .toArray();
        int[] named = Arrays.stream(scalp).filter(i -> isOnHead(labels.get(i))).toArray();
        if (2 * named.length > scalp.length) {
            warnOfStrangers(
                    Arrays.stream(scalp)
                            .mapToObj(labels::get)
                            .filter(label -> !isOnHead(label))
                            .toList(),
                    warnings);
            return named;
        }
        return scalp.length > 0 ? scalp : candidates;
    }

    /** The EEG channels that are kept: their places in the file, and their names. */
    public record Selection(int[] places, List<String> names) {}

    /** Names the channels at the given places: as the user says, or as the file does, and never two alike. */
    public static Selection select(List<String> labels, int[] places, Hints hints, Findings findings) {
        if (places.length == 0) {
            throw new FormatException("has no EEG channel among " + FormatException.list(labels) + "."
                    + (labels.stream().anyMatch(ChannelLabels::isOnHead)
                            ? " If the electrodes have an unusual unit, say what it is, as in --unit uV."
                            : ""));
        }
        List<String> given = hints.channelNames();
        if (!given.isEmpty() && given.size() != places.length) {
            throw new FormatException("has " + places.length + " EEG channels, but --channel-names gives "
                    + given.size() + ". Give one name for each, or - to leave one out.");
        }
        List<String> own = Arrays.stream(places).mapToObj(labels::get).toList();
        List<String> spelt = !given.isEmpty() ? given : findings.isOurs() ? own : withoutReference(own, findings);
        List<Integer> kept = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < places.length; i++) {
            if (!given.isEmpty() && LEAVE_OUT.equals(given.get(i))) {
                continue;
            }
            String name = Electrodes.name(FormatException.printable(spelt.get(i)));
            name = name.isEmpty() ? unnamed(i) : name;
            String unique = name;
            for (int copy = 2; !taken.add(Electrodes.key(unique)); copy++) {
                unique = name + "#" + copy;
            }
            if (!unique.equals(name)) {
                findings.warn("More than one channel is called " + name + "; the later ones are numbered.");
            }
            kept.add(places[i]);
            names.add(unique);
            if (given.isEmpty()) {
                findings.noteLabel(unique);
            }
            if (names.size() > Limits.CHANNELS) {
                throw new FormatException("has more than " + Limits.CHANNELS + " EEG channels, which is the limit.");
            }
        }
        if (names.isEmpty()) {
            throw new FormatException("has no channel left. Name at least one in --channel-names.");
        }
        return new Selection(kept.stream().mapToInt(Integer::intValue).toArray(), names);
    }

    /** O1-Pz and O2-Pz are O1 and O2, and so are O1-A2 and O2-A1. A bipolar montage keeps its names. */
    private static List<String> withoutReference(List<String> labels, Findings findings) {
        List<String> references = labels.stream().map(ChannelLabels::reference).toList();
        List<String> stated = references.stream().filter(one -> !one.isEmpty()).toList();
        Set<String> distinct = new TreeSet<>(stated);
        if (!distinct.stream().allMatch(EAR.asMatchPredicate())) {
            // A few bipolar channels may stand beside those that share a reference.
            distinct.removeIf(one -> Collections.frequency(stated, one) < Math.max(2, 0.75 * stated.size()));
        }
        List<String> sites = IntStream.range(0, labels.size())
                .mapToObj(i -> distinct.contains(references.get(i)) ? sites(labels.get(i))[0] : labels.get(i))
                .toList();
        if (distinct.isEmpty() || sites.stream().map(Electrodes::key).distinct().count() < sites.size()) {
            return labels;
        }
        findings.warn("The electrodes are measured against " + String.join(" or ", distinct)
                + ", which is left out of their names.");
        return sites;
    }

    /** Empty if the label names none. */
    private static String reference(String label) {
        String[] pair = sites(label);
        return pair.length == 2 && isOnHead(label) ? Electrodes.name(pair[1]) : "";
    }

    /** Stand-ins for channels that nobody has named. */
    public static List<String> numbered(int count) {
        return IntStream.range(0, count).mapToObj(ChannelLabels::unnamed).toList();
    }

    /** What a channel without a label is called; the index counts from 0. */
    private static String unnamed(int index) {
        return "Ch" + (index + 1);
    }
}
