// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.remote;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.care.Help;
import org.eegintent.core.home.Home;
import org.eegintent.core.home.HomeJson;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerStatus;
import org.eegintent.core.mqtt.Message;
import org.eegintent.core.mqtt.Stamp;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.station.Field;
import org.eegintent.core.station.StationListener;
import org.eegintent.core.station.StationState;
import org.eegintent.core.station.StationStatus;
import org.eegintent.core.station.StationStatus.State;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A gateway's headset as a hub sees it. The listener hears what a local station's would, except for samples, ticks and
 * the simulated room; its calls come one at a time. A retained, repeated or old message fires nothing, but for an
 * open call for help.
 */
public final class RemoteHeadset implements AutoCloseable {
    private static final long TICK_MILLIS = 1000;
    private static final long PING_MILLIS = 4000;
    private static final long PATIENCE_MILLIS = 10_000;
    private static final long RESEND_MILLIS = 2000;

    private final Logger logger = LoggerFactory.getLogger(RemoteHeadset.class);
    private final Broker broker;
    private final String id;
    private final StationListener listener;
    private final RemoteCare care;
    private final Events events;
    private final Freshness freshness = new Freshness();
    private final List<Runnable> undo = new ArrayList<>();
    private final Asking asking;
    private JsonObject status = new JsonObject();
    private long waitingSince = now();
    private long pingedAt;
    private boolean closed;
    private @Nullable Audience audience;
    private String receipt = "";
    private boolean listening = true;
    private String text = "";
    private Home home = Home.NONE;
    private String digest = "";
    private long homeSentAt = now() - RESEND_MILLIS;
    private volatile boolean present;
    private volatile StationState shown =
            StationState.EMPTY.with(Field.STATUS, new StationStatus(State.CONNECTING, ""));

    /** What becomes of cues and calls on this side. Both are asked every few seconds, and must not block. */
    public interface Audience {
        /** Whether the cues are spoken to the person. */
        boolean presents();

        /** Whether a call for help alerts anybody. */
        boolean hearsHelp();
    }

    public RemoteHeadset(Broker broker, String id, StationListener listener) {
        this.broker = broker;
        this.id = Topics.requireId(id);
        this.listener = listener;
        care = new RemoteCare(broker, id, listener);
        events = new Events(listener, care);
        asking = new Asking(broker, id);
    }

    /** Without this, the gateway assumes that cues are spoken here, and takes the broker's word that a call was delivered. */
    public synchronized RemoteHeadset reporting(Audience here) {
        audience = here;
        return this;
    }

    /** Returns at once. The scheduler is used once a second, briefly. */
    public synchronized RemoteHeadset start(ScheduledExecutorService scheduler) {
        listen("pong", this::pong);
        listen("intent", message -> whenFresh(message, events::intent));
        listen("selection", message -> whenFresh(message, json -> events.selection(json, seconds())));
        listen("event", message -> whenFresh(message, json -> events.event(json, age(json))));
        listen("reply", message -> whenFresh(message, asking::replied));
        listen("message", message -> whenFresh(message, json -> listener.message(Json.text(json, "text"))));
        listen("text", message -> learn(message, typed -> text = Json.text(Json.parse(typed.payload()), "text")));
        // In this order, so that a call which was acknowledged long ago does not ring.
        listen(CarePublisher.ACKNOWLEDGEMENT, message -> learn(message, care::acknowledgementArrived));
        listen(CarePublisher.HELP, message -> learn(message, care::helpArrived));
        listen(CarePublisher.ALARM, message -> learn(message, care::alarmArrived));
        listen("status", this::statusArrived);
        undo.add(broker.onStatus(this::brokerChanged)::close);
        Future<?> ticks = scheduler.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
        undo.add(() -> ticks.cancel(false));
        return this;
    }

    /** {@code LOST} while the broker or the gateway is away; otherwise the station's own. */
    public StationStatus status() {
        return shown.get(Field.STATUS);
    }

