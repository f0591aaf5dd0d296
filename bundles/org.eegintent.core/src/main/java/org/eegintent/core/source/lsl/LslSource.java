// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.lsl;

import static org.eegintent.core.Setting.Trait.ADVANCED;
import static org.eegintent.core.Setting.Trait.IDENTITY;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.recording.Units;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.wire.Attempt;
import org.eegintent.core.source.wire.Deadline;
import org.eegintent.core.source.wire.Labels;
import org.eegintent.core.source.wire.LiveSource;
import org.eegintent.core.text.Carer;

/**
 * Reads the one live stream that fits the settings. It never guesses between two, and it keeps to the machine
 * and the stream that it first read, since another could come from another person's head.
 */
public final class LslSource extends LiveSource {
    private static final Duration SEARCH_TIME = Duration.ofMillis(1500);
    private static final Duration FIRST_SAMPLE_TIME = Duration.ofSeconds(3);
    /** How much longer the other matches get once one is live: more than a burst. */
    private static final Duration RIVAL_TIME = Duration.ofMillis(750);

    private static final Duration GLANCE = Duration.ofMillis(20);
    private static final int MAX_MATCHES = 16;
    private static final String ANY_MACHINE = "*";

    private static final Setting NAME = Setting.text("streamName").usage("NAME", "the stream's name");
    private static final Setting HOST = Setting.of("host", Setting.Type.HOST).usage("HOST", "the machine that sends");
    private static final Setting SOURCE_ID =
            Setting.text("sourceId").with(ADVANCED, IDENTITY).usage("ID", "the stream's source id");
    private static final Setting MACHINE =
            Setting.text("streamHost").with(ADVANCED).usage("NAME", "the name that the sender's machine gives itself");
    private static final Setting STREAM_TYPE =
            Setting.text("streamType").orElse("EEG").with(ADVANCED).usage("TYPE", "the stream's type (default: {0})");
    private static final Setting SESSION = Setting.text("sessionId")
            .orElse(LslDiscovery.DEFAULT_SESSION)
            .with(ADVANCED)
            .usage("ID", "the session (default: {0})");
    private static final Setting UNIT = Setting.text("unit")
            .among(List.of(Layout.OWN_UNIT, "uV", "mV", "V"))
            .orElse(Layout.OWN_UNIT)
            .with(ADVANCED);

    public static final SourceType TYPE = new SourceType(
            "lsl",
            "LSL",
            "a Lab Streaming Layer stream",
            "",
            List.of(NAME, HOST, Labels.SETTING, SOURCE_ID, MACHINE, STREAM_TYPE, SESSION, UNIT),
            LslSource::new);

    private final SourceContext context;
    private final LslDiscovery discovery;
    private final String type;
    private final String host;
    private final boolean machineIsSet;
    private final Labels labels;
    private final String unit;
    private volatile String name;
    private volatile String sourceId;
    private volatile String machine;

    public LslSource(Settings settings, SourceContext context) {
        this.context = context;
        name = NAME.textIn(settings);
        type = STREAM_TYPE.textIn(settings);
        sourceId = SOURCE_ID.textIn(settings);
        host = HOST.textIn(settings);
        machine = MACHINE.textIn(settings);
        machineIsSet = !machine.isEmpty() || !host.isEmpty();
        labels = Labels.from(settings);
        unit = UNIT.textIn(settings);
        if (!Layout.OWN_UNIT.equals(unit) && Double.isNaN(Units.microvolts(unit))) {
            settings.fault(Carer.text("lsl.unit", unit));
        }
        String session = SESSION.textIn(settings);
        if (!session.matches("[^'\\p{Cc}]{1,200}")) {
            settings.fault(Carer.text("lsl.session"));
        }
        discovery = new LslDiscovery(context, session);
    }

    @Override
    protected Connection connect(Attempt attempt, SourceEvents events) throws IOException {
        Inlet inlet = chooseLive(attempt, find(attempt));
        if (name.isEmpty() && sourceId.isEmpty()) {
            name = inlet.stream.name();
            sourceId = inlet.stream.sourceId();
        }
        if (machine.isEmpty()) {
            machine = inlet.stream.hostname();
        }
        if (!machineIsSet && inlet.stream.sharesSourceId() && !machine.isEmpty()) {
            events.notice(Carer.text("lsl.look-alike", machine));
        }
        if (!inlet.layout.named()) {
            events.notice(Carer.text("lsl.unnamed", inlet.stream.name()));
        }
        return new Connection(new StreamInfo(inlet.layout.channels().names(), inlet.stream.rate()), () -> {
            inlet.await(Deadline.after(POLL));
            return inlet.take();
        });
    }

