// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eegintent.cli.Console;
import org.eegintent.cli.CtrlC;
import org.eegintent.cli.SourceOptions;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Settings;
import org.eegintent.core.calibration.CalibrationRequest;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.calibration.CalibrationState.Phase;
import org.eegintent.core.model.Grade;
import org.eegintent.core.model.IntentSpec;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Station;
import org.eegintent.learn.calibration.CalibrationTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The guided calibration in a terminal. */
@Command(name = "calibrate", description = "Guide a person through a calibration, and keep the model if it works.")
public final class CalibrateCommand implements Runnable {

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Where profiles, recordings and models are kept. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("calibrations");

    @Option(names = "--profile", paramLabel = "NAME", description = "The person. Default: the one who was named last.")
    private String profile = "";

    @Option(
            names = "--intents",
            paramLabel = "A,B",
            description = "Such as long-blink, jaw-clench, eyes-closed, or your own. Default: what suits the headset.")
    private String intents = "";

    @Option(names = "--trials", paramLabel = "N", description = "Trials of each intent. Default: ${DEFAULT-VALUE}.")
    private int trials = CalibrationRequest.DEFAULT_TRIALS;

    @Option(
            names = "--resume",
            description = "Train from the recording of an unfinished calibration. Needs no headset.")
    private boolean resume;

    @Option(names = "--rollback", description = "Go back to the model before the last calibration. Needs no headset.")
    private boolean rollback;

    @Option(names = "--quiet", description = "Neither ring the terminal's bell nor speak.")
    private boolean quiet;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        if (resume && rollback) {
            throw new EegIntentException("Give either --resume or --rollback.");
        }
        CalibrationRequest request = new CalibrationRequest(List.of(intents.split(",")), trials);
        // A station that is never started never opens its source.
        Source signal = resume || rollback ? SimulatorSource.from(Settings.none()) : source.create();
        Station station = new Station("calibrate", signal, folder, new CalibrationTrainer(), Settings.none());
        CtrlC ctrlC = new CtrlC(station::close);
        try (ctrlC;
                station) {
            if (!profile.isEmpty()) {
                station.selectProfile(profile);
            }
            if (rollback) {
                station.rollBack();
            }
            report(station, rollback ? CalibrationState.NONE : calibrate(station, request));
        }
    }

    private CalibrationState calibrate(Station station, CalibrationRequest request) {
        CompletableFuture<CalibrationState> end = new CompletableFuture<>();
        station.addListener(new TerminalGuide(console, source::spell, quiet || resume, end::complete));
        if (resume) {
            station.resumeCalibration();
        } else {
            station.startCalibration(request);
            station.start();
        }
        return end.join();
    }

    private void report(Station station, CalibrationState end) {
        Optional<Path> model = station.modelFolder();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("profile", station.snapshot().profiles().active());
        model.ifPresent(path -> json.put("model", path.toAbsolutePath().toString()));
        json.put("message", end.message());
        json.put("intents", end.results());
        console.json(json);
        for (IntentSpec intent : end.results()) {
            Grade grade = intent.grade();
            if (intent.enabled() && grade != null) {
                console.line("%s is on. %s", intent.name(), grade.verdict());
            }
        }
        if (!rollback && end.phase() != Phase.DONE) {
            throw new EegIntentException(source.spell(end.message())
                    + (end.resumable() ? " --resume trains from the recording so far." : ""));
        }
        model.ifPresent(path -> console.line("%s", (end.message() + " The model is " + path).strip()));
    }
}