    /** While the broker or the gateway is away, it knows only the status, help, the alarm and Taken Off. */
    public StationState state() {
        return shown;
    }

    /** Whether the gateway answers. */
    public boolean isPresent() {
        return present;
    }

    /**
     * Empty while the broker or the gateway is away.
     *
     * @deprecated Use {@link #state()}.
     */
    @Deprecated
    public Optional<Report> report() {
        StationState state = shown;
        return state.has(Field.MODE) ? Optional.of(Report.of(state)) : Optional.empty();
    }

    /**
     * Asks the gateway's station. The request is carried out within two seconds and at most once, or not at all. An
     * acknowledgement is kept until the gateway has it, and Taken Off works for a gateway that is away.
     *
     * @return within five seconds: empty text once it is done, or else why it was not
     */
    public synchronized CompletableFuture<String> perform(Operation operation, String argument) {
        if (operation == Operation.ACKNOWLEDGE_HELP || operation == Operation.TAKEN_OFF && !present) {
            if (operation == Operation.TAKEN_OFF) {
                care.setTakenOff(Boolean.parseBoolean(argument));
            } else {
                care.acknowledge(argument);
            }
            update();
            return CompletableFuture.completedFuture("");
        }
        return request(operation.id(), argument);
    }

    /** Asks the person a question, as {@code Station.confirm} does. It is a no if the gateway is away, or goes. */
    public synchronized CompletableFuture<Boolean> ask(String question) {
        return freshness
                .sendersClock(now())
                .filter(stamp -> present)
                .map(stamp -> asking.question(question, stamp))
                .orElseGet(() -> CompletableFuture.completedFuture(false));
    }

    /** Has the gateway offer this home, now and after each of its restarts. Call it again whenever anything in it changes. */
    public synchronized void setHome(Home next) {
        home = next;
        digest = HomeJson.digest(next);
        homeSentAt = now() - RESEND_MILLIS;
        sendHome();
    }

    /** Leaves the broker connection open. */
    @Override
    public synchronized void close() {
        closed = true;
        present = false;
        shown = shown.only(List.of(Field.STATUS, Field.HELP, Field.ALARM, Field.TAKEN_OFF));
        undo.forEach(Runnable::run);
        events.interrupt();
        asking.interrupt();
    }

    private void listen(String leaf, Consumer<Message> handler) {
        undo.add(broker.subscribe(Topics.of(id, leaf), message -> receive(message, handler))::close);
    }

    private synchronized void receive(Message message, Consumer<Message> handler) {
        if (!closed) {
            handler.accept(message);
        }
    }

    private void whenFresh(Message message, Consumer<JsonObject> handler) {
        JsonObject json = Json.parse(message.payload());
        if (!message.retained()
                && present
                && Stamp.of(json)
                        .filter(stamp -> freshness.accepts(message.topic(), stamp, now()))
                        .isPresent()) {
            handler.accept(json);
        }
    }

    private void learn(Message message, Consumer<Message> handler) {
        handler.accept(message);
        update();
    }

    private long age(JsonObject message) {
        return Stamp.of(message)
                .map(stamp -> freshness.greatestAge(stamp, now()))
                .orElseGet(() -> Long.MAX_VALUE);
    }

    private CompletableFuture<String> request(String operation, String argument) {
        Optional<Stamp> stamp = freshness.sendersClock(now());
        if (!present || stamp.isEmpty()) {
            return CompletableFuture.completedFuture((Carer.text("gateway.not-connected", status().message())).strip());
        }
        if (!Json.flag(status, "remote")) {
            return CompletableFuture.completedFuture(Carer.text("gateway.no-requests", id));
        }
        return asking.request(operation, argument, stamp.get());
    }

    /** A gateway of the last release has no digest, and could not take a home. */
    private void sendHome() {
        if (present
                && status.has("home")
                && !digest.equals(shown.get(Field.HOME))
                && now() - homeSentAt >= RESEND_MILLIS) {
            homeSentAt = now();
            request(Requests.HOME, HomeJson.write(home));
        }
    }

