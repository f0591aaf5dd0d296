// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.IntentKind;
import org.eegintent.core.Progress;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Headset;
import org.eegintent.core.headset.HeadsetListener;
import org.eegintent.core.headset.Pipeline;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.model.CardFile;
import org.eegintent.core.model.Model;
import org.eegintent.core.model.TensorFlowRuntime;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.recording.Recording;
import org.eegintent.core.signal.Block;
import org.eegintent.core.source.Source;
import org.eegintent.core.store.Json;
import org.eegintent.core.store.JsonFields;
import org.eegintent.learn.training.TrainedModel;

/** The measurements of {@code eegintent bench}; docs/measurements.md gives the method of each. */
public final class Bench {
    private static final List<Integer> CHANNELS = List.of(4, 14, 32, 64);
    private static final List<Integer> HEADSETS = List.of(1, 2, 5, 10);
    private static final int TEN_MINUTES_IN_ROUNDS = 11;
    private static final double HOP_SECONDS = 0.25;
    private static final Duration DEVICE_BLOCK = Duration.ofNanos(62_500_000);
    private static final HeadsetListener SILENT = new HeadsetListener() {};
    private static final Duration HURRIED_BLOCK = Duration.ofNanos(250_000);
    private static final Duration HURRIED_HOP = Duration.ofMillis(1);
    private static final Duration CALM_HOP = Duration.ofMillis(20);

    /** The cost of some headsets of one size. A window's time covers filters, re-centring, TensorFlow and the decision. */
    public record Cost(int channels, double rate, int headsets, double windowMedianMs, double corePercent) {}

    /** All figures. Those of a window are for 64 channels, and {@code corePercent} is for 14; all but {@code corePercentEveryKind} are for the five standard intents. */
    public record Figures(
            double windowMedianMs,
            int bands,
            double windowMedianMsPerBand,
            double sampleToMqttMedianMs,
            double sampleToMqttP99Ms,
            int firings,
            double corePercent,
            double corePercent64,
            double corePercentEveryKind,
            double trainSeconds,
            List<Cost> byChannels,
            List<Cost> byHeadsets) {}

    private final Supplier<BrokerConfig> startBroker;
    private final Path scratch;
    private final double seconds;

    /** Each load is watched for the given seconds, and the latency for four times as long. The broker is started
     * last, so that its idle threads do not count as load. */
    public Bench(Supplier<BrokerConfig> startBroker, Path scratch, double seconds) {
        this.startBroker = startBroker;
        this.scratch = scratch;
        this.seconds = seconds;
    }

    public Figures run(Progress progress) throws InterruptedException {
        TensorFlowRuntime.require();
        progress.step("Training on ten minutes", 0);
        Recording tenMinutes = Workload.session(Workload.stream(14), TEN_MINUTES_IN_ROUNDS, 1);
        long started = System.nanoTime();
        try (TrainedModel model = Workload.train(tenMinutes, Progress.NONE)) {
            model.save(scratch.resolve("timed"));
        }
        double trainSeconds = (System.nanoTime() - started) / 1e9;

        List<Workload> workloads = new ArrayList<>();
        for (int channels : CHANNELS) {
            progress.step("Preparing " + channels + " channels", 0.05 * (1 + workloads.size()));
            workloads.add(Workload.prepare(channels, scratch, Progress.NONE));
        }
        List<Double> windows = workloads.stream().map(this::windowMedianMs).toList();
        int epoc = CHANNELS.indexOf(14);
        for (Workload workload : workloads) {
            progress.step("Warming up", 0.25);
            warmUp(workload);
        }

        List<Cost> byChannels = new ArrayList<>();
        for (Workload workload : workloads) {
            progress.step(
                    "Load with " + workload.info().channels().size() + " channels", 0.3 + 0.07 * byChannels.size());
            byChannels.add(cost(workload, 1, windows.get(byChannels.size())));
        }
        List<Cost> byHeadsets = new ArrayList<>(List.of(byChannels.get(epoc)));
        for (int headsets : HEADSETS.subList(1, HEADSETS.size())) {
            progress.step("Load with " + headsets + " headsets", 0.51 + 0.07 * byHeadsets.size());
            byHeadsets.add(cost(workloads.get(epoc), headsets, windows.get(epoc)));
        }
        progress.step("Load with every kind of intent", 0.75);
        Workload all = Workload.prepare(
                14, IntentKind.known().stream().map(IntentKind::intent).toList(), scratch, Progress.NONE);
        warmUp(all);
        Cost everyKind = cost(all, 1, 0);
        progress.step("Timing the way to a subscriber", 0.8);
        double[] latencies = latenciesMs(workloads.get(epoc), startBroker.get());
        Cost largest = byChannels.get(byChannels.size() - 1);
        int bands = CardFile.read(workloads.get(epoc).folder()).input().rhythmBands();
        return new Figures(
                largest.windowMedianMs(),
                bands,
                largest.windowMedianMs() / bands,
                quantile(latencies, 0.5),
                quantile(latencies, 0.99),
                latencies.length,
                byChannels.get(epoc).corePercent(),
                largest.corePercent(),
                everyKind.corePercent(),
                trainSeconds,
                byChannels,
                byHeadsets);
    }

