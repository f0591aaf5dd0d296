// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.core.recording.parse.ChannelLabels;
import org.eegintent.core.recording.parse.Hints;
import org.eegintent.core.recording.parse.Voltages;

/**
 * What a table's heading says about its column.
 *
 * @param name the heading without its unit
 * @param unit as in "O1 (mV)" or "time_ms"; empty if there is none
 */
record Heading(String name, String unit) {
    private static final int MAX_CHARS = 100;
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(?i)(.+?) ?(?:[(\\[](?:in )?([^()\\[\\]]*)[)\\]]|(?:[_ /]| in )([unm\u00b5\u03bc]?v|[unm\u03bc]?s|sec|seconds))");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?:(?:eeg|exg)[ ._-]*)?(?:ch|chan|channel|electrode|eeg|exg|[a-z])[ ._-]*\\d{1,3}|eeg");
    private static final Pattern TIME = Pattern.compile(
            "(lsl|unix|eeg|elapsed|original|system|device)?(times?|timestamps?)(\\d+hz)?|t|secs?|seconds|ms|datetime|elapsed");
    private static final Pattern LABEL = Pattern.compile(
            "(class|event|eyes?)?labels?|class|target|intent|condition|(eyes?)?state|eyedetection|task|annotations?");
    private static final Pattern MARKER = Pattern.compile(
            "markers?\\d*|markerchannel|markervalue(int)?|(eeg)?markerhardware|events?(id|code)?|stim(ulus)?|trig(gers?)?|elements");
    private static final Pattern COUNTER =
            Pattern.compile("(eeg|sample|packet)?counter|cnt|sampleindex|packagenum(ber)?");
    private static final Pattern RATE = Pattern.compile("sampl(e|ing)(rate|frequency)|srate|sfreq|fs");
    /** What pandas writes for a column that it read without a heading. */
    private static final Pattern UNNAMED = Pattern.compile("Unnamed: \\d+");

    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    static Heading of(String cell) {
        String text = Normalizer.normalize(cell.substring(0, Math.min(cell.length(), MAX_CHARS)), Normalizer.Form.NFKC)
                .replaceAll("^[#%' ]+|'$", "");
        Matcher unit = WITH_UNIT.matcher(text);
        if (!unit.matches()) {
            return new Heading(text, "");
        }
        String bracketed = unit.group(2);
        return new Heading(unit.group(1).strip(), bracketed == null ? unit.group(3) : bracketed);
    }

    boolean isUnnamed() {
        return name.isEmpty() || UNNAMED.matcher(name).matches();
    }

    /** Whether the name says what the column holds. A bare "EEG" is as likely a word in a sentence. */
    boolean isKnown() {
        boolean eeg = isElectrode() || isNumbered() && !"eeg".equals(key());
        return eeg || isTime() || isLabel() || isMarker() || isCounter() || ChannelLabels.isAuxiliary(name);
    }

    boolean isElectrode() {
        return isVoltage() && ChannelLabels.isOnHead(name);
    }

    /** A channel that has a number for a name: "EXG Channel 0", "ch3", "E17". */
    boolean isNumbered() {
        return isVoltage() && NUMBERED.matcher(name).matches();
    }

    boolean isTime() {
        return TIME.matcher(key()).matches();
    }

    /** A column that gives every sample a class. */
    boolean isLabel() {
        return LABEL.matcher(key()).matches();
    }

    /** A column that is empty or 0 between its markers. */
    boolean isMarker() {
        return MARKER.matcher(key()).matches();
    }

    boolean isCounter() {
        return COUNTER.matcher(key()).matches();
    }

    boolean isRate() {
        return RATE.matcher(key()).matches();
    }

    /** The name in lower case, without spaces and punctuation. */
    String key() {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private boolean isVoltage() {
        return !Double.isNaN(Voltages.ofChannel(unit, Hints.NONE));
    }
}
