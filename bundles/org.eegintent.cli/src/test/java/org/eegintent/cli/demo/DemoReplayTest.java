// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eegintent.core.Intents;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.recording.Clip;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class DemoReplayTest {
    @Test
    void theTrueCueFollowsThePlaylistThroughItsGapsAndLaps() {
        Clip closed = new Clip(Prerequisites.eegmmidb("S001", 2), 30, 42);
        // This run rests until 4.2 s, and then cues the right fist for 4.1 s.
        Clip imagined = new Clip(Prerequisites.eegmmidb("S001", 12), 0, 12);
        DemoReplay replay = new DemoReplay(new DemoRuns("S001", List.of(), List.of(closed, imagined)));

        for (double lap : new double[] {0, 26}) {
            assertThat(replay.truth(firing(Intents.EYES_CLOSED, lap + 3))).isEqualTo("true cue: eyes-closed, right");
            assertThat(replay.truth(firing(Intents.RIGHT_FIST, lap + 13 + 4))).isEqualTo("true cue: idle, WRONG");
            assertThat(replay.truth(firing(Intents.RIGHT_FIST, lap + 13 + 5))).isEqualTo("true cue: right-fist, right");
            assertThat(replay.truth(firing(Intents.LEFT_FIST, lap + 13 + 5))).isEqualTo("true cue: right-fist, WRONG");
        }
    }

    private static Firing firing(String intent, double time) {
        return new Firing(intent, 1, time, time - 1);
    }
}
