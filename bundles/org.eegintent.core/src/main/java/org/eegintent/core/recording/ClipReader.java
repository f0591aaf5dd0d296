// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.recording.parse.Findings;
import org.eegintent.core.recording.parse.FormatException;
import org.eegintent.core.recording.parse.Numbers;
import org.eegintent.core.recording.parse.Parser;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.text.Carer;
import org.slf4j.LoggerFactory;

/** Cuts a clip from what a parser reads, and turns every fault into one line that names the file. */
final class ClipReader implements RecordingReader {
    /** A recorder may stop its signal this long before its markers. */
    private static final double LATE_SECONDS = 2;

    private final Clip clip;
    private final ReadOptions options;
    private final Findings findings = new Findings();
    private final Parser parser;
    private final long first;
    private final long last;
    private long position;
    private boolean exhausted;
    private volatile boolean closed;

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }

    ClipReader(Clip clip, ReadOptions options) {
        this.clip = clip;
        this.options = options;
        parser = attempt(clip.file(), () -> Formats.open(clip.file(), options.hints(), findings));
        first = Math.round(clip.from() * info().rate());
        last = Math.round(clip.to() * info().rate());
    }

    @Override
    public StreamInfo info() {
        return parser.info();
    }

    @Override
    public String format() {
        return findings.format();
    }

    @Override
    public @Nullable Block read() {
        while (position < last && !closed) {
            long before = position;
            Block block = advance();
            if (block == null) {
                break;
            }
            if (position > first && last > first) {
                return block.slice((int) Math.max(0, first - before), (int) (Math.min(last, position) - before));
            }
        }
        if (!closed && Math.min(position, last) <= first) {
            throw new EegIntentException(
                    position == 0 && exhausted
                            ? clip.file() + " holds no samples."
                            : clip + " holds no samples"
                                    + (exhausted ? ": the recording lasts " + seconds() + "." : "."));
        }
        if (exhausted && position < last && Double.isFinite(clip.to())) {
            findings.warn("The recording ends at " + seconds() + ", before the part that was asked for does.");
        }
        return null;
    }

    @Override
    public List<Event> events() {
        return cut(Event.of(findings().events()));
    }

    @Override
    public List<String> warnings() {
        return findings.warnings();
    }

    /** Once the clip has been read, this reads the rest of the file, where some of the clip's events may be kept. */
    Findings findings() {
        while (position >= last && !exhausted && !closed) {
            advance();
        }
        return findings;
    }

    Labelling labelling() {
        return new Labelling(clip.file(), findings(), options);
    }

    List<Event> trials() {
        return cut(labelling().trials(fileSeconds()));
    }

    private double fileSeconds() {
        return position / info().rate();
    }

    /** The parts of the file's events that lie in the clip, timed from its start. */
    private List<Event> cut(List<Event> events) {
        double from = first / info().rate();
        double to = last / info().rate();
        List<Event> inside = new ArrayList<>();
        for (Event event : events) {
            if (event.onset() >= from && event.onset() < to && event.end() <= to) {
                inside.add(new Event(event.onset() - from, event.duration(), event.label()));
            } else if (event.onset() < to && event.end() > from) {
                double onset = Math.max(from, event.onset());
                inside.add(new Event(onset - from, Math.min(to, event.end()) - onset, event.label()));
            }
        }
        return inside;
    }

    @Override
    public void close() {
        closed = true;
        try {
            parser.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(ClipReader.class).debug("Could not close {}", clip.file(), e);
        }
    }

    private @Nullable Block advance() {
        Optional<Block> block =
                exhausted ? Optional.empty() : attempt(clip.file(), () -> Optional.ofNullable(parser.next()));
        if (block.isEmpty() && !exhausted) {
            warnOfLateMarkers();
        }
        exhausted = block.isEmpty();
        if (exhausted) {
            return null;
        }
        position += block.get().length();
        return block.get();
    }

    private void warnOfLateMarkers() {
        long late = findings.events().stream()
                .filter(marker -> marker.onset() > fileSeconds() + LATE_SECONDS)
                .count();
        if (late > 0) {
            findings.warn((late == 1 ? "A marker lies" : late + " markers lie") + " after the signal's end at "
                    + seconds() + ". The file may be cut off, or its markers timed wrongly.");
        }
    }

    private String seconds() {
        return Numbers.plain(fileSeconds(), 2) + " s";
    }

    private static <T> T attempt(Path file, Step<T> step) {
        try {
            return step.run();
        } catch (FormatException e) {
            throw new EegIntentException(file + " " + e.getMessage(), e);
        } catch (EegIntentException e) {
            throw new EegIntentException(file + ": " + e.getMessage(), e);
        } catch (EOFException e) {
            throw new EegIntentException(file + " is cut off. Copy or download it again.", e);
        } catch (ZipException e) {
            throw new EegIntentException(file + " is a damaged gzip file. Copy or download it again.", e);
        } catch (IOException e) {
            throw EegIntentException.file(Carer.text("file.read"), file, e);
        }
    }
}
