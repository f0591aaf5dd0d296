// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import org.eegintent.cli.Console;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.source.Source;
import org.eegintent.core.station.Station;
import org.eegintent.learn.training.TrainedModel;

/** Where the demo's signal comes from. */
interface DemoSignal {
    /** What the page calls the headset. */
    String label();

    /** Says what the signal is, and trains on a part of it that will not be played. */
    TrainedModel train(Console console);

    Source source();

    /** Called once, before the station starts. */
    void attach(Station station, Console console);

    /** What stands beside a firing: the true cue, or that the signal is simulated. */
    String truth(Firing firing);
}
