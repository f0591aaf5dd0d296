// SPDX-License-Identifier: EPL-2.0
package org.eegintent.testing.emulator;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.java_websocket.WebSocket;
import org.java_websocket.enums.Opcode;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.DefaultSSLWebSocketServerFactory;
import org.java_websocket.server.WebSocketServer;

/** Emotiv's Cortex service with an EPOC at 128 Hz. It insists on the documented order of calls; the test sends the data. */
@NonNullByDefault({})
public final class CortexEmulator implements AutoCloseable {
    public static final String CLIENT_ID = "emulated-client";
    public static final String SECRET = "emulated-secret";
    public static final String HEADSET = "EPOCX-0001";
    public static final String PROFILE = "trained";
    public static final List<String> SENSORS = List.of("AF3 F7 F3 FC5 T7 P7 O1 O2 P8 T8 FC6 F4 F8 AF4".split(" "));

    private static final String TOKEN = "emulated-token";
    private static final Gson GSON = new Gson();

    /** What the account may do. */
    public enum Licence {
        RAW_EEG,
        /** A session cannot be activated. */
        NONE,
        /** A session can be activated, but the subscription to EEG fails inside a successful reply. */
        WITHOUT_EEG
    }

    private static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;
        private final int code;

        Failure(int code, String message) {
            super(message);
            this.code = code;
        }
    }

    private final Server server = new Server();
    private final Licence licence;
    private final Map<String, String> headsets = new ConcurrentHashMap<>(Map.of(HEADSET, "connected"));
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final CountDownLatch listening = new CountDownLatch(1);
    private final Semaphore subscriptions = new Semaphore(0);
    private volatile boolean approved = true;
    private volatile WebSocket client;
    private volatile int debited;
    private volatile String profile = "";
    private volatile boolean loadedByClient;
    private volatile List<String> trained = List.of("neutral", "push");
    private volatile String refusedStream = "";
    private final Map<String, Runnable> meanwhile = new ConcurrentHashMap<>();
    private int quota;
    private String sessionStatus = "";

    public CortexEmulator(Licence licence, CortexCertificates.Chain chain)
            throws GeneralSecurityException, IOException, InterruptedException {
        this.licence = licence;
        server.setWebSocketFactory(new DefaultSSLWebSocketServerFactory(CortexCertificates.server(chain)));
        server.setTcpNoDelay(true);
        server.start();
        listening.await();
    }

    /** An {@code eeg} message for the sample with this index. */
    public static String eeg(int index, boolean interpolated, double... microvolts) {
        List<Object> values = new ArrayList<>(List.of(index % 128, interpolated ? 1 : 0));
        Arrays.stream(microvolts).forEach(values::add);
        values.addAll(List.of(0.0, 0, List.of()));
        return data("eeg", index / 128.0, values.toArray());
    }

    /** A message of any stream, so many seconds into the session. */
    public static String data(String stream, double seconds, Object... values) {
        return GSON.toJson(Map.of(stream, values, "sid", "session", "time", 1_700_000_000 + seconds));
    }

    /** A {@code dev} message in which every sensor has the same contact, from 0 to 4. */
    public static String device(int contact, int battery) {
        List<Integer> grades = new ArrayList<>(Collections.nCopies(SENSORS.size(), contact));
        grades.add(25 * contact);
        return data("dev", 0, battery / 25, 1.0, grades, battery);
    }

    public static String warning(int code, Object message) {
        return GSON.toJson(Map.of("jsonrpc", "2.0", "warning", Map.of("code", code, "message", message)));
    }

    /** Warnings 13 to 15 name the headset under another key than those from 100 up. */
    public static String profileWarning(int code, String headset, String profile) {
        return warning(code, Map.of("headset", headset, "profile", profile));
    }

    public int port() {
        return server.getPort();
    }

    /** From each headset's id to its status; a test may change it. */
    public Map<String, String> headsets() {
        return headsets;
    }

    public void setApproved(boolean approved) {
        this.approved = approved;
    }

    /** Another application loads this profile, or with an empty name unloads the current one. */
    public void loadElsewhere(String name) {
        loadedByClient = false;
        changeProfile(name);
    }

    /** The mental commands that {@link #PROFILE} has been trained for. */
    public void setTrained(String... actions) {
        trained = List.of(actions);
    }

    /** Subscriptions to this stream fail from now on. */
    public void refuse(String stream) {
        refusedStream = stream;
    }

    /** Runs once, when the next answer to this method has been worked out and is not yet sent. */
    public void beforeAnswering(String method, Runnable event) {
        meanwhile.put(method, event);
    }

    /** The methods called so far. */
    public List<String> calls() {
        return calls;
    }

    /** Sessions taken from the licence. */
    public int debited() {
        return debited;
    }

    public void awaitSubscription() throws InterruptedException {
        if (!subscriptions.tryAcquire(1, TimeUnit.MINUTES)) {
            throw new AssertionError("Nobody subscribed; the calls were " + calls);
        }
    }

    public void send(String message) {
        client.send(message);
    }

    /** Sends the message as two WebSocket frames. */
    public void sendSplit(String message) {
        byte[] bytes = message.getBytes(StandardCharsets.UTF_8);
        int half = bytes.length / 2;
        client.sendFragmentedFrame(Opcode.TEXT, ByteBuffer.wrap(Arrays.copyOf(bytes, half)), false);
        client.sendFragmentedFrame(Opcode.TEXT, ByteBuffer.wrap(Arrays.copyOfRange(bytes, half, bytes.length)), true);
    }

    /** Drops the connection without a closing handshake. */
    public void disconnect() {
        client.closeConnection(1006, "");
    }

    @Override
    public void close() throws InterruptedException {
        server.stop(200);
    }

    private Object answer(String method, JsonObject params) throws Failure {
        Function<String, String> text = key -> params.has(key) ? params.get(key).getAsString() : "";
        if (List.of("requestAccess", "hasAccessRight", "authorize").contains(method)) {
            require(
                    CLIENT_ID.equals(text.apply("clientId")) && SECRET.equals(text.apply("clientSecret")),
                    -32_021,
                    "Invalid client credentials: " + text.apply("clientSecret") + ".");
        } else if (!List.of("queryHeadsets", "controlDevice").contains(method)) {
            require(TOKEN.equals(text.apply("cortexToken")), -32_014, "The Cortex token is invalid.");
        }
        switch (method) {
            case "requestAccess", "hasAccessRight":
                return Map.of("accessGranted", approved);
            case "authorize":
                require(approved, -32_102, "The user has not granted access.");
                int debit = params.has("debit") ? params.get("debit").getAsInt() : 0;
                quota += debit;
                debited += debit;
                return Map.of("cortexToken", TOKEN);
            case "queryHeadsets":
                return new TreeMap<>(headsets)
                        .entrySet().stream()
                                .map(headset -> Map.of(
                                        "id",
                                        headset.getKey(),
                                        "status",
                                        headset.getValue(),
                                        "settings",
                                        Map.of("eegRate", "connected".equals(headset.getValue()) ? 128 : 0)))
                                .toList();
            case "controlDevice":
                headsets.replace(text.apply("headset"), "connected");
                return Map.of("command", text.apply("command"));
            case "createSession":
                return createSession(text.apply("headset"), text.apply("status"));
            case "getCurrentProfile":
                return profile.isEmpty()
                        ? JsonParser.parseString("{\"name\":null,\"loadedByThisApp\":false}")
                        : Map.of("name", profile, "loadedByThisApp", loadedByClient);
            case "getTrainedSignatureActions":
                return Map.of(
                        "trainedActions",
                        trained.stream()
                                .map(action -> Map.of("action", action, "times", 3))
                                .toList());
            case "setupProfile":
                return setUpProfile(text.apply("profile"), text.apply("status"));
            case "subscribe":
                require(
                        !sessionStatus.isEmpty() && "session".equals(text.apply("session")),
                        -32_007,
                        "No such session.");
                return subscribe(params.getAsJsonArray("streams"));
            default:
                throw new Failure(-32_601, "Method not found.");
        }
    }

    private Object setUpProfile(String name, String status) throws Failure {
        boolean load = "load".equals(status);
        require(profile.isEmpty() || !load && loadedByClient, -32_046, "Access to the profile is denied.");
        require(!load || PROFILE.equals(name), -32_031, "Invalid profile name.");
        loadedByClient = load;
        changeProfile(load ? name : "");
        return Map.of("action", status);
    }

    private void changeProfile(String name) {
        String concerned = name.isEmpty() ? profile : name;
        profile = name;
        WebSocket listener = client;
        if (listener != null && listener.isOpen()) {
            listener.send(profileWarning(name.isEmpty() ? 14 : 13, HEADSET, concerned));
        }
    }

    private Object createSession(String headset, String status) throws Failure {
        require("connected".equals(headsets.get(headset)), -32_004, "The headset is not available.");
        require(sessionStatus.isEmpty(), -32_005, "There is a session with this headset already.");
        if ("active".equals(status)) {
            require(licence != Licence.NONE, -32_006, "No valid license to activate a new session.");
            require(quota > 0, -32_019, "Session limit on this device has been reached.");
            quota--;
        }
        sessionStatus = status;
        return Map.of("id", "session", "status", status);
    }

    private Object subscribe(JsonArray streams) {
        Map<String, List<?>> columns = Map.of(
                "eeg",
                        Stream.of(
                                        List.of("COUNTER", "INTERPOLATED"),
                                        SENSORS,
                                        List.of("RAW_CQ", "MARKER_HARDWARE", "MARKERS"))
                                .flatMap(List::stream)
                                .toList(),
                "dev",
                        List.of(
                                "Battery",
                                "Signal",
                                Stream.concat(SENSORS.stream(), Stream.of("OVERALL"))
                                        .toList(),
                                "BatteryPercent"),
                "com", List.of("act", "pow"),
                "fac", List.of("eyeAct", "uAct", "uPow", "lAct", "lPow"));
        List<Object> success = new ArrayList<>();
        List<Object> failure = new ArrayList<>();
        for (JsonElement stream : streams) {
            String name = stream.getAsString();
            if (name.equals(refusedStream)
                    || "eeg".equals(name) && (licence != Licence.RAW_EEG || !"active".equals(sessionStatus))) {
                failure.add(Map.of(
                        "streamName", name, "code", -32_016, "message", "The stream is unavailable or unsupported."));
            } else {
                success.add(
                        Map.of("streamName", name, "cols", columns.getOrDefault(name, List.of()), "sid", "session"));
            }
        }
        return Map.of("success", success, "failure", failure);
    }

    private static void require(boolean condition, int code, String message) throws Failure {
        if (!condition) {
            throw new Failure(code, message);
        }
    }

    private final class Server extends WebSocketServer {
        Server() {
            super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
        }

        @Override
        public void onStart() {
            listening.countDown();
        }

        @Override
        public void onOpen(WebSocket socket, ClientHandshake handshake) {
            // A profile does not outlast the connection that loaded it.
            if (loadedByClient) {
                loadedByClient = false;
                profile = "";
            }
            client = socket;
            sessionStatus = "";
        }

        @Override
        public void onMessage(WebSocket socket, String message) {
            JsonObject request = JsonParser.parseString(message).getAsJsonObject();
            String method = request.get("method").getAsString();
            calls.add(method);
            Map<String, Object> reply = new HashMap<>(Map.of("jsonrpc", "2.0", "id", request.get("id")));
            try {
                reply.put("result", answer(method, request.getAsJsonObject("params")));
            } catch (Failure e) {
                reply.put("error", Map.of("code", e.code, "message", String.valueOf(e.getMessage())));
            }
            Optional.ofNullable(meanwhile.remove(method)).ifPresent(Runnable::run);
            socket.send(GSON.toJson(reply));
            if ("subscribe".equals(method) && reply.containsKey("result")) {
                subscriptions.release();
            }
        }

        @Override
        public void onClose(WebSocket socket, int code, String reason, boolean remote) {
            calls.add("closed");
        }

        @Override
        public void onError(WebSocket socket, Exception error) {
            calls.add("error");
        }
    }
}
