// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Makes XDF files chunk by chunk. */
final class XdfBuilder {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    XdfBuilder() {
        out.writeBytes("XDF:".getBytes(StandardCharsets.US_ASCII));
    }

    /** Each channel is a label, or a label, a space and a unit. */
    XdfBuilder stream(int id, String name, String type, double rate, String format, String... channels) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?><info><name>" + name + "</name><type>" + type
                + "</type><channel_count>" + channels.length + "</channel_count><nominal_srate>" + rate
                + "</nominal_srate><channel_format>" + format + "</channel_format><desc><channels>");
        for (String channel : channels) {
            String[] parts = (channel + " ").split(" ", -1);
            xml.append("<channel><label>" + parts[0] + "</label><unit>" + parts[1] + "</unit></channel>");
        }
        return header(id, xml + "</channels></desc></info>");
    }

    XdfBuilder header(int id, String xml) {
        return chunk(2, content(id).put(xml.getBytes(StandardCharsets.UTF_8)));
    }

    /** Samples of float32, of which only the first has a stamp. Channel k holds 1000 k plus the sample's number. */
    XdfBuilder samples(int id, double stamp, int channels, int from, int count) {
        ByteBuffer content = content(id).put((byte) 4).putInt(count);
        for (int i = 0; i < count; i++) {
            if (i == 0) {
                content.put((byte) 8).putDouble(stamp);
            } else {
                content.put((byte) 0);
            }
            for (int channel = 0; channel < channels; channel++) {
                content.putFloat(1000 * channel + from + i);
            }
        }
        return chunk(3, content);
    }

    /** One stamped sample of float32. */
    XdfBuilder sample(int id, double stamp, float... values) {
        ByteBuffer content = content(id).put(new byte[] {1, 1, 8}).putDouble(stamp);
        for (float value : values) {
            content.putFloat(value);
        }
        return chunk(3, content);
    }

    XdfBuilder marker(int id, double stamp, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return chunk(
                3,
                content(id)
                        .put(new byte[] {1, 1, 8})
                        .putDouble(stamp)
                        .put((byte) 1)
                        .put((byte) bytes.length)
                        .put(bytes));
    }

    XdfBuilder offset(int id, double time, double value) {
        return chunk(4, content(id).putDouble(time).putDouble(value));
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    private static ByteBuffer content(int id) {
        return ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).putInt(id);
    }

    private XdfBuilder chunk(int tag, ByteBuffer content) {
        out.writeBytes(ByteBuffer.allocate(7)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 4)
                .putInt(content.position() + 2)
                .putShort((short) tag)
                .array());
        out.write(content.array(), 0, content.position());
        return this;
    }
}
