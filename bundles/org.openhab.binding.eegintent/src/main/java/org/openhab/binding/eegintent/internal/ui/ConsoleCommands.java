// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.Help;
import org.eegintent.core.model.Grade;
import org.eegintent.core.model.IntentSpec;
import org.eegintent.core.model.ModelCard;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.remote.Operation;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.Snapshot;
import org.eegintent.core.station.Station;
import org.openhab.binding.eegintent.internal.Directory;
import org.openhab.binding.eegintent.internal.Ids;
import org.openhab.binding.eegintent.internal.Requests;
import org.openhab.binding.eegintent.internal.Roster;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code openhab:eegintent} in openHAB's console. */
@Component(service = ConsoleCommandExtension.class)
public final class ConsoleCommands implements ConsoleCommandExtension {
    private static final double STEER_SECONDS = 5;

    /** Short words for operations, and what each stands for. */
    private static final Map<String, String> SHORT =
            new TreeMap<>(Map.of("disarm", "arm off", "cancel", "cancel-calibration", "rollback", "roll-back"));

    private final Directory directory;
    private final HubPage page;

    @Activate
    public ConsoleCommands(@Reference Directory directory, @Reference HubPage page) {
        this.directory = directory;
        this.page = page;
    }

    @Override
    public String getCommand() {
        return Ids.BINDING;
    }

    @Override
    public String getDescription() {
        return "Work with EEG headsets.";
    }

    @Override
    public List<String> getUsages() {
        List<String> usages = new ArrayList<>(List.of(
                "list - lists the headsets that run on this hub",
                "page - prints the page's link, with its secret token",
                "status <headset> - shows the signal, help, the alarm, the grades and the calibration"));
        for (Operation operation : Operation.values()) {
            usages.add(operation.id() + " <headset>" + usage(operation.input()) + " - " + operation.description());
        }
        SHORT.forEach((word, meaning) -> usages.add(word + " <headset> - short for " + meaning));
        return usages.stream().map(usage -> Ids.BINDING + " " + usage).toList();
    }

    @Override
    public void execute(String[] arguments, Console console) {
        String name = arguments.length == 0 ? "" : arguments[0];
        List<String> words =
                new ArrayList<>(List.of(SHORT.getOrDefault(name, name).split(" ", -1)));
        Optional<Operation> operation = Operation.find(words.remove(0));
        if ("list".equals(name)) {
            list(console);
        } else if ("page".equals(name)) {
            console.println("Add this to the hub's address: " + page.link());
        } else if ((operation.isPresent() || "status".equals(name)) && arguments.length > 1) {
            words.addAll(List.of(arguments).subList(2, arguments.length));
            try {
                Station station = find(arguments[1]);
                operation.ifPresent(known -> apply(known, station, words));
                describe(station, console);
            } catch (EegIntentException e) {
                console.println(e.getMessage());
            }
        } else {
            getUsages().forEach(console::printUsage);
        }
    }

    private static String usage(Operation.Input input) {
        String text = switch (input.kind()) {
            case NONE -> "";
            case TEXT -> " <" + input.name() + ">";
            case OPTIONAL_TEXT -> " [<" + input.name() + ">]";
            case FLAG -> " [on|off]";
            case LIST -> " [<" + input.name() + ">,...]";
        };
        return input.numberName().isEmpty() ? text : text + " [<" + input.numberName() + ">]";
    }

    /** Nobody at a console wants to end an intent by hand, so steering is brief unless a time is given. */
    private static void apply(Operation operation, Station station, List<String> words) {
        String argument = Requests.argument(operation, String.join(" ", words));
        if (operation == Operation.STEER && words.size() == 1) {
            operation.applyTo(station, argument, STEER_SECONDS);
        } else {
            operation.applyTo(station, argument);
        }
    }

    private void list(Console console) {
        List<Roster.Entry<Station>> all = directory.stations().all();
        if (all.isEmpty()) {
            console.println("No headset is running. Add one under Settings, Things.");
        }
        all.forEach(entry -> console.println(
                entry.uid() + "  " + entry.value().snapshot().status().state().id() + "  " + entry.label()));
    }

    /** By its UID, or by the UID's last part where that is enough. */
    private Station find(String name) {
        List<Roster.Entry<Station>> matches = directory.stations().all().stream()
                .filter(entry -> entry.uid().equals(name) || entry.uid().endsWith(":" + name))
                .toList();
        if (matches.size() != 1) {
            throw new EegIntentException(
                    "'" + name + "' names " + (matches.isEmpty() ? "no running headset" : "several headsets")
                            + ". Take a UID from 'openhab:eegintent list'.");
        }
        return matches.get(0).value();
    }

    private static void describe(Station station, Console console) {
        Snapshot now = station.snapshot();
        Help help = station.state().get(Field.HELP);
        Alarm alarm = station.state().get(Field.ALARM);
        line(console, "Status", now.status().state().id(), now.status().message());
        line(console, "Help", Names.of(help.phase()), help.since());
        line(
                console,
                "Alarm",
                station.state().get(Field.TAKEN_OFF)
                        ? "taken off"
                        : alarm.reason().id(),
                alarm.message());
        line(console, "Profile", now.profiles().active(), "");
        line(console, "Arming", now.control().arming().id(), "");
        line(console, "Mode", now.control().mode().id(), "");
        line(
                console,
                "Calibration",
                now.calibration().phase().id(),
                now.calibration().message());
        line(console, "Intents", now.intents().isEmpty() ? "none" : String.join(", ", now.intents()), "");
        ModelCard card = now.card();
        for (IntentSpec intent : card == null ? List.<IntentSpec>of() : card.intents()) {
            Grade grade = intent.grade();
            if (grade != null) {
                line(console, "Grade", intent.name(), grade.verdict());
            }
        }
    }

    private static void line(Console console, String title, String value, String note) {
        console.println(String.format("%-12s %s", title, note.isEmpty() ? value : value + ": " + note));
    }
}
