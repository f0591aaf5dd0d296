// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.wire.Attempt;
import org.eegintent.core.source.wire.Deadline;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;

/** The calls that lead from a connection to a subscription: approval, headset, token, session and profile. */
final class CortexSession {
    private static final Duration POLL = Duration.ofMillis(500);
    /** A scan for headsets lasts about this long. */
    private static final Duration SCAN_TIME = Duration.ofSeconds(20);

    private static final int NO_SESSIONS_LEFT = -32_019;
    /** With -32016, "stream unavailable", which is how some versions refuse raw EEG. */
    private static final Set<Integer> LICENCE_ERRORS =
            Set.of(-32_002, -32_006, -32_016, NO_SESSIONS_LEFT, -32_022, -32_024, -32_025, -32_026, -32_027);

    /** A headset that Cortex knows. */
    record Device(String id, String status, double rate) {}

    private final CortexRpc rpc;
    private final Attempt attempt;
    private final SourceEvents events;
    private final Map<String, Object> credentials;
    private String token = "";
    private String session = "";

    CortexSession(CortexRpc rpc, Attempt attempt, SourceEvents events, String clientId, String clientSecret) {
        this.rpc = rpc;
        this.attempt = attempt;
        this.events = events;
        credentials = Map.of("clientId", clientId, "clientSecret", rpc.conceal(clientSecret));
    }

    void awaitApproval() throws IOException {
        if (!isGranted("requestAccess")) {
            events.waiting(Carer.text("cortex.awaiting-approval"));
            while (!isGranted("hasAccessRight")) {
                attempt.pause(POLL);
            }
        }
    }

    /** @param id the headset to use; empty for the only one */
    Device awaitHeadset(String id) throws IOException {
        Deadline nextScan = Deadline.after(Duration.ZERO);
        Deadline nextConnect = nextScan;
        boolean unchosen = false;
        while (true) {
            Device device = choose(id);
            if (device != null && "connected".equals(device.status())) {
                if (unchosen) {
                    events.notice(Carer.text("cortex.unchosen", device.id()));
                }
                return device;
            }
            if (nextScan.passed()) {
                events.waiting(Carer.text(
                        "cortex.awaiting-headset",
                        id.isEmpty() ? Carer.text("cortex.any-headset") : Carer.text("cortex.named-headset", id)));
                rpc.call("controlDevice", Map.of("command", "refresh"));
                nextScan = Deadline.after(SCAN_TIME);
            }
            if (device != null && "discovered".equals(device.status()) && nextConnect.passed()) {
                rpc.call("controlDevice", Map.of("command", "connect", "headset", device.id()));
                nextConnect = Deadline.after(SCAN_TIME);
                unchosen = id.isEmpty();
            }
            attempt.pause(POLL);
        }
    }

    /** Opens a session that may read raw EEG. One session is debited from the licence only when none is left here. */
    void activate(Device device) throws IOException {
        try {
            create(device, "active", 0);
        } catch (CortexRpc.Refusal e) {
            if (e.code != NO_SESSIONS_LEFT) {
                throw e;
            }
            create(device, "active", 1);
        }
    }

    /** Opens a session that needs no licence, unless there is one already. */
    void ensureOpen(Device device) throws IOException {
        if (session.isEmpty()) {
            create(device, "open", 0);
        }
    }

    static boolean isAboutLicence(CortexRpc.Refusal refusal) {
        return LICENCE_ERRORS.contains(refusal.code)
                || refusal.words.toLowerCase(Locale.ROOT).contains("licen");
    }

    /**
     * Only the application that loaded a profile may unload it, so this waits for as long as another holds one.
     *
     * @param profile empty for none at all, since a profile shapes the facial expressions too
     */
    void loadProfile(Device device, String profile) throws IOException {
        JsonObject current = currentProfile(device);
        if (isHeldByAnother(current, profile)) {
            events.waiting(profile.isEmpty() ? unwanted(current) : Carer.text("cortex.other-profile"));
        }
        while (isHeldByAnother(current, profile)) {
            attempt.pause(POLL);
            current = currentProfile(device);
        }
        String loaded = Json.text(current, "name");
        if (!loaded.equals(profile) && !loaded.isEmpty()) {
            setUpProfile(device, "", "unload");
        }
        if (!loaded.equals(profile) && !profile.isEmpty()) {
            setUpProfile(device, profile, "load");
        }
    }

