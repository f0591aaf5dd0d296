// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.pace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.eegintent.cli.Console;
import org.eegintent.cli.CtrlC;
import org.eegintent.cli.TemporaryFolder;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.source.simulator.SimulatedSession;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Station;
import org.eegintent.learn.calibration.CalibrationTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times a simulated person at the menu and the speller, in a closed loop through the real decoder and station. */
@Command(name = "pace", description = "Time commands, help and spelling for a simulated person.")
public final class PaceCommand implements Runnable {
    /** None is a ready phrase, and none was used to choose the speller's layout. */
    private static final List<String> SENTENCES = List.of(
            "Could you put the kettle on",
            "I had a strange dream last night",
            "Has the post come yet",
            "Please move the tablet closer",
            "We should invite them for Sunday",
            "My nose is running again",
            "What time does the game start",
            "I think it is going to rain",
            "You look nice in that colour",
            "Remind me to ask about the new tablets");

    private static final int TRAINING_ROUNDS = 10;
    private static final int HELP_CALLS_A_ROUND = 2;

    @Option(names = "--intent", paramLabel = "NAME", description = "The intent that selects (default: eyes-closed).")
    private String intent = Intents.EYES_CLOSED;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each command is given (default: 5).")
    private int rounds = 5;

    @Option(
            names = "--sentence",
            paramLabel = "TEXT",
            description = "Spell this instead of the ten built-in ones. Repeatable.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--misses", paramLabel = "PERCENT", description = "The attempts that leave no trace (default: 15).")
    private double misses = 15;

    @Option(names = "--reaction", paramLabel = "SECONDS", description = "How late the person begins (default: 0.5).")
    private double reaction = 0.5;

    @Option(names = "--listens", description = "React to the end of each spoken choice, not to its being lit.")
    private boolean listens;

    @Option(names = "--seed", paramLabel = "N", description = "For the signal and the misses (default: 1).")
    private int seed = 1;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        check();
        List<Pace.Task> tasks = tasks();
        try (CtrlC ctrlC = new CtrlC();
                TemporaryFolder folder = TemporaryFolder.create("eegintent-pace")) {
            Path model = folder.path().resolve("model");
            console.note("Training on a simulated signal.");
            new CalibrationTrainer()
                    .train(
                            SimulatedSession.record(List.of(intent), TRAINING_ROUNDS, 1000L + seed),
                            List.of(),
                            List.of(intent),
                            model,
                            console.progress());
            SimulatorSource source = SimulatorSource.from(new Settings(Map.of("fast", true, "seed", seed)));
            Settings settings = new Settings(Map.of("model", model, "robot", "none"));
            try (Station station = new Station("pace", source, folder.path(), new CalibrationTrainer(), settings)) {
                Pace pace = new Pace(
                        station, source, intent, new Pace.Habits(reaction, misses / 100, listens), seed, tasks);
                station.start();
                report(pace.result().get());
            }
        } catch (InterruptedException | CancellationException e) {
            throw new EegIntentException("The measurement was stopped before its end.", e);
        } catch (ExecutionException e) {
            throw new EegIntentException(EegIntentException.reason(Objects.requireNonNull(e.getCause())), e);
        }
    }

    private void check() {
        if (!SimulatorSource.INTENTS.contains(intent)) {
            throw new EegIntentException("The simulator cannot do '" + intent + "'. It can do "
                    + String.join(", ", SimulatorSource.INTENTS) + ".");
        }
        if (rounds < 1 || rounds > 100 || !(misses >= 0 && misses <= 50 && reaction >= 0 && reaction <= 5)) {
            throw new EegIntentException("--rounds must be from 1 to 100, --misses up to 50, and --reaction up to 5.");
        }
        if (given.stream()
                .anyMatch(sentence -> sentence.length() > 200 || !sentence.matches("[A-Za-z]+( [A-Za-z]+)*"))) {
            throw new EegIntentException("A sentence is up to 200 of the letters A to Z and single spaces.");
        }
    }

    /** The first round, in which the pace settles, is reported apart. */
    private List<Pace.Task> tasks() {
        List<Pace.Task> tasks = new ArrayList<>();
        for (int round = 0; round <= rounds; round++) {
            Pace.COMMANDS.forEach(command -> tasks.add(new Pace.Task(Pace.Kind.COMMAND, command)));
        }
        tasks.addAll(Collections.nCopies(HELP_CALLS_A_ROUND * rounds, new Pace.Task(Pace.Kind.HELP, "")));
        (given.isEmpty() ? SENTENCES : given)
                .forEach(sentence -> tasks.add(new Pace.Task(Pace.Kind.SENTENCE, sentence.toUpperCase(Locale.ROOT))));
        return tasks;
    }

    private void report(List<Pace.Done> all) {
        List<Pace.Done> done = all.subList(Pace.COMMANDS.size(), all.size());
        double firstSeconds = mean(all.subList(0, Pace.COMMANDS.size()), Pace.Kind.COMMAND);
        List<Pace.Done> sentences = done.stream()
                .filter(each -> each.task().kind() == Pace.Kind.SENTENCE)
                .toList();
        int characters = sentences.stream()
                .mapToInt(each -> each.task().target().length())
                .sum();
        double perMinute = 60
                * characters
                / sentences.stream().mapToDouble(Pace.Done::seconds).sum();
        Map<String, Double> byCommand = new LinkedHashMap<>();
        Pace.COMMANDS.forEach(command -> byCommand.put(
                command,
                mean(
                        done.stream()
                                .filter(each -> each.task().target().equals(command))
                                .toList(),
                        Pace.Kind.COMMAND)));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("simulated", true);
        json.put("intent", intent);
        json.put("commandSeconds", mean(done, Pace.Kind.COMMAND));
        json.put("helpSeconds", mean(done, Pace.Kind.HELP));
        json.put("charactersPerMinute", Math.round(10 * perMinute) / 10.0);
        json.put("wrong", all.stream().mapToInt(Pace.Done::wrong).sum());
        json.put("firstRoundSeconds", firstSeconds);
        json.put("characters", characters);
        json.put("commands", byCommand);
        console.line(
                "A simulated person selects with %s, %s, reacts after %.1f s, and misses %.0f %% of attempts.",
                intent, listens ? "listens" : "watches", reaction, misses);
        console.line(
                "Command    %.1f s (%.1f s in the first round, while the pace settles)",
                json.get("commandSeconds"), firstSeconds);
        byCommand.forEach((command, seconds) -> console.line("  %-22s %5.1f s", command, seconds));
        console.line("Help       %.1f s", json.get("helpSeconds"));
        console.line("Spelling   %.1f characters a minute, over %d", perMinute, characters);
        console.line("Wrong      %d", json.get("wrong"));
        console.json(json);
    }

    private static double mean(List<Pace.Done> done, Pace.Kind kind) {
        double mean = done.stream()
                .filter(each -> each.task().kind() == kind)
                .mapToDouble(Pace.Done::seconds)
                .average()
                .orElseThrow();
        return Math.round(10 * mean) / 10.0;
    }
}
