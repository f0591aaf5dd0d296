// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.FileOptions;
import org.eegintent.core.Progress;
import org.eegintent.core.model.Grade;
import org.eegintent.core.model.IntentSpec;
import org.eegintent.core.model.ModelCard;
import org.eegintent.core.model.ModelFolder;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.Recording;
import org.eegintent.learn.training.Decoder;
import org.eegintent.learn.training.TrainedModel;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains a model on labelled recordings and prints its grades. */
@Command(
        name = "train",
        description = "Train a model on labelled recordings, and grade each intent on held-out trials.")
public final class TrainCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A recording. FILE@30-60 means those seconds of it.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The model folder to write.")
    private Path out = Path.of("");

    @Option(
            names = "--intents",
            split = ",",
            paramLabel = "NAME",
            description =
                    "What may fire, whatever its grade; all else counts as idle. Default: the intents that prove reliable.")
    private List<String> intents = new ArrayList<>();

    @Option(
            names = "--prior",
            paramLabel = "DIR",
            description = "Start from other people: a folder with one folder of recordings for each.")
    private @Nullable Path prior;

    @Mixin
    private DecoderOptions decoder = new DecoderOptions();

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        TrainingOptions options =
                new TrainingOptions(decoder.decoder(), decoder.channels(), intents, !intents.isEmpty());
        List<Clip> clips = files.stream().map(Clip::parse).toList();
        ModelFolder.checkWritable(out);
        Progress progress = console.progress();
        List<Recording> recordings = TrainingFiles.load(clips, fileOptions.readOptions(), console);
        Path others = prior;
        if (others != null) {
            Decoder informed = PriorFolder.decoder(others, clips, recordings, options, console);
            options = new TrainingOptions(informed, options.channels(), intents, options.enableUnreliable());
        }
        try (TrainedModel model = Trainer.train(recordings, options, progress)) {
            model.save(out);
            print(model);
        }
    }

    private void print(TrainedModel model) {
        ModelCard card = model.card();
        for (IntentSpec intent : card.intents()) {
            Grade grade = intent.grade();
            console.line(
                    "%-12s %-3s  %s",
                    intent.name(), intent.enabled() ? "on" : "off", grade == null ? "" : grade.verdict());
        }
        model.warnings().forEach(warning -> console.note("Warning: " + warning));
        if (card.enabledIntents().isEmpty()) {
            console.note(
                    "Warning: No intent is on, so this model fires nothing. Record more, or name intents with --intents.");
        }
        console.line("Saved the model in %s", out);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", out.toString());
        json.put("decoder", card.decoder());
        json.put("intents", card.intents());
        json.put("warnings", model.warnings());
        console.json(json);
    }
}
