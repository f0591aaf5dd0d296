// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.recording.Clip;
import org.eegintent.core.recording.ReadOptions;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.replay.ReplaySource;

/** Replays clips one after another, over and over. A lost second between two of them keeps windows off the jump. */
final class DemoPlaylist implements Source {
    static final int GAP_SECONDS = 1;

    private final List<ReplaySource> clips;
    private volatile boolean open;
    private int current;
    private StreamInfo info = new StreamInfo(List.of(), 1);

    DemoPlaylist(List<Clip> clips) {
        this.clips = clips.stream()
                .map(clip -> new ReplaySource(clip, ReadOptions.DEFAULT, true))
                .toList();
    }

    @Override
    public StreamInfo open(SourceEvents events) {
        open = true;
        info = clips.get(current).open(events);
        return info;
    }

    @Override
    public @Nullable Block read() {
        Block block = clips.get(current).read();
        if (block != null || !open) {
            return block;
        }
        clips.get(current).close();
        current = (current + 1) % clips.size();
        if (!clips.get(current).open(SourceEvents.NONE).equals(info)) {
            throw new EegIntentException(
                    "The runs differ in their channels or their rate. Choose another person's folder.");
        }
        return Block.lost(info.channels().size(), (int) Math.round(GAP_SECONDS * info.rate()));
    }

    @Override
    public void close() {
        open = false;
        clips.forEach(ReplaySource::close);
    }
}
