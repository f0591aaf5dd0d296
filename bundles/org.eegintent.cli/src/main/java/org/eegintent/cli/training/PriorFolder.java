// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eegintent.cli.Console;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Progress;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.recording.Recording;
import org.eegintent.core.recording.Recordings;
import org.eegintent.core.signal.InputSpec;
import org.eegintent.learn.tangent.Population;
import org.eegintent.learn.training.Decoder;
import org.eegintent.learn.training.Timeline;
import org.eegintent.learn.training.Trainer;
import org.eegintent.learn.training.TrainingOptions;

/** The folder that {@code train --prior} names: one folder of labelled recordings for each other person. */
final class PriorFolder {
    private static final Pattern SIDE_FILE = Pattern.compile("(?i)\\..*|.*\\.(event|vmrk|eeg|part|md|json)(\\.gz)?");

    private PriorFolder() {}

    /** A decoder that starts from those people. A folder that holds one of the person's own files is passed over. */
    static Decoder decoder(
            Path folder, List<Clip> own, List<Recording> recordings, TrainingOptions options, Console console) {
        List<String> classes = Trainer.classes(recordings, options.intents());
        InputSpec input = Trainer.input(options.decoder(), recordings.get(0).info(), options.channels());
        Population population = new Population(options.decoder(), input);
        Progress progress = console.progress();
        Set<String> ownNames = own.stream().map(clip -> name(clip.file())).collect(Collectors.toSet());
        for (Path person : entries(folder, Files::isDirectory)) {
            List<Path> files = entries(
                    person,
                    file -> Files.isRegularFile(file)
                            && !SIDE_FILE.matcher(name(file)).matches());
            if (files.isEmpty() || files.stream().anyMatch(file -> ownNames.contains(name(file)))) {
                continue;
            }
            progress.step("Reading " + name(person) + " for the prior", 0);
            List<Recording> theirs = files.stream()
                    .map(file -> Recordings.load(Clip.of(file), ReadOptions.DEFAULT))
                    .toList();
            population.add(
                    name(person),
                    Trainer.examples(Timeline.of(theirs, input, classes, Progress.NONE), classes, options.decoder()),
                    Progress.NONE);
        }
        return population.decoderWithout("", progress.part(0, 0));
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName()).replaceAll("\\.gz$", "");
    }

    private static List<Path> entries(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(wanted).sorted().toList();
        } catch (IOException e) {
            throw EegIntentException.file("read", folder, e);
        }
    }
}
