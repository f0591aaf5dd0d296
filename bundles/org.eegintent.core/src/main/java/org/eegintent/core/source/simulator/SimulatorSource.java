// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.simulator;

import static org.eegintent.core.Setting.Trait.ADVANCED;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Intents;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.ChannelPresets;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.Montage;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.text.Carer;

/** The simulated headset as a source. It follows its script, if it has one, until somebody steers it. */
public final class SimulatorSource implements Source {
    /** What can be steered to, beside idle. */
    public static final List<String> INTENTS = Stream.concat(
                    Intents.STANDARD.stream(),
                    Stream.of(Intents.FIST, Intents.LONG_BLINK, Intents.JAW_CLENCH, SimulatedBrain.DOUBLE_BLINK))
            .toList();

    private static final double BLOCK_SECONDS = 0.0625;
    private static final Pattern STEP = Pattern.compile("([a-z0-9-]+):(\\d{1,5}(\\.\\d+)?)");

    private static final Setting SCRIPT =
            Setting.text("script").usage("STEPS", "what the person does, as in idle:5,eyes-closed:4");
    private static final Setting SEED = Setting.integer("seed", 0, Integer.MAX_VALUE)
            .orElse(1)
            .with(ADVANCED)
            .usage("N", "which simulated person (default: {0})");
    private static final Setting CHANNELS = Setting.text("channelNames").with(ADVANCED);
    private static final Setting RATE = Setting.decimal("rate", 100, 2048, "Hz").with(ADVANCED);
    private static final Setting MAINS = Setting.decimal("mainsHz", 0, 60, "Hz")
            .orElse(50)
            .with(ADVANCED)
            .usage("HZ", "the frequency of its hum (default: {0})");
    private static final Setting SPEED = Setting.decimal("speed", 0.1, 1000, "")
            .orElse(1)
            .with(ADVANCED)
            .usage("TIMES", "how much faster than real time");
    private static final Setting FAST = Setting.flag("fast").with(ADVANCED);
    private static final Setting DURATION =
            Setting.decimal("duration", 0, 1e9, "s").orElse(0).with(ADVANCED).usage("S", "end after so many seconds");

    public static final SourceType TYPE = new SourceType(
            "simulator",
            "simulator",
            "a simulated headset",
            "",
            List.of(SCRIPT, SEED, CHANNELS, RATE, MAINS, SPEED, FAST, DURATION),
            (settings, context) -> from(settings));

    private record Step(String intent, double seconds) {}

    private final StreamInfo info;
    private final SimulatedBrain brain;
    private final double speed;
    private final double limitSeconds;
    private final List<Step> script;
    private volatile boolean steered;
    private volatile boolean open;
    private long position;
    private long dueNanos;

    private SimulatorSource(
            StreamInfo info, SimulatedBrain brain, double speed, double limitSeconds, List<Step> script) {
        this.info = info;
        this.brain = brain;
        this.speed = speed;
        this.limitSeconds = limitSeconds;
        this.script = script;
    }

    /** Reads and checks the settings of {@link #TYPE}. */
    public static SimulatorSource from(Settings settings) {
        List<String> channels = Montage.parse(String.join(",", ChannelPresets.channelNames(settings)));
        double rate = RATE.numberIn(settings);
        int seed = SEED.integerIn(settings);
        double mainsHz = MAINS.numberIn(settings);
        double speed = SPEED.numberIn(settings);
        boolean fast = FAST.flagIn(settings);
        double duration = DURATION.numberIn(settings);
        List<Step> script = new ArrayList<>();
        for (String item : settings.list(SCRIPT.name())) {
            Matcher step = STEP.matcher(item);
            if (step.matches() && (INTENTS.contains(step.group(1)) || Intents.IDLE.equals(step.group(1)))) {
                script.add(new Step(step.group(1), Double.parseDouble(step.group(2))));
            } else {
                settings.fault(Carer.text("source.script", item));
            }
        }
        settings.check();
        StreamInfo info = new StreamInfo(
                channels.isEmpty() ? SimulatedBrain.CHANNELS : channels, rate == 0 ? SimulatedBrain.RATE_HZ : rate);
        return new SimulatorSource(
                info,
                new SimulatedBrain(info, seed, mainsHz),
                fast ? Double.POSITIVE_INFINITY : speed,
                duration,
                script);
    }

    /** Sets what the simulated person does from the next block on, and ends the script. */
    public void steer(String intent) {
        steered = true;
        brain.steer(intent);
    }

    /** What the simulated person is doing. */
    public String intent() {
        return brain.intent();
    }

    public StreamInfo info() {
        return info;
    }

    @Override
    public StreamInfo open(SourceEvents events) {
        open = true;
        dueNanos = System.nanoTime();
        events.notice(Carer.text("source.simulated"));
        return info;
    }

    @Override
    public @Nullable Block read() {
        double time = position / info.rate();
        if (!open || (limitSeconds > 0 && time >= limitSeconds)) {
            return null;
        }
        int length = (int) Math.round(BLOCK_SECONDS * info.rate());
        long period = (long) (1e9 * length / info.rate() / speed);
        // Above real time there is no catching up: a burst would outrun whoever steers.
        dueNanos = (isLive() ? dueNanos : Math.max(dueNanos, System.nanoTime() - period)) + period;
        while (open && dueNanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(dueNanos - System.nanoTime());
        }
        if (!steered && !script.isEmpty()) {
            brain.steer(scripted(time));
        }
        position += length;
        return brain.next(length);
    }

    @Override
    public boolean isLive() {
        return speed == 1;
    }

    @Override
    public void close() {
        open = false;
    }

    private String scripted(double time) {
        double left = time % script.stream().mapToDouble(Step::seconds).sum();
        for (Step step : script) {
            left -= step.seconds();
            if (left < 0) {
                return step.intent();
            }
        }
        return Intents.IDLE;
    }
}
