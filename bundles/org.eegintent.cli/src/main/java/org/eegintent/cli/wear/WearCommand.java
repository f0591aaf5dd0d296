// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.wear;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eegintent.cli.Console;
import org.eegintent.cli.TemporaryFolder;
import org.eegintent.cli.wear.TrialStudy.Score;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Settings;
import org.eegintent.core.calibration.ModelTrainer;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.calibration.CalibrationTrainer;
import org.eegintent.learn.training.Decoder;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures what happens in wear, on real recordings and through a whole station. */
@Command(name = "wear", description = "Measure a trial period, or a menu among natural blinks, on recordings.")
public final class WearCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "trial: false firings before and after a trial period, on ganglion-rest."
                    + " screen: what muse-screen does to a menu, with the models of muse-blink.")
    private String study = "";

    @Parameters(index = "1", paramLabel = "DIR", description = "The folder that holds those sets.")
    private Path data = Path.of("");

    @Option(names = "--people", paramLabel = "A,B", description = "Whom to calibrate. Default: all.")
    private String people = "";

    @Option(names = "--swap", description = "For trial: wear the third recordings, and test on the second.")
    private boolean swap;

    @Option(
            names = "--halves",
            description = "For screen: wear the first half of the people as a trial period, and test on the rest.")
    private boolean halves;

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description = "That of the first model. Default: ${DEFAULT-VALUE}.")
    private String decoder = Decoders.DEFAULT;

    @Option(names = "--always-on", description = "Use the first model whatever its grade.")
    private boolean always;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws InterruptedException {
        switch (study) {
            case "trial" -> trial();
            case "screen" -> screen();
            default -> throw new EegIntentException("The study must be trial or screen, not '" + study + "'.");
        }
        return 0;
    }

    private void trial() throws InterruptedException {
        List<TrialStudy.Result> results = new ArrayList<>();
        for (Path person : people("ganglion-rest")) {
            try (TemporaryFolder folder = TemporaryFolder.create("eegintent-wear")) {
                TrialStudy.run(person, swap ? 3 : 2, first(), folder.path())
                        .ifPresentOrElse(
                                result -> {
                                    results.add(result);
                                    console.line(
                                            "%s  %s. %s",
                                            result.person(),
                                            compare(result.before(), result.after()),
                                            result.message());
                                },
                                () -> off(person));
            }
        }
        Score before = results.stream().map(TrialStudy.Result::before).reduce(Score.NONE, Score::plus);
        Score after = results.stream().map(TrialStudy.Result::after).reduce(Score.NONE, Score::plus);
        long replaced = results.stream().filter(TrialStudy.Result::replaced).count();
        console.line("%d on, %d replaced: %s", results.size(), replaced, compare(before, after));
        console.json(Map.of("before", before, "after", after, "people", results));
    }

    private void screen() throws InterruptedException {
        List<ScreenStudy.Result> results = new ArrayList<>();
        List<Path> wearers = folders("muse-screen");
        if (wearers.stream().filter(wearer -> !Sitting.list(wearer).isEmpty()).count() < Math.max(2, wearers.size())) {
            throw new EegIntentException(
                    data.resolve("muse-screen") + " needs two or more folders, each with a recording.");
        }
        for (Path person :
                people("muse-blink").stream().filter(ScreenStudy::canCalibrate).toList()) {
            try (TemporaryFolder folder = TemporaryFolder.create("eegintent-wear")) {
                String name = String.valueOf(person.getFileName());
                if (!ScreenStudy.calibrate(person, first(), folder.path())) {
                    off(person);
                } else if (halves) {
                    List<Path> tested = wearers.subList(wearers.size() / 2, wearers.size());
                    results.add(print(ScreenStudy.replay(name + " before", tested, folder.path())));
                    console.line("%s", ScreenStudy.wear(wearers.subList(0, wearers.size() / 2), folder.path()));
                    results.add(print(ScreenStudy.replay(name + " after", tested, folder.path())));
                } else {
                    results.add(print(ScreenStudy.replay(name, wearers, folder.path())));
                }
            }
        }
        console.json(Map.of("models", results));
    }

    private ScreenStudy.Result print(ScreenStudy.Result result) {
        console.line(
                "%s  %.2f h (%.2f usable): %d firings, %d wakings, %d entries, %d recordings with a call for help",
                result.model(),
                result.hours(),
                result.usableHours(),
                result.firings(),
                result.wakings(),
                result.entries(),
                result.calls());
        return result;
    }

    /** What makes the model to begin with. Without options, it is what makes every calibration's. */
    private ModelTrainer first() {
        if (!always && Decoders.DEFAULT.equals(decoder)) {
            return new CalibrationTrainer();
        }
        Decoder chosen = Decoders.create(decoder, Settings.none());
        return (recording, channels, intents, folder, progress) -> {
            TrainingOptions options = new TrainingOptions(chosen, channels, intents, always);
            try (TrainedModel model = Trainer.train(List.of(recording), options, progress)) {
                model.save(folder);
                return model.warnings();
            }
        };
    }

    private void off(Path person) {
        console.line("%s  off: the calibration did not work.", person.getFileName());
    }

    private static String compare(Score before, Score after) {
        return String.format(
                Locale.ROOT,
                "false firings in %.0f min %d -> %d, hits of %d cues %d -> %d",
                before.seconds() / 60,
                before.falseFirings(),
                after.falseFirings(),
                before.cues(),
                before.hits(),
                after.hits());
    }

    private List<Path> people(String set) {
        List<String> wanted = List.of(people.split(","));
        List<Path> found = folders(set).stream()
                .filter(person -> people.isEmpty() || wanted.contains(String.valueOf(person.getFileName())))
                .toList();
        if (found.isEmpty()) {
            throw new EegIntentException(
                    data.resolve(set) + " has no folder for " + (people.isEmpty() ? "anybody" : people) + ".");
        }
        return found;
    }

    private List<Path> folders(String set) {
        return Sitting.list(data.resolve(set)).stream()
                .filter(Files::isDirectory)
                .toList();
    }
}
