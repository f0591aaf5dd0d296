// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.muse;

import static org.eegintent.core.Setting.Trait.ADVANCED;

import java.io.IOException;
import java.util.List;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.ChannelPresets;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.wire.Attempt;
import org.eegintent.core.source.wire.LiveSource;
import org.eegintent.core.source.wire.Samples;
import org.eegintent.core.source.wire.UdpInput;
import org.eegintent.core.text.Carer;

/** Listens for the OSC stream that Mind Monitor sends from a phone. */
public final class MuseSource extends LiveSource {
    private static final Setting PORT = Setting.port(5000);
    private static final Setting RATE =
            Setting.decimal("rate", 100, 1000, "Hz").orElse(256).with(ADVANCED);

    public static final SourceType TYPE = new SourceType(
            "muse",
            "Muse",
            "a Muse, through Mind Monitor's OSC",
            "InteraXon",
            List.of(PORT, UdpInput.SENDER, RATE),
            MuseSource::new);

    private final SourceContext context;
    private final int port;
    private final String sender;
    private final double rate;

    public MuseSource(Settings settings, SourceContext context) {
        this.context = context;
        port = PORT.integerIn(settings);
        sender = UdpInput.SENDER.textIn(settings);
        rate = RATE.numberIn(settings);
    }

    @Override
    protected Connection connect(Attempt attempt, SourceEvents events) throws IOException {
        UdpInput input = UdpInput.open(attempt, context, null, port, sender);
        MuseParser parser = new MuseParser(events, input::silentSeconds);
        Samples samples = new Samples(ChannelPresets.MUSE.size(), rate);
        input.awaitSamples(parser, samples, events, Carer.text("muse.waiting", port));
        return new Connection(
                new StreamInfo(ChannelPresets.MUSE, rate, MuseParser.FULL_SCALE), () -> input.read(parser, samples));
    }

    @Override
    protected String rateAdvice() {
        return Carer.text("muse.rate-advice");
    }

    @Override
    protected String failure(String reason) {
        return Carer.text("muse.failed", port, reason);
    }
}
