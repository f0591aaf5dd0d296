// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.recording.Clip;

/**
 * One person's runs of eegmmidb, divided so that nothing that is replayed was trained on.
 *
 * @param person such as S001
 */
record DemoRuns(String person, List<Clip> training, List<Clip> replay) {
    private static final Pattern RUN = Pattern.compile("(?i)(S\\d{3})R(0[1-9]|1[0-4])\\.edf(\\.gz)?");
    private static final int SEARCH_DEPTH = 3;
    private static final int EYES_CLOSED_RUN = 2;
    private static final int EYES_CLOSED_TRAINING_SECONDS = 30;
    private static final int EYES_CLOSED_REPLAY_SECONDS = 12;

    /** The last round of tasks, imagined ones first. */
    private static final List<Integer> HELD_OUT = List.of(14, 12, 13, 11);

    /** Takes the person with the most runs in the folder or up to two levels below it. */
    static DemoRuns find(Path folder) {
        Map.Entry<String, TreeMap<Integer, Path>> fullest = runs(folder).entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .orElseThrow(() -> new EegIntentException("There are no eegmmidb runs, such as S001R04.edf, in "
                        + folder + ". Name their folder, or get them with 'eegintent dataset'."));
        return divide(fullest.getKey(), fullest.getValue());
    }

    private static DemoRuns divide(String person, TreeMap<Integer, Path> runs) {
        List<Clip> training = new ArrayList<>();
        List<Clip> replay = new ArrayList<>();
        List<Integer> heldOut = HELD_OUT.stream().filter(runs::containsKey).toList();
        if (heldOut.isEmpty() && runs.lastKey() > EYES_CLOSED_RUN) {
            heldOut = List.of(runs.lastKey());
        }
        for (Map.Entry<Integer, Path> run : runs.entrySet()) {
            if (run.getKey() == EYES_CLOSED_RUN) {
                training.add(new Clip(run.getValue(), 0, EYES_CLOSED_TRAINING_SECONDS));
                replay.add(new Clip(
                        run.getValue(),
                        EYES_CLOSED_TRAINING_SECONDS,
                        EYES_CLOSED_TRAINING_SECONDS + EYES_CLOSED_REPLAY_SECONDS));
            } else if (!heldOut.contains(run.getKey())) {
                training.add(Clip.of(run.getValue()));
            }
        }
        heldOut.forEach(run -> replay.add(Clip.of(Objects.requireNonNull(runs.get(run)))));
        if (training.isEmpty() || replay.isEmpty()) {
            throw new EegIntentException(
                    person + " has too few runs to train on some and replay others. Add runs 4, 8 and 12.");
        }
        return new DemoRuns(person, training, replay);
    }

    private static Map<String, TreeMap<Integer, Path>> runs(Path folder) {
        Map<String, TreeMap<Integer, Path>> people = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, SEARCH_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            files.sorted().forEach(file -> {
                Matcher name = RUN.matcher(String.valueOf(file.getFileName()));
                if (name.matches()) {
                    String person = String.valueOf(name.group(1)).toUpperCase(Locale.ROOT);
                    Objects.requireNonNull(people.computeIfAbsent(person, key -> new TreeMap<>()))
                            .putIfAbsent(Integer.valueOf(String.valueOf(name.group(2))), file);
                }
            });
        } catch (IOException e) {
            throw EegIntentException.file("read", folder, e);
        } catch (UncheckedIOException e) {
            throw EegIntentException.file("search", folder, Objects.requireNonNull(e.getCause()));
        }
        return people;
    }
}