    /** The first half of the hops warms up the JIT and the re-centring. */
    private double windowMedianMs(Workload workload) {
        List<Block> hops = workload.blocks(HOP_SECONDS);
        double[] times = new double[(int) Math.max(40, 400 * seconds)];
        try (Model model = workload.load()) {
            Pipeline pipeline = new Pipeline(workload.info(), model, 0, tick -> {});
            for (int i = 0; i < times.length; i++) {
                long started = System.nanoTime();
                pipeline.accept(hops.get(i % hops.size()));
                times[i] = (System.nanoTime() - started) / 1e6;
            }
        }
        return quantile(Arrays.copyOfRange(times, times.length / 2, times.length), 0.5);
    }

    /** From handing over the block that completes a firing to its message reaching another client of the broker. */
    private double[] latenciesMs(Workload workload, BrokerConfig broker) throws InterruptedException {
        LoopSource source = new LoopSource(workload.info(), workload.blocks(HOP_SECONDS), HURRIED_HOP);
        List<Double> latencies = new CopyOnWriteArrayList<>();
        Broker subscriber = new Broker(broker);
        subscriber.subscribe(Topics.intent("bench"), message -> {
            long now = System.nanoTime();
            double time = new JsonFields(Json.parse(message.payload())).number("time");
            latencies.add((now - source.nanosOf(time)) / 1e6);
        });
        IntentPublisher publisher = new IntentPublisher(broker, "bench").start();
        HeadsetListener forward = new HeadsetListener() {
            @Override
            public void tick(Tick tick) {
                // Rests are hurried through. Around a firing the machine is left as idle as it is in real time.
                Firing firing = tick.firing();
                source.setPeriod(tick.progress() > 0 || firing != null ? CALM_HOP : HURRIED_HOP);
                if (firing != null) {
                    publisher.publish(firing);
                }
            }
        };
        try (Headset headset = new Headset("bench", source, forward)) {
            subscriber.start().awaitConnected();
            publisher.broker().awaitConnected();
            warmUp(publisher.broker(), subscriber);
            headset.setModel(workload.load());
            headset.start();
            Thread.sleep((long) (4000 * seconds));
        } finally {
            publisher.close();
            publisher.broker().closeAndWait();
            subscriber.closeAndWait();
        }
        if (latencies.isEmpty()) {
            throw new EegIntentException("No intent reached the subscriber. Measure for longer with --seconds.");
        }
        return latencies.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Many minutes of signal in a few seconds, so that the JIT has finished, as it has on a hub that runs all day. */
    private void warmUp(Workload workload) throws InterruptedException {
        Source hurried = new LoopSource(workload.info(), workload.blocks(DEVICE_BLOCK.toNanos() / 1e9), HURRIED_BLOCK);
        try (Headset headset = new Headset("bench", hurried, SILENT)) {
            headset.setModel(workload.load());
            headset.start();
            Thread.sleep((long) (500 * seconds));
        }
    }

    /** The built-in broker is new, and until the JIT has met it, it takes several times as long as Mosquitto. */
    private void warmUp(Broker sender, Broker receiver) throws InterruptedException {
        String topic = Topics.of("bench", "warm-up");
        receiver.subscribe(topic, message -> {});
        long end = System.nanoTime() + (long) (seconds * 1e9);
        while (end - System.nanoTime() > 0) {
            sender.publish(topic, "{}").join();
        }
        Thread.sleep((long) (250 * seconds));
    }

    /** The whole process's processor time while the headsets run in real time. */
    private Cost cost(Workload workload, int count, double windowMedianMs) throws InterruptedException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        List<Block> blocks = workload.blocks(DEVICE_BLOCK.toNanos() / 1e9);
        List<Headset> headsets = new ArrayList<>();
        try {
            for (int i = 0; i < count; i++) {
                Headset headset =
                        new Headset("bench-" + i, new LoopSource(workload.info(), blocks, DEVICE_BLOCK), SILENT);
                headsets.add(headset);
                headset.setModel(workload.load());
                headset.start();
            }
            Thread.sleep((long) (300 * seconds));
            long cpu = system.getProcessCpuTime();
            long wall = System.nanoTime();
            Thread.sleep((long) (1000 * seconds));
            double percent = 100.0 * (system.getProcessCpuTime() - cpu) / (System.nanoTime() - wall);
            return new Cost(workload.info().channels().size(), workload.info().rate(), count, windowMedianMs, percent);
        } finally {
            headsets.forEach(Headset::close);
        }
    }

    private static double quantile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.ceil(share * values.length) - 1];
    }
}
