// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.brainflow;

import static org.eegintent.core.Setting.Trait.ADVANCED;
import static org.eegintent.core.Setting.Trait.OPEN;
import static org.eegintent.core.Setting.Trait.REQUIRED;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.regex.Pattern;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.BrainFlowBoard;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.wire.Attempt;
import org.eegintent.core.source.wire.Labels;
import org.eegintent.core.source.wire.LiveSource;
import org.eegintent.core.source.wire.Samples;
import org.eegintent.core.source.wire.UdpInput;
import org.eegintent.core.text.Carer;

/** Receives what a BrainFlow program sends to a streamer such as {@code streaming_board://225.1.1.1:6677}. */
public final class BrainFlowSource extends LiveSource {
    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");

    private static final Setting BOARD = Setting.text("board")
            .among(BrainFlowBoard.ALL.stream()
                    .map(BrainFlowBoard::name)
                    .sorted()
                    .toList())
            .with(REQUIRED, OPEN);
    private static final Setting ADDRESS = Setting.of("address", Setting.Type.HOST)
            .orElse("225.1.1.1")
            .usage("IP", "the streamer's address (default: {0})");
    private static final Setting PORT = Setting.port(6677);

    public static final SourceType TYPE = new SourceType(
            "brainflow",
            "BrainFlow",
            "BrainFlow's streaming board",
            "",
            List.of(BOARD, ADDRESS, PORT, UdpInput.SENDER, Labels.SETTING.with(ADVANCED)),
            BrainFlowSource::new);

    private final SourceContext context;
    private final BrainFlowBoard board;
    private final Labels labels;
    private final String address;
    private final int port;
    private final String sender;

    public BrainFlowSource(Settings settings, SourceContext context) {
        this.context = context;
        board = BrainFlowBoard.from(settings);
        labels = Labels.from(settings);
        address = ADDRESS.textIn(settings);
        port = PORT.integerIn(settings);
        sender = UdpInput.SENDER.textIn(settings);
        if (!IPV4.matcher(address).matches()) {
            settings.fault(Carer.text("brainflow.address", address));
        }
    }

    @Override
    protected Connection connect(Attempt attempt, SourceEvents events) throws IOException {
        Labels.Selection channels = labels.select(board.labels());
        InetAddress target = InetAddress.getByName(address);
        UdpInput input = UdpInput.open(attempt, context, target.isMulticastAddress() ? target : null, port, sender);
        Samples samples = new Samples(channels.names().size(), board.rate());
        BrainFlowParser parser = new BrainFlowParser(board, channels, samples);
        input.awaitSamples(parser, samples, events, Carer.text("brainflow.waiting", streamer()));
        return new Connection(
                new StreamInfo(channels.names(), board.rate(), board.fullScale()), () -> input.read(parser, samples));
    }

    @Override
    protected String failure(String reason) {
        return Carer.text("brainflow.failed", streamer(), reason);
    }

    private String streamer() {
        return "streaming_board://" + address + ":" + port;
    }
}