    private void pong(Message message) {
        JsonObject json = Json.parse(message.payload());
        Stamp.of(json).ifPresent(stamp -> freshness.answered(Json.text(json, "nonce"), stamp, now()));
        update();
    }

    private void statusArrived(Message message) {
        String session = Json.text(status, "session");
        status = Json.parse(message.payload());
        if (!session.equals(Json.text(status, "session"))) {
            waitingSince = now();
            ping();
        }
        update();
    }

    private synchronized void brokerChanged(BrokerStatus changed) {
        // On connecting, the retained status arrives before this call.
        if (changed.isConnected()) {
            waitingSince = now();
            ping();
        } else {
            status = new JsonObject();
        }
        update();
    }

    /** An exception would end the schedule, and with it the pings and the alarm. */
    private synchronized void tick() {
        try {
            if (!present && now() - waitingSince < PATIENCE_MILLIS || now() - pingedAt >= PING_MILLIS) {
                ping();
            }
            update();
        } catch (RuntimeException e) {
            logger.warn("Following the gateway of '{}' failed unexpectedly, and goes on", id, e);
        }
    }

    private void ping() {
        if (!closed) {
            pingedAt = now();
            JsonObject ping = new JsonObject();
            ping.addProperty("nonce", freshness.challenge(pingedAt));
            ping.addProperty("version", Stamp.VERSION);
            ping.addProperty("session", Json.text(status, "session"));
            ping.addProperty("text", text.hashCode());
            Audience here = audience;
            if (here != null) {
                receipt = heard();
                ping.addProperty("presents", here.presents());
                ping.addProperty("listens", here.hearsHelp());
                ping.addProperty("heard", receipt);
            }
            broker.publish(Topics.of(id, "ping"), ping.toString());
        }
    }

    /** The call that has reached somebody here; empty for none. */
    private String heard() {
        return audience != null && listening ? care.heard() : "";
    }

    private void update() {
        if (closed) {
            return;
        }
        StationState before = shown;
        Optional<StationStatus> absence = absence();
        present = absence.isEmpty();
        if (!present) {
            events.interrupt();
            asking.interrupt();
        }
        shown = present ? care.present(read(), seconds()) : care.absent(absence.get(), seconds());
        shown.tell(listener, before);
        Audience here = audience;
        boolean hears = here == null || here.hearsHelp();
        if (hears && !listening) {
            care.ringAgain();
        }
        listening = hears;
        care.ring(present, seconds());
        sendHome();
        if (shown.get(Field.HELP).phase() == Help.Phase.CALLING && !receipt.equals(heard())) {
            ping();
        }
    }

    private StationState read() {
        StationState state = StationState.read(status);
        return status.has("text") ? state : state.with(Field.TEXT, text);
    }

    /** Why the station's own status cannot be shown. A retained "online" proves nothing until the gateway answers. */
    private Optional<StationStatus> absence() {
        BrokerStatus connection = broker.status();
        if (!connection.isConnected()) {
            boolean starting = connection.state() == BrokerStatus.State.CONNECTING;
            return Optional.of(new StationStatus(starting ? State.CONNECTING : State.LOST, connection.message()));
        }
        if (Json.number(status, "version", 0) > Stamp.VERSION) {
            return Optional.of(new StationStatus(State.FAILED, Carer.text("gateway.newer")));
        }
        if (status.has("online") && !Json.flag(status, "online")) {
            return lost(Carer.text("gateway.offline", id));
        }
        if (freshness.knows(Json.text(status, "session"), now())) {
            return Optional.empty();
        }
        if (now() - waitingSince < PATIENCE_MILLIS) {
            return Optional.of(new StationStatus(State.CONNECTING, Carer.text("gateway.waiting")));
        }
        return lost(status.has("online") ? Carer.text("gateway.silent", id) : Carer.text("gateway.unknown", id));
    }

    private static Optional<StationStatus> lost(String message) {
        return Optional.of(new StationStatus(State.LOST, message));
    }

    private static double seconds() {
        return now() / 1000.0;
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
