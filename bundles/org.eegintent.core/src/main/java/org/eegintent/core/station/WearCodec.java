// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.eegintent.core.calibration.WearState;
import org.eegintent.core.calibration.WearState.Deed;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.store.Json;

/** How a status message spells {@link Field#WEAR}. */
final class WearCodec {
    static final Codec<WearState> CODEC = Codec.nested("wear", WearCodec::write, WearCodec::read);

    private static final int MOST_DEEDS = 20;

    private WearCodec() {}

    private static JsonObject write(WearState wear) {
        JsonObject json = new JsonObject();
        json.addProperty("phase", Names.of(wear.phase()));
        json.addProperty("message", wear.message());
        json.addProperty("minutes", wear.minutes());
        json.addProperty("minutesDone", wear.minutesDone());
        json.addProperty("firings", wear.firings());
        json.addProperty("keepsMistakes", wear.keepsMistakes());
        json.addProperty("mistakes", wear.mistakes());
        json.addProperty("bytes", wear.bytes());
        json.add("ids", Codecs.array(wear.recent().stream().map(Deed::id).toList()));
        json.add("labels", Codecs.array(wear.recent().stream().map(Deed::label).toList()));
        json.add("times", Codecs.array(wear.recent().stream().map(Deed::at).toList()));
        return json;
    }

    private static WearState read(JsonObject json) {
        List<String> ids = Json.texts(json, "ids");
        List<String> labels = Json.texts(json, "labels");
        List<String> times = Json.texts(json, "times");
        return new WearState(
                Names.read(WearState.Phase.values(), Json.text(json, "phase"), WearState.Phase.NONE),
                Json.text(json, "message"),
                (int) Json.number(json, "minutes", 0),
                (int) Json.number(json, "minutesDone", 0),
                (int) Json.number(json, "firings", 0),
                Json.flag(json, "keepsMistakes"),
                (int) Json.number(json, "mistakes", 0),
                (long) Json.number(json, "bytes", 0),
                IntStream.range(0, Math.min(ids.size(), Math.min(labels.size(), times.size())))
                        .limit(MOST_DEEDS)
                        .mapToObj(i -> new Deed(ids.get(i), labels.get(i), times.get(i)))
                        .toList());
    }
}
