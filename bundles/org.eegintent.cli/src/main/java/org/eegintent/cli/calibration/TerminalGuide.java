// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.calibration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eegintent.cli.Console;
import org.eegintent.core.Progress;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.calibration.CalibrationState.Phase;
import org.eegintent.core.control.Cue;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationStatus;

/** Shows a calibration's cues in the terminal, rings its bell, and speaks if the machine has a program for that. */
final class TerminalGuide implements StationListener {
    private static final List<String> VOICES = List.of("espeak-ng", "espeak", "spd-say", "say");

    private final Console console;
    private final UnaryOperator<String> spelling;
    private final boolean quiet;
    private final Consumer<CalibrationState> end;
    private final Progress progress;
    private Optional<Path> voice;
    private Optional<Process> speaking = Optional.empty();
    private CalibrationState state = CalibrationState.NONE;
    private String lastStatus = "";

    /** The spelling turns settings' keys in a message into options. */
    TerminalGuide(Console console, UnaryOperator<String> spelling, boolean quiet, Consumer<CalibrationState> end) {
        this.console = console;
        this.spelling = spelling;
        this.quiet = quiet;
        this.end = end;
        progress = console.progress();
        voice = quiet ? Optional.empty() : findVoice();
    }

    @Override
    public void connected(StreamInfo info) {
        if (!quiet && voice.isEmpty()) {
            console.note(
                    "Only the terminal's bell will tell closed eyes when to open, so check that it is audible. Install espeak-ng for spoken cues.");
        }
    }

    @Override
    public void status(StationStatus status) {
        boolean worthSaying =
                status.state() == StationStatus.State.CONNECTING || status.state() == StationStatus.State.LOST;
        if (worthSaying && !status.message().isEmpty() && !status.message().equals(lastStatus)) {
            console.note(spelling.apply(status.message()));
        }
        lastStatus = status.message();
    }

    @Override
    public void cue(Cue cue) {
        String bell = quiet || cue.sound() == Cue.Sound.NONE ? "" : "\u0007";
        String left = state.phase() == Phase.RECORDING
                ? String.format(Locale.ROOT, "%2d:%02d", state.secondsLeft() / 60, state.secondsLeft() % 60)
                : "";
        console.note(String.format(
                Locale.ROOT,
                "%s%5s  %s",
                bell,
                left,
                cue.sound() == Cue.Sound.START ? cue.text().toUpperCase(Locale.ROOT) : cue.text()));
        if (!cue.speech().isEmpty()) {
            voice.ifPresent(program -> say(program, cue.speech()));
        }
    }

    @Override
    public void calibration(CalibrationState now) {
        if (now.phase() == Phase.TRAINING) {
            progress.update(now.message(), now.progress());
        } else if (!now.isRunning()) {
            end.accept(now);
        } else if (!now.message().equals(state.message())) {
            console.note(now.message());
        }
        state = now;
    }

    private void say(Path program, String words) {
        speaking.ifPresent(Process::destroy);
        try {
            speaking = Optional.of(new ProcessBuilder(program.toString(), words)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException e) {
            voice = Optional.empty();
            console.note("Cues are not spoken, since " + program + " does not run.");
        }
    }

    private static Optional<Path> findVoice() {
        List<String> folders = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        return VOICES.stream()
                .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
