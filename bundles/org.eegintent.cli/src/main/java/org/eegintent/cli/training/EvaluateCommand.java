// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.baseline.Baselines;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Settings;
import org.eegintent.learn.evaluation.Dataset;
import org.eegintent.learn.evaluation.Electrodewise;
import org.eegintent.learn.evaluation.Experiment;
import org.eegintent.learn.evaluation.Outcome;
import org.eegintent.learn.evaluation.Task;
import org.eegintent.learn.evaluation.Tasks;
import org.eegintent.learn.report.Report;
import org.eegintent.learn.training.Decoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores a decoder on eegmmidb. */
@Command(
        name = "evaluate",
        description = "Score a decoder on held-out recordings of eegmmidb.",
        footer = "%n--decoder also takes the baselines " + Baselines.NAMES + ".")
public final class EvaluateCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "A folder of eegmmidb, as 'dataset' writes it.")
    private Path folder = Path.of("");

    @Option(
            names = "--task",
            required = true,
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String task = "";

    @Option(
            names = "--subjects",
            split = ",",
            paramLabel = "NAME",
            description = "The people to score. Default: all who have the task's runs.")
    private List<String> subjects = new ArrayList<>();

    @Option(
            names = "--intents",
            split = ",",
            paramLabel = "NAME",
            description =
                    "For the stream task: what may fire, whatever its grade. For a trial task: the classes to keep.")
    private List<String> intents = new ArrayList<>();

    @Option(names = "--prior", description = "Start each person's model from the folder's other people.")
    private boolean prior;

    @Option(names = "--each-channel", description = "Score each of --channels on its own.")
    private boolean eachChannel;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a report, as one HTML file.")
    private @Nullable Path reportFile;

    @Mixin
    private DecoderOptions decoder = new DecoderOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Decoder made = Baselines.orDecoder(decoder.name(), new Settings(decoder.settings()));
        Experiment experiment = new Experiment(new Dataset(folder), subjects, made, decoder.channels(), intents, prior);
        Task chosen = eachChannel ? new Electrodewise(Tasks.named(task)) : Tasks.named(task);
        Path file = reportFile;
        if (file == null) {
            print(chosen.run(experiment, console.progress()));
            return;
        }
        requirePlace(file);
        Report report = new Report();
        Outcome outcome = chosen.run(experiment, report, console.progress());
        print(outcome);
        try {
            Files.writeString(file, report.html(task + " with " + decoder.name(), setup(), outcome));
        } catch (IOException e) {
            throw EegIntentException.file("write", file, e);
        }
        console.line("Wrote %s", file);
    }

    /** Finds a wrong path before the long work, and keeps a slip from replacing a recording. */
    private static void requirePlace(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        if (parent == null || !Files.isDirectory(parent) || Files.isDirectory(file)) {
            throw new EegIntentException("Cannot write the report " + file + ". Name a file in a folder that exists.");
        }
        if (Files.isRegularFile(file)
                && file.toFile().length() > 0
                && !file.toString().matches("(?is).*\\.html?")) {
            throw new EegIntentException(file + " exists and is not an HTML file. Choose another name for the report.");
        }
    }

    private String setup() {
        return "PhysioNet's EEG Motor Movement/Imagery Dataset (Schalk et al. 2004). Channels: "
                + (decoder.channels().isEmpty() ? "the default" : String.join(" ", decoder.channels())) + ". Settings: "
                + (decoder.settings().isEmpty() ? "the defaults" : decoder.settings())
                + (prior ? ". With a prior from the other people." : ".");
    }

    private void print(Outcome outcome) {
        console.line("%s with %s: %s", task, decoder.name(), outcome.measure());
        outcome.subjects().forEach((subject, score) -> console.line("%s  %.3f", subject, score));
        console.line("mean  %.4f (standard deviation %.3f)", outcome.mean(), outcome.spread());
        outcome.notes().forEach(note -> console.line("%s", note));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("task", task);
        json.put("decoder", decoder.name());
        json.put("measure", outcome.measure());
        json.put("mean", outcome.mean());
        json.put("spread", outcome.spread());
        json.put("subjects", outcome.subjects());
        json.putAll(outcome.details());
        console.json(json);
    }

    /** For the help text. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Tasks.names().iterator();
        }
    }
}
