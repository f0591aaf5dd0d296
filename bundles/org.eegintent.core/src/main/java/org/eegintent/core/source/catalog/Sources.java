// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.catalog;

import java.util.List;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Settings;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.brainflow.BrainFlowSource;
import org.eegintent.core.source.cortex.CortexSource;
import org.eegintent.core.source.cyton.CytonSource;
import org.eegintent.core.source.lsl.LslSource;
import org.eegintent.core.source.muse.MuseSource;
import org.eegintent.core.source.replay.ReplaySource;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.text.Carer;

/** Makes a source from its type and settings, which are the same in openHAB, the gateway and the command line. */
public final class Sources {
    private static final List<SourceType> ALL = List.of(
            ReplaySource.TYPE,
            SimulatorSource.TYPE,
            LslSource.TYPE,
            CortexSource.TYPE,
            CytonSource.TYPE,
            MuseSource.TYPE,
            BrainFlowSource.TYPE);

    private Sources() {}

    public static List<SourceType> all() {
        return ALL;
    }

    public static List<String> types() {
        return ALL.stream().map(SourceType::id).toList();
    }

    /** The description of a type; an unknown one is refused. */
    public static SourceType describe(String type) {
        return ALL.stream()
                .filter(each -> each.id().equals(type))
                .findFirst()
                .orElseThrow(
                        () -> new EegIntentException(Carer.text("source.unknown", type, String.join(", ", types()))));
    }

    /**
     * Checks the settings, naming every fault at once, and touches no file, port or network. It asks for every key
     * that the type knows, so {@link Settings#refuseUnknown()} may follow.
     */
    public static Source create(String type, Settings settings, SourceContext context) {
        Source source = describe(type).factory().apply(settings, context);
        settings.check();
        return source;
    }
}
