// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cyton;

import static org.eegintent.core.Setting.Trait.ADVANCED;
import static org.eegintent.core.Setting.Trait.MAIN;
import static org.eegintent.core.Setting.Trait.OPEN;
import static org.eegintent.core.Setting.Trait.REQUIRED;

import java.io.IOException;
import java.util.List;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.ChannelPresets;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.SerialOpener;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.wire.Attempt;
import org.eegintent.core.source.wire.Deadline;
import org.eegintent.core.source.wire.Labels;
import org.eegintent.core.source.wire.LiveSource;
import org.eegintent.core.source.wire.Samples;
import org.eegintent.core.text.Carer;

/** Resets a Cyton, sets its channels up and reads its stream. */
public final class CytonSource extends LiveSource {
    private static final int BAUD = 115_200;
    private static final double REFERENCE_MICROVOLTS = 4.5e6;
    private static final String CHANNEL_CODES = "12345678QWERTYUI";

    private static final Setting PORT = Setting.of("serialPort", Setting.Type.SERIAL_PORT)
            .with(REQUIRED, MAIN, OPEN)
            .usage("PORT", "");
    private static final Setting BOARD = Setting.text("board")
            .among(List.of("auto", "cyton", "cyton-daisy"))
            .orElse("auto")
            .with(ADVANCED)
            .usage("BOARD", "the board, such as cyton-daisy");
    /** A gain's place among the choices is its code in the channel command. The default is the board's own. */
    private static final Setting GAIN = Setting.text("gain")
            .among(List.of("1", "2", "4", "6", "8", "12", "24"))
            .orElse("24")
            .with(ADVANCED)
            .usage("GAIN", "");

    public static final SourceType TYPE = new SourceType(
            "cyton",
            "Cyton",
            "an OpenBCI Cyton on this serial port",
            "OpenBCI",
            List.of(PORT, Labels.SETTING, BOARD, GAIN),
            CytonSource::new);

    private final SerialOpener serial;
    private final String port;
    private final String board;
    private final String gain;
    private final Labels labels;

    public CytonSource(Settings settings, SourceContext context) {
        serial = context.serial();
        port = PORT.textIn(settings);
        board = BOARD.choiceIn(settings);
        gain = GAIN.choiceIn(settings);
        labels = Labels.from(settings);
    }

    @Override
    protected Connection connect(Attempt attempt, SourceEvents events) throws IOException {
        CytonLink link = attempt.keep(new CytonLink(serial.open(port, BAUD), attempt));
        // Opening the port does not reset the board, so it may still be streaming for a program that died.
        link.tell("s");
        link.ask("v");
        boolean daisy = chooseChannels(link);
        List<String> own = daisy ? ChannelPresets.CYTON_DAISY : ChannelPresets.CYTON;
        Labels.Selection channels = labels.select(own);
        link.ask("d");
        for (int i = 0; i < own.size() && !GAIN.fallback().equals(gain); i++) {
            // Powered, this gain, normal input, part of the bias, against SRB2 and not SRB1.
            link.ask("x" + CHANNEL_CODES.charAt(i) + "0" + GAIN.choices().indexOf(gain) + "0110X");
        }
        StreamInfo info =
                new StreamInfo(channels.names(), daisy ? 125 : 250, REFERENCE_MICROVOLTS / Integer.parseInt(gain));
        Samples samples = new Samples(channels.names().size(), info.rate());
        CytonParser parser = new CytonParser(daisy, info.fullScale(), channels, samples);
        link.start();
        return new Connection(info, () -> {
            Deadline deadline = Deadline.after(POLL);
            while (samples.isEmpty() && !deadline.passed()) {
                link.pump(parser);
            }
            return samples.take();
        });
    }

    /** Returns whether the Daisy is in use. */
    private boolean chooseChannels(CytonLink link) throws IOException {
        if ("cyton".equals(board)) {
            link.tell("c");
            return false;
        }
        boolean daisy = link.ask("C").endsWith("16");
        if (!daisy && "cyton-daisy".equals(board)) {
            throw EegIntentException.communication(Carer.text("cyton.no-daisy", port));
        }
        return daisy;
    }

    @Override
    protected String failure(String reason) {
        return Carer.text("cyton.failed", port, reason);
    }
}
