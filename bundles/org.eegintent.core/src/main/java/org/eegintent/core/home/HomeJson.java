// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.home;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eegintent.core.mqtt.Names;
import org.eegintent.core.store.Json;

/** A {@link Home} on its way from a hub to a gateway. */
public final class HomeJson {

    private HomeJson() {}

    public static String write(Home home) {
        return write(new Group("", "", home.parts())).toString();
    }

    /** Short text that differs whenever the home does; empty for none. */
    public static String digest(Home home) {
        return home.parts().isEmpty()
                ? ""
                : UUID.nameUUIDFromBytes(write(home).getBytes(StandardCharsets.UTF_8))
                        .toString();
    }

    /**
     * A device of a kind from a later version can only be asked.
     *
     * @throws EegIntentException if it is too large or too deep
     */
    public static Home read(String json) {
        return new Home(parts(Json.parse(json), 1));
    }

    private static JsonObject write(Part part) {
        JsonObject json = new JsonObject();
        json.addProperty("id", part.id());
        json.addProperty("label", part.label());
        JsonArray items = new JsonArray();
        if (part instanceof Group group) {
            group.parts().forEach(inner -> items.add(write(inner)));
            json.add("parts", items);
        } else if (part instanceof Device device) {
            json.addProperty("kind", Names.of(device.kind()));
            json.addProperty("state", device.state());
            json.addProperty("unit", device.unit());
            json.addProperty("min", device.range().min());
            json.addProperty("max", device.range().max());
            json.addProperty("step", device.range().step());
            for (Device.Preset preset : device.presets()) {
                JsonObject item = new JsonObject();
                item.addProperty("value", preset.value());
                item.addProperty("label", preset.label());
                items.add(item);
            }
            json.add("presets", items);
            json.addProperty("asks", device.asks());
            json.addProperty("favourite", device.favourite());
            json.addProperty("accepted", device.accepted());
            json.addProperty("silent", device.silent());
        }
        return json;
    }

    private static List<Part> parts(JsonObject json, int depth) {
        return depth > Home.DEEPEST
                ? List.of()
                : objects(json, "parts")
                        .<Part>map(part -> part.has("parts")
                                ? new Group(Json.text(part, "id"), label(part), parts(part, depth + 1))
                                : device(part))
                        .toList();
    }

    private static Device device(JsonObject json) {
        return new Device(
                Json.text(json, "id"),
                label(json),
                Names.read(Device.Kind.values(), Json.text(json, "kind"), Device.Kind.READING),
                Json.text(json, "state"),
                Json.text(json, "unit"),
                new Device.Range(
                        Json.number(json, "min", 0), Json.number(json, "max", 100), Json.number(json, "step", 1)),
                objects(json, "presets")
                        .map(preset -> new Device.Preset(Json.text(preset, "value"), label(preset)))
                        .toList(),
                !"false".equals(Json.text(json, "asks")),
                Json.flag(json, "favourite"),
                (long) Json.number(json, "accepted", 0),
                Json.flag(json, "silent"));
    }

    private static String label(JsonObject json) {
        return Json.text(json, "label");
    }

    private static Stream<JsonObject> objects(JsonObject json, String key) {
        return json.get(key) instanceof JsonArray items
                ? items.asList().stream().filter(JsonElement::isJsonObject).map(JsonElement::getAsJsonObject)
                : Stream.empty();
    }
}
