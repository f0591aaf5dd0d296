// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eegintent.cli.Console;
import org.eegintent.cli.FileOptions;
import org.eegintent.cli.baseline.Baselines;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Progress;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.Recording;
import org.eegintent.learn.evaluation.Dataset;
import org.eegintent.learn.evaluation.Experiment;
import org.eegintent.learn.evaluation.Tasks;
import org.eegintent.learn.evaluation.TrialTask;
import org.eegintent.learn.training.Decoder;
import org.eegintent.learn.training.TrainingOptions;
import org.eegintent.learn.tuning.Journal;
import org.eegintent.learn.tuning.Plan;
import org.eegintent.learn.tuning.Range;
import org.eegintent.learn.tuning.Tuning;
import org.eegintent.learn.tuning.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches a decoder's settings. */
@Command(
        name = "tune",
        description = "Search a decoder's settings with an orthogonal array (L9 or L16), on validation data.")
public final class TuneCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Labelled recordings, as for 'train'. With --task, one folder of eegmmidb.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--factor",
            required = true,
            paramLabel = "KEY=A,B,C",
            description = "A setting and its levels: up to four with three levels, or up to five with four.")
    private List<String> factors = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where each finished run is kept. Run the command again to resume.")
    private Path out = Path.of("");

    @Option(
            names = "--task",
            paramLabel = "NAME",
            description = "Validate inside the training trials of this task of 'evaluate'.")
    private String task = "";

    @Option(
            names = "--subjects",
            split = ",",
            paramLabel = "NAME",
            description = "With --task: the people to use. Default: all.")
    private List<String> subjects = new ArrayList<>();

    @Option(
            names = "--intents",
            split = ",",
            paramLabel = "NAME",
            description = "The intents to tell apart. Default: all.")
    private List<String> intents = new ArrayList<>();

    @Mixin
    private DecoderOptions decoder = new DecoderOptions();

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Plan plan = Plan.parse(factors);
        // A bad level is refused now, and not after hours of other runs.
        IntStream.range(0, plan.array().rows()).forEach(row -> decoder(plan.row(row)));
        Map<String, Object> subject = new LinkedHashMap<>();
        subject.put("decoder", decoder.name());
        subject.put("settings", decoder.settings());
        subject.put("channels", decoder.channels());
        subject.put("intents", intents);
        var validation = task.isEmpty() ? onRecordings(subject) : onTask(subject);
        Journal journal = new Journal(out, subject);
        if (journal.size() > 0) {
            console.note("Resuming: " + out + " holds " + journal.size() + " finished runs.");
        }
        print(
                plan,
                Tuning.search(
                        plan,
                        journal,
                        (levels, part) -> validation.applyAsDouble(decoder(levels), part),
                        console.progress()));
    }

    private Decoder decoder(Map<String, String> levels) {
        Map<String, String> settings = new LinkedHashMap<>(decoder.settings());
        settings.putAll(levels);
        return Baselines.orDecoder(decoder.name(), new Settings(settings));
    }

    private ToDoubleBiFunction<Decoder, Progress> onRecordings(Map<String, Object> subject) {
        if (!subjects.isEmpty()
                || files.stream()
                        .anyMatch(file -> Files.isDirectory(Clip.parse(file).file()))) {
            throw new EegIntentException("A folder and --subjects need --task. Without it, name recordings.");
        }
        List<Recording> recordings =
                TrainingFiles.load(files.stream().map(Clip::parse).toList(), fileOptions.readOptions(), console);
        subject.put(
                "recordings", recordings.stream().map(TuneCommand::fingerprint).toList());
        return (made, part) ->
                Validation.score(recordings, new TrainingOptions(made, decoder.channels(), intents, false), part);
    }

    private ToDoubleBiFunction<Decoder, Progress> onTask(Map<String, Object> subject) {
        if (files.size() > 1 || !(Tasks.named(task) instanceof TrialTask trials)) {
            throw new EegIntentException(
                    "--task takes one folder, and a task that holds out trials of each person, such as five-intent.");
        }
        Dataset data = new Dataset(Clip.parse(files.get(0)).file());
        subject.put("task", task);
        subject.put("subjects", trials.subjects(data, subjects));
        return (made, part) ->
                trials.validate(new Experiment(data, subjects, made, decoder.channels(), intents, false), part);
    }

    /** Changes with the signal or its labels, and not when the file is moved. */
    private static String fingerprint(Recording recording) {
        return recording.name() + " "
                + Integer.toHexString(Objects.hash(
                        recording.info().toString(),
                        recording.trials().toString(),
                        Arrays.deepHashCode(recording.signal().samples())));
    }

    private void print(Plan plan, Tuning tuning) {
        console.line("%s, scored on validation data:", plan.array());
        tuning.rows().forEach(row -> console.line("  %.4f  %s", row.score(), words(row.settings(), "")));
        console.line("Range analysis (the sum of the scores at each level):");
        Map<String, Object> ranges = new LinkedHashMap<>();
        plan.factors().forEach((key, levels) -> {
            Range range = Objects.requireNonNull(tuning.ranges().get(key));
            String sums = IntStream.range(0, levels.size())
                    .mapToObj(i -> String.format(
                            Locale.ROOT,
                            "%8s: %.3f",
                            levels.get(i),
                            range.sums().get(i)))
                    .collect(Collectors.joining(" "));
            String best = levels.get(range.bestLevel());
            console.line("  %-13s %s   range %.3f, best %s", key, sums, range.width(), best);
            ranges.put(key, Map.of("levels", levels, "sums", range.sums(), "range", range.width(), "best", best));
        });
        console.line("The best levels together score %.4f.", tuning.combined().score());
        console.line(
                "Best, with %.4f: %s",
                tuning.best().score(), words(tuning.best().settings(), "--set "));
        console.json(Map.of(
                "array",
                plan.array(),
                "runs",
                tuning.rows(),
                "ranges",
                ranges,
                "combined",
                tuning.combined(),
                "best",
                tuning.best()));
    }

    private static String words(Map<String, String> settings, String prefix) {
        return settings.entrySet().stream()
                .map(entry -> prefix + entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
    }
}
