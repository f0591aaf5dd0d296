// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.replay;

import static org.eegintent.core.Setting.Trait.ADVANCED;
import static org.eegintent.core.Setting.Trait.MAIN;
import static org.eegintent.core.Setting.Trait.NOT_IN_FORM;
import static org.eegintent.core.Setting.Trait.REPEATABLE;
import static org.eegintent.core.Setting.Trait.REQUIRED;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Limits;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.recording.RecordingReader;
import org.eegintent.core.recording.Recordings;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.text.Carer;

/** Plays the samples of a recording, at the speed of life or as fast as they are read. Its markers play no part. */
public final class ReplaySource implements Source {
    private static final double BLOCK_SECONDS = 1.0 / 32;
    private static final long MAX_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final Setting FILE =
            Setting.of("file", Setting.Type.PATH).with(REQUIRED, MAIN).usage("FILE", "");
    private static final Setting LOOP = Setting.flag("loop").usage("", "start again at the end");
    private static final Setting FAST = Setting.flag("fast").with(ADVANCED).usage("", "go at full speed");

    /** What {@link ReadOptions#from} reads, for a replay and for every command that opens a recording. */
    public static final List<Setting> FILE_SETTINGS = List.of(
            Setting.decimal("rate", 1, Limits.RATE_HZ, "Hz")
                    .with(ADVANCED)
                    .usage("HZ", "samples a second, where the file states none or its own times refute it"),
            Setting.text("unit")
                    .with(ADVANCED)
                    .usage(
                            "UNIT",
                            "where the file states no unit, or a wrong one: uV (the default), mV, V, nV,"
                                    + " or the microvolts in one count"),
            Setting.text("channelNames")
                    .with(ADVANCED)
                    .usage("A,B", "names for the EEG channels, in their order; - leaves one out"),
            Setting.text("labelColumn")
                    .with(ADVANCED)
                    .usage("NAME", "a table's column of labels, by heading or number"),
            Setting.text("xdfStream").with(ADVANCED).usage("NAME", "the stream to read from an XDF file"),
            Setting.text("markers")
                    .with(NOT_IN_FORM, REPEATABLE)
                    .usage(
                            "MARKER=INTENT",
                            "what markers or whole files mean, as in T1=left-fist,1=eyes-closed,rest.csv=idle"),
            Setting.decimal("trialSeconds", 0.1, 3600, "s")
                    .with(NOT_IN_FORM)
                    .usage("S", "how long a marker without a duration lasts (default: until the next marker)"));

    public static final SourceType TYPE = new SourceType(
            "replay",
            "replay",
            "a recording. FILE@30-60 plays those seconds",
            "",
            Stream.concat(Stream.of(FILE, LOOP, FAST), FILE_SETTINGS.stream()).toList(),
            (settings, context) -> from(settings));

    private final Clip clip;
    private final ReadOptions options;
    private final boolean realTime;
    private final boolean loop;
    private final LongSupplier nanoClock;
    private volatile @Nullable Playback playback;

    public ReplaySource(Clip clip, ReadOptions options, boolean realTime) {
        this(clip, options, realTime, false, System::nanoTime);
    }

    ReplaySource(Clip clip, ReadOptions options, boolean realTime, boolean loop, LongSupplier nanoClock) {
        this.clip = clip;
        this.options = options;
        this.realTime = realTime;
        this.loop = loop;
        this.nanoClock = nanoClock;
    }

    /** Reads the settings of {@link #TYPE}. Faults are noted in them, for the caller's {@link Settings#check()}. */
    public static ReplaySource from(Settings settings) {
        return new ReplaySource(
                Clip.parse(FILE.textIn(settings)),
                ReadOptions.from(settings),
                !FAST.flagIn(settings),
                LOOP.flagIn(settings),
                System::nanoTime);
    }

    @Override
    public StreamInfo open(SourceEvents events) {
        close();
        Playback started = new Playback(events);
        playback = started;
        return started.info;
    }

    @Override
    public @Nullable Block read() {
        Playback current = playback;
        return current == null ? null : current.read();
    }

    @Override
    public boolean isLive() {
        return realTime;
    }

    @Override
    public void close() {
        Playback current = playback;
        playback = null;
        if (current != null) {
            current.stop();
        }
    }

    /** One opening of the source. */
    private final class Playback {
        private final SourceEvents events;
        private final StreamInfo info;
        private final CountDownLatch stopped = new CountDownLatch(1);
        private final Set<String> told = new HashSet<>();
        private volatile RecordingReader reader;
        private Block block = Block.EMPTY;
        /** Reading one block ahead tells of a cut-off end while there are still samples to show it with. */
        private @Nullable Block ahead;

        private int used;
        private long played;
        private @Nullable Long startNanos;

        Playback(SourceEvents events) {
            this.events = events;
            reader = Recordings.open(clip, options);
            info = reader.info();
            tellWarnings();
        }

        @Nullable Block read() {
            try {
                if (used == block.length() && !advance()) {
                    return null;
                }
            } catch (EegIntentException e) {
                if (isStopped()) {
                    return null;
                }
                throw e;
            }
            int count = block.length() - used;
            if (realTime) {
                count = Math.min(count, (int) Math.ceil(info.rate() * BLOCK_SECONDS));
                if (!awaitSample(played + count)) {
                    return Block.EMPTY;
                }
            }
            used += count;
            played += count;
            return block.slice(used - count, used);
        }

        private boolean advance() {
            Block next = ahead == null ? reader.read() : ahead;
            ahead = next == null ? null : reader.read();
            if (ahead == null) {
                tellWarnings();
            }
            if (next == null) {
                if (!loop || isStopped()) {
                    return false;
                }
                reader.close();
                reader = Recordings.open(clip, options);
                if (isStopped()) {
                    reader.close();
                    return false;
                }
                if (!reader.info().equals(info)) {
                    throw EegIntentException.communication(Carer.text("source.replay-changed", clip.file()));
                }
                // The jump from the end to the start is no brain signal, so a lost second keeps windows off it.
                next = Block.lost(info.channels().size(), (int) Math.ceil(info.rate()));
            }
            block = next;
            used = 0;
            return true;
        }

        /** Waits a little, and says whether so many samples are due. Time starts with the first samples read. */
        private boolean awaitSample(long sample) {
            Long since = startNanos;
            long start = since == null ? nanoClock.getAsLong() : since;
            startNanos = start;
            long due = start + Math.round(sample * 1e9 / info.rate());
            try {
                return !stopped.await(Math.min(MAX_WAIT_NANOS, due - nanoClock.getAsLong()), TimeUnit.NANOSECONDS)
                        && nanoClock.getAsLong() - due >= 0;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }

        private void tellWarnings() {
            reader.warnings().stream()
                    .filter(told::add)
                    .forEach(warning -> events.notice(clip.name() + ": " + warning));
        }

        private boolean isStopped() {
            return stopped.getCount() == 0;
        }

        void stop() {
            stopped.countDown();
            reader.close();
        }
    }
}
