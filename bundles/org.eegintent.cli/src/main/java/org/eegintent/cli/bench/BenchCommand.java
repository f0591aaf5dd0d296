// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eegintent.cli.Console;
import org.eegintent.cli.EmbeddedBroker;
import org.eegintent.cli.PageServer;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.model.ModelFolder;
import org.eegintent.core.mqtt.BrokerConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures speed, latency and load on this machine. */
@Command(name = "bench", description = "Measure speed, latency and load on this machine (about two minutes).")
public final class BenchCommand implements Callable<Integer> {
    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long each load is watched. Default: ${DEFAULT-VALUE}.")
    private double seconds = 8;

    @Option(names = "--page", description = "Measure only a whole station's load, with and without its page open.")
    private boolean page;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!(seconds >= 0.1 && seconds <= 600)) {
            throw new EegIntentException("--seconds must be from 0.1 to 600.");
        }
        Path scratch = Files.createTempDirectory("eegintent-bench");
        List<EmbeddedBroker> started = new ArrayList<>();
        Supplier<BrokerConfig> startBroker = () -> {
            started.add(new EmbeddedBroker());
            return started.get(0).config();
        };
        try {
            if (page) {
                measurePage(scratch);
            } else {
                print(new Bench(startBroker, scratch, seconds).run(console.progress()));
            }
        } finally {
            started.forEach(EmbeddedBroker::close);
            ModelFolder.delete(scratch);
        }
        return 0;
    }

    private void measurePage(Path scratch) throws IOException, InterruptedException {
        PageLoad load = new PageLoad(scratch, seconds);
        try (PageServer server = PageServer.start(load.page(), PageServer.LOOPBACK, 0)) {
            PageLoad.Figures figures = load.run(server.address(), console.progress());
            console.line(
                    "With a page open  %.2f %% of a core, at %.1f polls a second",
                    figures.corePercentWithPage(), figures.pollsPerSecond());
            console.line("Without           %.2f %%", figures.corePercentWithoutPage());
            console.json(figures);
        }
    }

    private void print(Bench.Figures figures) {
        console.line(
                "One window, 64 channels, %d bands   %.3f ms (%.3f ms a band)",
                figures.bands(), figures.windowMedianMs(), figures.windowMedianMsPerBand());
        console.line(
                "Last sample to subscriber          %.2f ms median, %.2f ms p99, of %d firings",
                figures.sampleToMqttMedianMs(), figures.sampleToMqttP99Ms(), figures.firings());
        console.line("Training on ten minutes of 14 ch.  %.2f s", figures.trainSeconds());
        console.line("Every kind of intent, 14 channels  %.2f %% of a core", figures.corePercentEveryKind());
        console.line("%nheadsets  channels  Hz   ms a window  %% of a core");
        for (Bench.Cost cost : Stream.concat(figures.byChannels().stream(), figures.byHeadsets().stream())
                .distinct()
                .toList()) {
            console.line(
                    "%8d  %8d  %3.0f  %11.3f  %11.2f",
                    cost.headsets(), cost.channels(), cost.rate(), cost.windowMedianMs(), cost.corePercent());
        }
        console.json(figures);
    }
}
