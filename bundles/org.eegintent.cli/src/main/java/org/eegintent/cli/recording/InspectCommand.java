// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.recording;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.FileOptions;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.Event;
import org.eegintent.core.recording.RecordingReader;
import org.eegintent.core.recording.Recordings;
import org.eegintent.core.signal.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Describes a recording, which it reads to its end in bounded memory. */
@Command(name = "inspect", description = "Shows a recording's rate, EEG channels and markers.")
public final class InspectCommand implements Runnable {
    private static final int SHOWN_LABELS = 30;

    @Parameters(paramLabel = "FILE", description = "A recording, or some seconds of it: FILE@30-60.")
    private String file = "";

    @Mixin
    private FileOptions files = new FileOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Clip clip = Clip.parse(file);
        try (RecordingReader reader = Recordings.open(clip, files.readOptions())) {
            List<Summary> channels =
                    reader.info().channels().stream().map(Summary::new).toList();
            long samples = 0;
            for (Block block = reader.read(); block != null; block = reader.read()) {
                for (int i = 0; i < channels.size(); i++) {
                    channels.get(i).add(block.samples()[i]);
                }
                samples += block.length();
            }
            if (console.isJson()) {
                json(reader, channels, samples);
            } else {
                text(reader, channels, samples);
            }
            reader.warnings().forEach(warning -> console.note(clip.name() + ": " + warning));
        }
    }

    private void json(RecordingReader reader, List<Summary> channels, long samples) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("format", reader.format());
        result.put("rate", reader.info().rate());
        result.put("samples", samples);
        result.put("seconds", samples / reader.info().rate());
        result.put("channels", channels.stream().map(Summary::json).toList());
        result.put("events", reader.events());
        result.put("trials", Recordings.trials(reader));
        result.put("warnings", reader.warnings());
        console.json(result);
    }

    private void text(RecordingReader reader, List<Summary> channels, long samples) {
        double rate = reader.info().rate();
        console.line(
                "%s: %d EEG channels at %s Hz, %d samples, %.1f s",
                reader.format(),
                channels.size(),
                String.format(Locale.ROOT, "%.3f", rate).replaceAll("\\.?0+$", ""),
                samples,
                samples / rate);
        console.line("%n%-16s %12s %10s %12s %12s %8s", "Channel", "Mean µV", "SD", "Min", "Max", "Lost");
        for (Summary one : channels) {
            console.line(
                    "%-16s %12.2f %10.2f %12.2f %12.2f %8d", one.name, one.mean, one.sd(), one.min, one.max, one.lost);
        }
        table("Marker", reader.events());
        table("Intent", Recordings.trials(reader));
    }

    private void table(String heading, List<Event> events) {
        Map<String, List<Event>> byLabel = new TreeMap<>(events.stream().collect(Collectors.groupingBy(Event::label)));
        if (byLabel.isEmpty()) {
            return;
        }
        console.line("%n%-24s %6s %10s", heading, "Count", "Seconds");
        byLabel.values().stream()
                .limit(SHOWN_LABELS)
                .forEach(same -> console.line(
                        "%-24s %6d %10.1f",
                        same.get(0).label(),
                        same.size(),
                        same.stream().mapToDouble(Event::duration).sum()));
        if (byLabel.size() > SHOWN_LABELS) {
            console.line("and %d more; --json lists them all", byLabel.size() - SHOWN_LABELS);
        }
    }

    /** One channel's figures, by Welford's method, which a large offset does not disturb. */
    private static final class Summary {
        private final String name;
        private long count;
        private long lost;
        private double mean = Double.NaN;
        private double min = Double.NaN;
        private double max = Double.NaN;
        private double squares;

        Summary(String name) {
            this.name = name;
        }

        void add(double[] samples) {
            for (double value : samples) {
                if (Double.isNaN(value)) {
                    lost++;
                } else if (count++ == 0) {
                    mean = value;
                    min = value;
                    max = value;
                } else {
                    double step = value - mean;
                    mean += step / count;
                    squares += step * (value - mean);
                    min = Math.min(min, value);
                    max = Math.max(max, value);
                }
            }
        }

        double sd() {
            return Math.sqrt(squares / count);
        }

        JsonObject json() {
            JsonObject json = new JsonObject();
            json.addProperty("name", name);
            json.addProperty("mean", finite(mean));
            json.addProperty("sd", finite(sd()));
            json.addProperty("min", finite(min));
            json.addProperty("max", finite(max));
            json.addProperty("lost", lost);
            return json;
        }

        private static @Nullable Double finite(double value) {
            return Double.isFinite(value) ? Double.valueOf(value) : null;
        }
    }
}