    /** Fails unless the headset still has this profile, or still has none. Returns the warnings that came meanwhile. */
    List<JsonObject> requireProfile(Device device, String profile) throws IOException {
        JsonObject current = currentProfile(device);
        if (!profile.equals(Json.text(current, "name"))) {
            throw EegIntentException.communication(
                    profile.isEmpty() ? unwanted(current) : Carer.text("cortex.profile-replaced", profile));
        }
        return rpc.warnings();
    }

    /** Whether the loaded profile is known to have no mental command, so that Cortex can only ever report neutral. */
    boolean isUntrained() throws IOException {
        try {
            JsonObject result = Json.object(rpc.call(
                    "getTrainedSignatureActions",
                    Map.of("cortexToken", token, "detection", "mentalCommand", "session", session)));
            return result.has("trainedActions")
                    && Json.list(result.get("trainedActions")).stream()
                            .map(Json::object)
                            .allMatch(trained -> "neutral".equals(Json.text(trained, "action"))
                                    || Json.number(trained.get("times")) == 0);
        } catch (CortexRpc.Refusal e) {
            return false;
        }
    }

    /** Returns the columns of each stream that was granted. The refusal of an optional one is a notice. */
    Map<String, List<JsonElement>> subscribe(List<String> required, List<String> optional) throws IOException {
        List<String> streams =
                Stream.concat(required.stream(), optional.stream()).toList();
        JsonObject result = Json.object(
                rpc.call("subscribe", Map.of("cortexToken", token, "session", session, "streams", streams)));
        Map<String, List<JsonElement>> columns = new HashMap<>();
        for (JsonElement granted : Json.list(result.get("success"))) {
            JsonObject stream = Json.object(granted);
            columns.put(Json.text(stream.get("streamName")), Json.list(stream.get("cols")));
        }
        for (String stream : streams) {
            if (!columns.containsKey(stream)) {
                CortexRpc.Refusal refusal = rpc.refusal(
                        Carer.text("cortex.stream", stream),
                        Json.list(result.get("failure")).stream()
                                .map(Json::object)
                                .filter(failure -> stream.equals(Json.text(failure, "streamName")))
                                .findFirst()
                                .orElseGet(JsonObject::new));
                if (required.contains(stream)) {
                    throw refusal;
                }
                events.notice(refusal.getMessage());
            }
        }
        return columns;
    }

    String id() {
        return session;
    }

    private static String unwanted(JsonObject current) {
        return Carer.text(
                "cortex.unwanted-profile", Json.text(current, "name").replaceAll("(?s)\\p{Cc}|(?<=.{100}).", ""));
    }

    private JsonObject currentProfile(Device device) throws IOException {
        return Json.object(rpc.call("getCurrentProfile", Map.of("cortexToken", token, "headset", device.id())));
    }

    private static boolean isHeldByAnother(JsonObject current, String profile) {
        String loaded = Json.text(current.get("name"));
        return !loaded.isEmpty() && !loaded.equals(profile) && !Json.flag(current, "loadedByThisApp");
    }

    private boolean isGranted(String method) throws IOException {
        return Json.flag(Json.object(rpc.call(method, credentials)), "accessGranted");
    }

    private @Nullable Device choose(String id) throws IOException {
        List<Device> devices = Json.list(rpc.call("queryHeadsets", Map.of())).stream()
                .map(Json::object)
                .map(json -> new Device(
                        Json.text(json.get("id")),
                        Json.text(json.get("status")),
                        Json.number(Json.object(json.get("settings")).get("eegRate"))))
                .filter(device -> id.isEmpty() || id.equalsIgnoreCase(device.id()))
                .toList();
        List<Device> connected = devices.stream()
                .filter(device -> "connected".equals(device.status()))
                .toList();
        List<Device> candidates = connected.isEmpty() ? devices : connected;
        if (candidates.size() > 1) {
            throw EegIntentException.communication(Carer.text(
                    "cortex.several",
                    candidates.stream().limit(5).map(Device::id).collect(Collectors.joining(", "))));
        }
        return candidates.isEmpty() ? null : candidates.get(0);
    }

    private void create(Device device, String status, int debit) throws IOException {
        Map<String, Object> request = new HashMap<>(credentials);
        request.put("debit", debit);
        token = rpc.conceal(
                Json.text(Json.object(rpc.call("authorize", request)).get("cortexToken")));
        session = Json.text(Json.object(rpc.call(
                        "createSession", Map.of("cortexToken", token, "headset", device.id(), "status", status)))
                .get("id"));
    }

    private void setUpProfile(Device device, String profile, String status) throws IOException {
        rpc.call(
                "setupProfile",
                Map.of("cortexToken", token, "headset", device.id(), "profile", profile, "status", status));
    }
}
