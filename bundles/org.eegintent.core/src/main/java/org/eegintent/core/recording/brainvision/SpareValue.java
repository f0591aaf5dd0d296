// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eegintent.core.recording.parse.Input;

/**
 * V-Amp's own recorder ends each sample in one more value than its .ahdr lists. People rename such sets, so the samples
 * are asked before the name: read with the wrong width, each channel jumps from electrode to electrode.
 */
final class SpareValue {
    private static final int SAMPLES = 500;
    private static final int FEWEST_SAMPLES = 50;

    /** A width must make the signal this much smoother to overrule the name. */
    private static final double CLEARLY = 0.7;

    private SpareValue() {}

    /** For multiplexed data of so many listed channels. */
    static boolean isIn(Path data, BrainVisionHeader header, int listed) throws IOException {
        DoubleStream.Builder first = DoubleStream.builder();
        try (BrainVisionValues values = Input.handOver(data, in -> new BrainVisionValues(header, in))) {
            for (int i = 0; i < SAMPLES * listed && values.advance(); i++) {
                first.add(values.value());
            }
        }
        double[] values = first.build().toArray();
        if (values.length < FEWEST_SAMPLES * listed) {
            return header.hasVAmpEnding();
        }
        double with = meanStep(values, listed + 1, listed);
        double without = meanStep(values, listed, listed);
        return header.hasVAmpEnding() ? without >= CLEARLY * with : with < CLEARLY * without;
    }

    private static double meanStep(double[] values, int width, int listed) {
        return IntStream.range(width, values.length)
                .filter(i -> i % width < listed)
                .mapToDouble(i -> Math.abs(values[i] - values[i - width]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }
}
