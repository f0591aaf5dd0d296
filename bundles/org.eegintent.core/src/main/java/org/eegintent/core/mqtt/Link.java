// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.mqtt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.eegintent.core.EegIntentException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection, with a Paho client and a clean session of its own. Neither outlives it, so neither can deliver an old
 * message again. Each call waits for the broker's answer, and throws an {@link EegIntentException} without one.
 */
final class Link implements AutoCloseable {
    private static final long ANSWER_MILLIS = 5000;
    private static final long LOGIN_MILLIS = 10_000;
    private static final long GOODBYE_MILLIS = 1000;
    private static final long CLOSE_POLL_MILLIS = 20;
    private static final int KEEP_ALIVE_SECONDS = 10;
    private static final int SUBSCRIPTION_REFUSED = 0x80;
    /**
     * Only one message is ever in flight. But Paho counts it as such until the thread that calls the listeners has got
     * round to it, and its default of ten would end the connection whenever that thread is held up for a moment.
     */
    private static final int MOST_UNCOUNTED = 10_000;
    /** Paho wants an address, but never dials it: the {@link Wire} is open by then. */
    private static final String UNUSED_ADDRESS = "tcp://127.0.0.1";

    private final Logger logger = LoggerFactory.getLogger(Link.class);
    private final BrokerConfig config;
    private final Wire wire = new Wire();
    private @Nullable MqttAsyncClient client;
    private volatile @Nullable Throwable loss;

    private interface Request {
        IMqttToken send(MqttAsyncClient client) throws MqttException;
    }

    Link(BrokerConfig config) {
        this.config = config;
    }

    void open(String clientId, @Nullable Message will, Consumer<Message> receiver, Runnable onLoss) {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(true);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        options.setMaxInflight(MOST_UNCOUNTED);
        options.setSocketFactory(wire);
        if (!config.username().isEmpty()) {
            options.setUserName(config.username());
        }
        if (config.password().length > 0) {
            options.setPassword(config.password());
        }
        if (will != null) {
            options.setWill(will.topic(), bytes(will), 1, will.retained());
        }
        try {
            wire.open(config);
            MqttAsyncClient opened = new MqttAsyncClient(UNUSED_ADDRESS, clientId, new MemoryPersistence());
            client = opened;
            opened.setCallback(new Callback(receiver, onLoss));
            opened.connect(options).waitForCompletion(LOGIN_MILLIS);
        } catch (IOException | MqttException e) {
            throw Diagnosis.connecting(config, e);
        }
        // Moquette drops a client that subscribes before it has finished accepting it. This waits for that.
        probe();
    }

    /** Throws if the connection is known to be lost. */
    void check() {
        Throwable cause = loss;
        if (cause != null) {
            throw Diagnosis.lost(config, cause);
        }
    }

    /** A round trip that changes nothing, needs no permission and shows that the broker is working now. */
    void probe() {
        unsubscribe("eegintent/probe");
    }

    void publish(Message message) {
        publish(message, ANSWER_MILLIS);
    }

    void publish(Message message, long withinMillis) {
        ask(paho -> paho.publish(message.topic(), bytes(message), 1, message.retained()), withinMillis);
    }

    /** At QoS 0, which loses nothing while the connection lasts and is never repeated. False when it is not allowed. */
    boolean subscribe(String filter) {
        int[] granted = ask(paho -> paho.subscribe(filter, 0), ANSWER_MILLIS).getGrantedQos();
        return granted.length > 0 && granted[0] != SUBSCRIPTION_REFUSED;
    }

    void unsubscribe(String filter) {
        ask(paho -> paho.unsubscribe(filter), ANSWER_MILLIS);
    }

    /** Leaves so that the broker does not publish the last will. */
    void sayGoodbye() {
        try {
            wire.allowLastBytes();
            ask(paho -> paho.disconnect(0), GOODBYE_MILLIS);
        } catch (IOException | EegIntentException e) {
            logger.debug("No goodbye to {}: {}", config, e.getMessage());
        }
    }

    /** Ends the connection from any thread. */
    void cut() {
        wire.close();
    }

    @Override
    public void close() {
        cut();
        // Closing Paho takes away what its reader still uses for the last packet.
        wire.awaitReader(ANSWER_MILLIS);
        MqttAsyncClient paho = client;
        // Paho refuses to close until its own threads have noticed the closed socket.
        for (long waited = 0; paho != null && waited < ANSWER_MILLIS; waited += CLOSE_POLL_MILLIS) {
            try {
                paho.close();
                return;
            } catch (MqttException e) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(CLOSE_POLL_MILLIS));
            }
        }
    }

    private IMqttToken ask(Request request, long withinMillis) {
        try {
            IMqttToken token = request.send(Objects.requireNonNull(client));
            token.waitForCompletion(Math.max(1, withinMillis));
            return token;
        } catch (MqttException e) {
            logger.debug("No answer from {}: {}", config, e.toString());
            cut();
            throw Diagnosis.lost(config, e);
        }
    }

    private static byte[] bytes(Message message) {
        return message.payload().getBytes(StandardCharsets.UTF_8);
    }

    @NonNullByDefault({})
    private final class Callback implements MqttCallback {
        private final Consumer<Message> receiver;
        private final Runnable onLoss;

        Callback(Consumer<Message> receiver, Runnable onLoss) {
            this.receiver = receiver;
            this.onLoss = onLoss;
        }

        @Override
        public void connectionLost(Throwable cause) {
            loss = cause == null ? new IOException() : cause;
            onLoss.run();
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            receiver.accept(
                    new Message(topic, new String(message.getPayload(), StandardCharsets.UTF_8), message.isRetained()));
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {
            // Each publication is waited for.
        }
    }
}