    @Override
    protected String failure(String reason) {
        return Carer.text("lsl.failed", name.isEmpty() ? "" : " '" + name + "'", reason);
    }

    @Override
    protected String rateAdvice() {
        return Carer.text("lsl.rate-advice");
    }

    private List<LslStream> find(Attempt attempt) throws IOException {
        List<InetAddress> targets = host.isEmpty() ? context.discoveryTargets() : List.of(InetAddress.getByName(host));
        List<LslStream> found = discovery.search(attempt, targets, SEARCH_TIME, this::matches);
        if (found.isEmpty() && !host.isEmpty()) {
            found = discovery.knock(attempt, targets.get(0));
        }
        List<LslStream> matches =
                found.stream().filter(this::matches).limit(MAX_MATCHES).toList();
        if (matches.isEmpty()) {
            throw EegIntentException.communication(noMatch(found));
        }
        return matches;
    }

    private String noMatch(List<LslStream> found) {
        String wanted = type
                + (name.isEmpty() ? "" : " " + Carer.text("lsl.named", name))
                + (sourceId.isEmpty() ? "" : " " + Carer.text("lsl.with-id", sourceId))
                + (isAnyMachine() ? "" : " " + Carer.text("lsl.from", machine));
        String none = host.isEmpty() ? Carer.text("lsl.none", wanted) : Carer.text("lsl.none-on", wanted, host);
        return found.isEmpty()
                ? Carer.text("lsl.none-at-all", none)
                : Carer.text("lsl.only-others", none, titles(found));
    }

    private boolean matches(LslStream stream) {
        return stream.hasType(type)
                && (isAnyMachine() || machine.equalsIgnoreCase(stream.hostname()))
                && (name.isEmpty() || name.equals(stream.name()))
                && (sourceId.isEmpty() || sourceId.equals(stream.sourceId()));
    }

    private boolean isAnyMachine() {
        return machine.isEmpty() || ANY_MACHINE.equals(machine);
    }

    /** A stream stays listed after its headset is switched off, so each match is tried. */
    private Inlet chooseLive(Attempt attempt, List<LslStream> matches) throws IOException {
        List<Inlet> silent = new ArrayList<>();
        List<Inlet> live = new ArrayList<>();
        List<EegIntentException> failures = new ArrayList<>();
        for (LslStream stream : matches) {
            try {
                silent.add(new Inlet(attempt, stream, labels, unit));
            } catch (IOException e) {
                failures.add(unreadable(stream, e));
            } catch (EegIntentException e) {
                failures.add(e);
            }
        }
        Deadline deadline = Deadline.after(FIRST_SAMPLE_TIME);
        while (!silent.isEmpty() && !deadline.passed()) {
            for (Inlet inlet : List.copyOf(silent)) {
                attempt.check();
                try {
                    if (inlet.await(Deadline.after(GLANCE))) {
                        silent.remove(inlet);
                        live.add(inlet);
                        deadline = Deadline.after(RIVAL_TIME);
                    }
                } catch (IOException e) {
                    silent.remove(inlet);
                    inlet.close();
                    failures.add(unreadable(inlet.stream, e));
                }
            }
        }
        attempt.check();
        for (Inlet inlet : silent) {
            inlet.close();
        }
        if (live.size() > 1) {
            throw EegIntentException.communication(Carer.text(
                    "lsl.several",
                    titles(live.stream().map(inlet -> inlet.stream).toList())));
        }
        if (live.isEmpty()) {
            throw failures.isEmpty()
                    ? EegIntentException.communication(Carer.text("lsl.silent", titles(matches)))
                    : failures.get(0);
        }
        return live.get(0);
    }

    private static EegIntentException unreadable(LslStream stream, IOException cause) {
        return EegIntentException.communication(
                Carer.text("lsl.failed-named", stream.title(), EegIntentException.reason(cause)), cause);
    }

    private static String titles(List<LslStream> streams) {
        return streams.stream().limit(5).map(LslStream::title).collect(Collectors.joining(", "));
    }
}
