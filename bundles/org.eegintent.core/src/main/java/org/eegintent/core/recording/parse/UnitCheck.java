// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.parse;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;

/**
 * Reads ahead of a parser to see whether its values can be EEG in µV, and settles between the unit that the file states
 * and the user's. The user's wins, unless only the file's gives the size of EEG: one option often serves several files.
 */
public final class UnitCheck implements Parser {
    private static final int BLOCKS = 64;
    private static final int SAMPLES = 2048;

    private final Parser parser;
    private final Deque<Block> ahead = new ArrayDeque<>();
    private final double[] factors;
    private boolean ended;

    /** A fault that was met ahead waits for its turn. */
    private @Nullable Exception fault;

    private UnitCheck(Parser parser) {
        this.parser = parser;
        factors = new double[parser.info().channels().size()];
        Arrays.fill(factors, 1);
    }

    /** Closes the parser if the file is refused. */
    public static Parser around(Parser parser, Hints hints, Findings findings) throws IOException {
        try {
            UnitCheck check = new UnitCheck(parser);
            check.readAhead();
            check.settle(hints, findings);
            check.compareChannels(findings);
            return check;
        } catch (RuntimeException e) {
            parser.close();
            throw e;
        }
    }

    @Override
    public StreamInfo info() {
        return parser.info();
    }

    @Override
    public @Nullable Block next() throws IOException {
        if (ahead.isEmpty() && fault instanceof IOException waiting) {
            throw waiting;
        }
        if (ahead.isEmpty() && fault instanceof FormatException waiting) {
            throw waiting;
        }
        Block block = ahead.isEmpty() && !ended ? parser.next() : ahead.poll();
        for (int channel = 0; block != null && channel < factors.length; channel++) {
            double[] samples = block.samples()[channel];
            for (int i = 0; i < samples.length && factors[channel] != 1; i++) {
                samples[i] *= factors[channel];
            }
        }
        return block;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private void readAhead() {
        try {
            int samples = 0;
            while (!ended && samples < SAMPLES && ahead.size() < BLOCKS) {
                Block block = parser.next();
                ended = block == null;
                if (block != null) {
                    ahead.add(block);
                    samples += block.length();
                }
            }
        } catch (IOException | FormatException e) {
            fault = e;
        }
    }

    private void settle(Hints hints, Findings findings) {
        List<Block> blocks = List.copyOf(ahead);
        Amplitude amplitude = Amplitude.of(blocks, factors);
        double[] stated = findings.statedUnits();
        if (hints.unit().isEmpty()) {
            if (!findings.isOurs()) {
                judge(amplitude, Arrays.stream(stated).allMatch(Double::isNaN), findings);
            }
            return;
        }
        // Where some channel states no unit, the user's is meant for that one.
        boolean allStated = Arrays.stream(stated).noneMatch(Double::isNaN);
        double[] given = Arrays.stream(stated)
                .map(unit -> allStated ? hints.scale() / unit : 1)
                .toArray();
        if (!Arrays.equals(given, factors)) {
            Amplitude corrected = Amplitude.of(blocks, given);
            if (findings.isOurs() || amplitude.isLikeEeg() && !corrected.isLikeEeg()) {
                findings.warn("The file states another unit, which fits its values, so --unit is not used.");
                return;
            }
            findings.warn("The file states another unit, but --unit " + hints.unit() + " is used.");
            System.arraycopy(given, 0, factors, 0, factors.length);
            amplitude = corrected;
        }
        if (!amplitude.isLikeEeg()) {
            warn(amplitude, findings);
        }
    }

    /** The medians over all channels hide one whose own unit is wrong. */
    private void compareChannels(Findings findings) {
        double[] stated = findings.statedUnits();
        if (Arrays.stream(stated).distinct().count() < 2) {
            return;
        }
        List<Block> blocks = List.copyOf(ahead);
        List<String> odd = IntStream.range(0, factors.length)
                .filter(i -> !Amplitude.ofChannel(blocks, i, factors[i]).isLikeEeg())
                .mapToObj(info().channels()::get)
                .toList();
        if (!odd.isEmpty() && odd.size() < factors.length) {
            findings.warn("The channels state different units, and the values of " + FormatException.list(odd)
                    + " are unlike EEG. If all have one unit, --unit gives it.");
        }
    }

    private static void judge(Amplitude amplitude, boolean unstated, Findings findings) {
        if (amplitude.isTiny()) {
            throw new FormatException("has values that vary by at most " + Numbers.plain(amplitude.range(), 9)
                    + ", too small for microvolts. Give their unit, as in --unit V.");
        }
        if (amplitude.isHuge() && unstated) {
            throw new FormatException(
                    "has values of about " + Numbers.plain(Math.max(amplitude.level(), amplitude.spread()), 0)
                            + ", too large for microvolts. Give their unit, as in --unit nV, or the microvolts in one count.");
        }
        if (!amplitude.isLikeEeg()) {
            warn(amplitude, findings);
        }
    }

    private static void warn(Amplitude amplitude, Findings findings) {
        findings.warn("The signal starts with swings of " + Numbers.plain(amplitude.spread(), 3) + " µV at a level of "
                + Numbers.plain(amplitude.level(), 0)
                + " µV, which is unlike EEG. If its unit is wrong, --unit corrects it.");
    }
}
