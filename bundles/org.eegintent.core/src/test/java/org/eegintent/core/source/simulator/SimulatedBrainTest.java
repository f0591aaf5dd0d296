// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eegintent.core.Intents;
import org.eegintent.core.signal.StreamInfo;
import org.junit.jupiter.api.Test;

class SimulatedBrainTest {
    private static final int RATE_HZ = SimulatedBrain.RATE_HZ;

    private final SimulatedBrain brain = new SimulatedBrain(new StreamInfo(List.of("Oz"), RATE_HZ), 1, 0);

    @Test
    void alphaNeverFadesToHalfWhileTheEyesStayClosed() {
        brain.steer(Intents.EYES_CLOSED);
        brain.next(RATE_HZ);
        DoubleSummaryStatistics closed = deviations(1800);

        assertThat(closed.getMin()).isGreaterThan(closed.getAverage() / 2);
    }

    /** Of each second, in µV. */
    private DoubleSummaryStatistics deviations(int seconds) {
        return DoubleStream.generate(() -> {
                    double[] second = brain.next(RATE_HZ).samples()[0];
                    double mean = Arrays.stream(second).average().orElseThrow();
                    return Math.sqrt(Arrays.stream(second)
                                    .map(x -> (x - mean) * (x - mean))
                                    .sum()
                            / RATE_HZ);
                })
                .limit(seconds)
                .summaryStatistics();
    }
}
