// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.home.HomeJson;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.station.Station;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out what a hub asks of a station: once, and only while the request is fresh. */
final class Requests implements AutoCloseable {
    /** Requests that only a hub makes, beside the operations. */
    static final String HOME = "home";

    static final String ASK = "ask";

    private static final int MAX_WAITING = 32;
    private static final int MAX_NONCE_CHARS = 64;

    private final Logger logger = LoggerFactory.getLogger(Requests.class);
    private final Station station;
    private final IntentPublisher publisher;
    private final Broker.Registration subscription;
    /** An operation may touch the disk, which must not hold up the connection. The thread ends when it is idle. */
    private final ThreadPoolExecutor worker;
    /** The clock on each recent request, by its nonce. */
    private final Map<String, Long> done = new HashMap<>();

    Requests(Station station, IntentPublisher publisher) {
        this.station = station;
        this.publisher = publisher;
        worker = new ThreadPoolExecutor(
                0,
                1,
                5,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MAX_WAITING),
                task -> new Thread(task, "eegintent-requests-" + publisher.id()),
                new ThreadPoolExecutor.DiscardPolicy());
        subscription = publisher.broker().subscribe(Topics.of(publisher.id(), "request"), message -> {
            if (!message.retained()) {
                JsonObject request = Json.parse(message.payload());
                worker.execute(() -> handle(request));
            }
        });
    }

    @Override
    public void close() {
        subscription.close();
        worker.shutdown();
    }

    private void handle(JsonObject request) {
        Stamp now = publisher.now();
        String nonce = Json.text(request, "nonce");
        done.values().removeIf(clockMs -> now.clockMs() - clockMs > Freshness.LIMIT_MILLIS);
        Optional<Stamp> stamp = Stamp.of(request)
                .filter(sent -> sent.session().equals(now.session()))
                .filter(sent -> Math.abs(now.clockMs() - sent.clockMs()) <= Freshness.LIMIT_MILLIS);
        if (stamp.isEmpty()
                || nonce.length() > MAX_NONCE_CHARS
                || done.putIfAbsent(nonce, stamp.get().clockMs()) != null) {
            logger.debug("Ignoring an old or repeated request for {}", publisher.id());
            return;
        }
        JsonObject reply = new JsonObject();
        reply.addProperty("nonce", nonce);
        try {
            carryOut(Json.text(request, "operation"), Json.text(request, "argument"), nonce);
        } catch (EegIntentException e) {
            reply.addProperty("error", e.getMessage());
        }
        publisher.publish("reply", reply);
    }

    private void carryOut(String operation, String argument, String nonce) {
        if (HOME.equals(operation)) {
            station.setHome(HomeJson.read(argument));
        } else if (ASK.equals(operation)) {
            station.confirm(argument, yes -> {
                JsonObject answer = new JsonObject();
                answer.addProperty("nonce", nonce);
                answer.addProperty("yes", yes);
                publisher.publish("reply", answer);
            });
        } else {
            Operation.find(operation)
                    .orElseThrow(() -> new EegIntentException(Carer.text("gateway.cannot")))
                    .applyTo(station, argument);
        }
    }
}
