// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eegintent.cli.Console;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Progress;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.recording.Recording;
import org.eegintent.core.recording.Recordings;

/**
 * Loads the recordings that a command learns from. Signal that is given twice would be trained on while it is held out,
 * and flatter the grades, so it is refused.
 */
final class TrainingFiles {
    /** No two stretches of real signal agree in so many samples. */
    private static final int PIECE_SAMPLES = 32;

    private static final int PIECES = 200;

    private TrainingFiles() {}

    static List<Recording> load(List<Clip> clips, ReadOptions options, Console console) {
        requireApart(clips);
        Progress progress = console.progress();
        List<Recording> recordings = new ArrayList<>();
        for (Clip clip : clips) {
            progress.step("Reading " + clip, 0);
            Recording next = Recordings.load(clip, options, warning -> console.note("Warning: " + warning));
            for (int i = 0; i < recordings.size(); i++) {
                if (isCopy(recordings.get(i), next)) {
                    throw new EegIntentException(clips.get(i) + " and " + clip
                            + " hold the same signal. Give each part of a recording once.");
                }
            }
            recordings.add(next);
        }
        return recordings;
    }

    private static void requireApart(List<Clip> clips) {
        for (int i = 0; i < clips.size(); i++) {
            Clip clip = clips.get(i);
            Path file = clip.file().toAbsolutePath().normalize();
            for (Clip earlier : clips.subList(0, i)) {
                if (file.equals(earlier.file().toAbsolutePath().normalize())
                        && clip.from() < earlier.to()
                        && earlier.from() < clip.to()) {
                    throw new EegIntentException(
                            earlier + " and " + clip + " overlap. Give each part of a recording once.");
                }
            }
        }
    }

    /** Whether over half of the shorter one is in the other, by the first electrode that is neither flat nor railed. */
    private static boolean isCopy(Recording one, Recording other) {
        boolean oneIsShorter = one.signal().length() < other.signal().length();
        double[][] shorter = (oneIsShorter ? one : other).signal().samples();
        double[][] longer = (oneIsShorter ? other : one).signal().samples();
        for (int channel = 0; channel < Math.min(shorter.length, longer.length); channel++) {
            Set<DoubleBuffer> pieces = pieces(shorter[channel]);
            if (!pieces.isEmpty()) {
                return 2 * found(pieces, longer[channel]) > pieces.size();
            }
        }
        return false;
    }

    private static Set<DoubleBuffer> pieces(double[] samples) {
        Set<DoubleBuffer> pieces = new HashSet<>();
        int step = Math.max(PIECE_SAMPLES, samples.length / PIECES);
        for (int at = 0; at + PIECE_SAMPLES <= samples.length; at += step) {
            if (Arrays.stream(samples, at, at + PIECE_SAMPLES).distinct().count() > PIECE_SAMPLES / 4) {
                pieces.add(DoubleBuffer.wrap(samples, at, PIECE_SAMPLES));
            }
        }
        return pieces;
    }

    private static int found(Set<DoubleBuffer> pieces, double[] samples) {
        Set<DoubleBuffer> missing = new HashSet<>(pieces);
        for (int at = 0; at + PIECE_SAMPLES <= samples.length; at++) {
            missing.remove(DoubleBuffer.wrap(samples, at, PIECE_SAMPLES));
        }
        return pieces.size() - missing.size();
    }
}
