// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.recording;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.CtrlC;
import org.eegintent.cli.SourceOptions;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.headset.Headset;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.wire.LiveSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "record", description = "Records a source to a BDF+ or EDF+ file, until Ctrl-C.")
public final class RecordCommand implements Runnable {
    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Mixin
    private final Console console = new Console();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A new file ending in .bdf (24 bits) or .edf (16 bits). The default is named after the time.")
    private @Nullable Path out;

    @Option(names = "--seconds", paramLabel = "N", description = "Stop after so much signal.")
    private double seconds = Double.POSITIVE_INFINITY;

    @Override
    public void run() {
        if (!(seconds > 0)) {
            throw new EegIntentException("--seconds must be above 0.");
        }
        Path named = out;
        Path file = named != null
                ? named
                : Path.of(String.format(
                        Locale.ROOT,
                        "eeg-%1$tY%1$tm%1$td-%1$tH%1$tM%1$tS.bdf",
                        LocalDateTime.now(ZoneId.systemDefault())));
        Recorder recorder = new Recorder(file, seconds, "simulator".equals(source.type()), console, source::spell);
        Source opened = source.create();
        Headset headset = new Headset("record", opened, recorder);
        CtrlC ctrlC = new CtrlC(recorder::close);
        try (ctrlC;
                recorder;
                headset) {
            headset.start();
            recorder.awaitEnd();
        }
        if (opened instanceof LiveSource && recorder.wasSlow()) {
            console.note("The samples came more slowly than their stated rate. Record for 30 s to have it checked.");
        }
    }
}
