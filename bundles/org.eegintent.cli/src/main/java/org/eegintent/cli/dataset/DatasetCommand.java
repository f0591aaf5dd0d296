// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.dataset;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eegintent.cli.Console;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Downloads runs of PhysioNet's EEG Motor Movement/Imagery Dataset. */
@Command(name = "dataset", description = "Downloads people's runs of PhysioNet's eegmmidb, with checksums and resume.")
public final class DatasetCommand implements Runnable {
    private static final int SUBJECTS = 109;
    private static final int RUNS = 14;
    private static final int MAX_PORT = 65_535;
    private static final Pattern ITEM = Pattern.compile("(?i)[SR]?(\\d{1,3})(?:-[SR]?(\\d{1,3}))?");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Gets a folder for each person.")
    private Path out = Path.of("");

    @Option(names = "--subjects", required = true, paramLabel = "A,B", description = "People, as in S001,S015 or 1-12.")
    private String subjects = "";

    @Option(names = "--runs", paramLabel = "A,B", description = "Runs, as in 4,8,12 (default: ${DEFAULT-VALUE}).")
    private String runs = "1-" + RUNS;

    @Option(names = "--url", paramLabel = "URL", description = "The data set's folder (default: ${DEFAULT-VALUE}).")
    private URI url = URI.create("https://physionet.org/files/eegmmidb/1.0.0/");

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        List<String> names = new ArrayList<>();
        for (int subject : numbers("--subjects", subjects, SUBJECTS)) {
            for (int run : numbers("--runs", runs, RUNS)) {
                names.add(String.format(Locale.ROOT, "S%1$03d/S%1$03dR%2$02d.edf", subject, run));
            }
        }
        Downloader downloader = new Downloader(folder());
        names.forEach(downloader::sum);
        Progress progress = console.progress();
        int fetched = 0;
        for (int i = 0; i < names.size(); i++) {
            progress.step(names.get(i), (double) i / names.size());
            fetched += downloader.fetch(names.get(i), out.resolve(names.get(i))) ? 1 : 0;
        }
        console.line(
                "Runs in %s with the right checksum: %d, of which %d were fetched now.", out, names.size(), fetched);
        console.line(
                "The data are by Schalk et al. (2004), from PhysioNet, under the Open Data Commons Attribution licence.");
        console.json(Map.of(
                "fetched",
                fetched,
                "files",
                names.stream().map(name -> out.resolve(name).toString()).toList()));
    }

    private URI folder() {
        if (!String.valueOf(url.getScheme()).matches("https?")
                || url.getHost() == null
                || url.getPort() > MAX_PORT
                || url.getUserInfo() != null
                || url.getQuery() != null) {
            throw new EegIntentException(
                    "--url must be a folder's plain address that starts with https:// or http://.");
        }
        return url.toString().endsWith("/") ? url : URI.create(url + "/");
    }

    private static Set<Integer> numbers(String option, String text, int max) {
        Set<Integer> numbers = new TreeSet<>();
        for (String item : text.split(",", -1)) {
            Matcher range = ITEM.matcher(item.strip());
            boolean valid = range.matches();
            int from = valid ? Integer.parseInt(range.group(1)) : 0;
            int to = valid && range.group(2) != null ? Integer.parseInt(range.group(2)) : from;
            if (from < 1 || to < from || to > max) {
                throw new EegIntentException(
                        option + " takes numbers from 1 to " + max + ", as in 1,4-6, not '" + item + "'.");
            }
            IntStream.rangeClosed(from, to).forEach(numbers::add);
        }
        return numbers;
    }
}
