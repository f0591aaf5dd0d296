// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.xdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eegintent.core.recording.parse.FormatException;

/** The container of XDF 1.0: chunks of a length, a tag and little-endian content, which is read as it comes. */
final class XdfChunks implements Closeable {
    static final String SIGNATURE = "XDF:";
    static final int STREAM_HEADER = 2;
    static final int SAMPLES = 3;
    static final int CLOCK_OFFSET = 4;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int end;
    private boolean cutOff;
    private long remaining = SIGNATURE.length();

    XdfChunks(InputStream in) {
        this.in = in;
    }

    /** Moves to the next chunk and returns its tag, or -1 at the end of the file. */
    int next() throws IOException {
        skip(remaining);
        if (at == end && !fill()) {
            return -1;
        }
        remaining = 1 + Long.BYTES;
        remaining = length();
        return (int) whole(2) & 0xFFFF;
    }

    /** Passes over the rest of the chunk, and so proves that it is all there. */
    void finish() throws IOException {
        skip(remaining);
    }

    long remaining() {
        return remaining;
    }

    /** Whether the file has ended within a chunk. */
    boolean isCutOff() {
        return cutOff;
    }

    /** A count, after a byte that says how many bytes it has. */
    long length() throws IOException {
        int bytes = (int) whole(1);
        if (bytes != 1 && bytes != 4 && bytes != 8) {
            throw damaged();
        }
        long length = whole(bytes) & (bytes == 8 ? -1 : (1L << 8 * bytes) - 1);
        if (length < 0) {
            throw damaged();
        }
        return length;
    }

    /** A signed whole number of so many bytes. */
    long whole(int bytes) throws IOException {
        take(bytes);
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            require();
            value |= (buffer[at++] & 0xFFL) << 8 * i;
        }
        int unused = Long.SIZE - 8 * bytes;
        return value << unused >> unused;
    }

    double real(int bytes) throws IOException {
        return bytes == Float.BYTES ? Float.intBitsToFloat((int) whole(bytes)) : Double.longBitsToDouble(whole(bytes));
    }

    /** A sample's time stamp in seconds, or the given one if it has none. */
    double stamp(double otherwise) throws IOException {
        if (whole(1) == 0) {
            return otherwise;
        }
        double stamp = real(Double.BYTES);
        // Some senders stamp with Unix time in milliseconds.
        return stamp > 1e12 && stamp < 4e12 ? stamp / 1000 : stamp;
    }

    /** UTF-8 text of that length, of which only the start is kept. */
    String text(long bytes, int kept) throws IOException {
        byte[] text = new byte[(int) Math.min(bytes, kept)];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) whole(1);
        }
        skip(bytes - text.length);
        return new String(text, StandardCharsets.UTF_8);
    }

    static FormatException damaged() {
        return new FormatException("is cut off or damaged. Copy or record it again.");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    void skip(long bytes) throws IOException {
        take(bytes);
        for (long left = bytes; left > 0; ) {
            require();
            int step = (int) Math.min(left, end - at);
            at += step;
            left -= step;
        }
    }

    private void take(long bytes) {
        if (bytes > remaining) {
            throw damaged();
        }
        remaining -= bytes;
    }

    private void require() throws IOException {
        if (at == end && !fill()) {
            cutOff = true;
            throw damaged();
        }
    }

    private boolean fill() throws IOException {
        at = 0;
        end = Math.max(0, in.read(buffer));
        return end > 0;
    }
}
