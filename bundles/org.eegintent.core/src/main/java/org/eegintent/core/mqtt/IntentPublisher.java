// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.HeadsetStatus;
import org.eegintent.core.store.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One headset on a broker: its intents on {@code eegintent/<id>/intent} and its status on {@code
 * eegintent/<id>/status}. It has a connection of its own, because a connection has only one last will.
 */
public final class IntentPublisher implements AutoCloseable {
    private static final int MAX_NONCE_CHARS = 64;

    private final Logger logger = LoggerFactory.getLogger(IntentPublisher.class);
    private final String id;
    private final Broker broker;
    private final String session = UUID.randomUUID().toString();
    private final long startNanos = System.nanoTime();
    private volatile String rival = "";
    private long sequence;
    private HeadsetStatus status = new HeadsetStatus(HeadsetStatus.State.CONNECTING, "");
    private JsonObject details = new JsonObject();

    public IntentPublisher(BrokerConfig config, String id) {
        this(config, id, null);
    }

    /** With a file for the auto-offs of appliances that share the connection. */
    public IntentPublisher(BrokerConfig config, String id, @Nullable Path owedFile) {
        this.id = id;
        Message will = offline(id);
        broker = new Broker(config, id, will, owedFile);
        broker.subscribe(Topics.of(id, "ping"), this::answer);
        broker.subscribe(will.topic(), this::watchStatus);
        retainStatus();
    }

    /** The status of whatever has this id once it is gone: its last will. */
    public static Message offline(String id) {
        return new Message(Topics.status(id), presence(false, "offline").toString(), true);
    }

    /** The start of a status message. */
    public static JsonObject presence(boolean online, String state) {
        JsonObject message = new JsonObject();
        message.addProperty("version", Stamp.VERSION);
        message.addProperty("online", online);
        message.addProperty("state", state);
        return message;
    }

    public IntentPublisher start() {
        broker.start();
        return this;
    }

    public String id() {
        return id;
    }

    /** The connection, which appliances may share. */
    public Broker broker() {
        return broker;
    }

    public CompletableFuture<Delivery> publish(Firing firing) {
        JsonObject message = new JsonObject();
        message.addProperty("intent", firing.intent());
        message.addProperty("confidence", Math.round(firing.confidence() * 1e4) / 1e4);
        message.addProperty("time", Math.round(firing.time() * 1e3) / 1e3);
        return publish("intent", message);
    }

    /** Stamps a message, and sends it as a command on {@code eegintent/<id>/<leaf>}. */
    public synchronized CompletableFuture<Delivery> publish(String leaf, JsonObject message) {
        sequence++;
        return broker.publish(Topics.of(id, leaf), now().on(message));
    }

    /** The stamp of this moment. */
    public synchronized Stamp now() {
        return new Stamp(session, sequence, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos));
    }

    public synchronized void status(HeadsetStatus next) {
        status = next;
        retainStatus();
    }

    /** Further members for the status message, in place of those given before. */
    public synchronized void details(JsonObject members) {
        details = members.deepCopy();
        retainStatus();
    }

    /** Returns at once; {@link Broker#closeAndWait()} on {@link #broker()} waits. */
    @Override
    public void close() {
        broker.close();
    }

    private void retainStatus() {
        JsonObject message =
                presence(true, status.state().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        message.addProperty("message", status.message());
        message.addProperty("session", session);
        details.entrySet().forEach(member -> message.add(member.getKey(), member.getValue()));
        broker.retain(Topics.status(id), message.toString());
    }

    private void watchStatus(Message message) {
        if (message.retained()) {
            return;
        }
        String sender = Json.text(Json.parse(message.payload()), "session");
        if (message.payload().equals(offline(id).payload())) {
            // The will of an earlier connection can come late, when the broker at last gives up on it.
            broker.repeatRetained(message.topic());
        } else if (!sender.isEmpty() && !sender.equals(session) && !sender.equals(rival)) {
            rival = sender;
            logger.warn("Another headset on {} has the id '{}' too. Give each its own.", broker.config(), id);
        }
    }

    /** Tells a receiver what this session's clock shows, so that it can work out the age of later messages. */
    private void answer(Message ping) {
        JsonObject asked = Json.parse(ping.payload());
        String nonce = Json.text(asked, "nonce");
        if (!ping.retained() && !nonce.isEmpty() && nonce.length() <= MAX_NONCE_CHARS) {
            JsonObject pong = new JsonObject();
            pong.addProperty("nonce", nonce);
            publish("pong", pong);
            // Some brokers lose a retained message for a client that subscribes just as it is published.
            if (!session.equals(Json.text(asked, "session"))) {
                broker.repeatRetained(Topics.status(id));
            }
        }
    }
}
