// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import static org.eegintent.core.Setting.Trait.ADVANCED;
import static org.eegintent.core.Setting.Trait.REQUIRED;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Map;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.wire.Attempt;
import org.eegintent.core.source.wire.Deadline;
import org.eegintent.core.source.wire.LiveSource;
import org.eegintent.core.store.Json;
import org.eegintent.core.text.Carer;
import org.slf4j.LoggerFactory;

/** Reads raw EEG from Cortex or, without a licence for that, Emotiv's own mental commands and facial expressions. */
public final class CortexSource extends LiveSource {
    /** Every intent that can be reported without raw EEG. */
    public static final List<String> DETECTED_INTENTS = List.copyOf(Detections.INTENTS.values());

    private static final double DETECTION_RATE = 32;

    private static final Setting CLIENT_ID =
            Setting.text("clientId").with(REQUIRED).usage("ID", "your application's client id");
    private static final Setting SECRET =
            Setting.of("clientSecret", Setting.Type.SECRET).with(REQUIRED).usage("FILE", "the client secret");
    private static final Setting HOST = Setting.of("host", Setting.Type.HOST).orElse("localhost");
    private static final Setting PORT = Setting.port(6868).with(ADVANCED);
    private static final Setting MODE = Setting.text("mode")
            .among(List.of("auto", "eeg", "detections"))
            .orElse("auto")
            .usage("MODE", "");
    private static final Setting PROFILE =
            Setting.text("cortexProfile").with(ADVANCED).usage("NAME", "the trained profile for mental commands");
    private static final Setting HEADSET =
            Setting.text("headsetId").with(ADVANCED).usage("ID", "the headset, where there are several");
    private static final Setting CERTIFICATE =
            Setting.of("certificate", Setting.Type.PATH).with(ADVANCED).usage("FILE", "the root certificate to trust");

    public static final SourceType TYPE = new SourceType(
            "cortex",
            "Cortex",
            "an Emotiv headset, through Cortex",
            "Emotiv",
            List.of(CLIENT_ID, SECRET, HOST, PORT, MODE, PROFILE, HEADSET, CERTIFICATE),
            (settings, context) -> new CortexSource(settings));

    @FunctionalInterface
    private interface ProfileCheck {
        void run() throws IOException;
    }

    private final String clientId;
    private final String clientSecret;
    private final URI address;
    private final String certificate;
    private final String mode;
    private final String profile;
    /** Once a headset has been read, no other takes its place. */
    private volatile String headsetId;
    /** Once raw EEG has been read, a passing refusal must not make other things the intents. */
    private volatile boolean needsEeg;

    private volatile boolean hasModel;

    public CortexSource(Settings settings) {
        clientId = CLIENT_ID.textIn(settings);
        clientSecret = SECRET.textIn(settings);
        address = address(settings);
        headsetId = HEADSET.textIn(settings);
        certificate = CERTIFICATE.textIn(settings);
        mode = MODE.choiceIn(settings);
        needsEeg = "eeg".equals(mode);
        profile = PROFILE.textIn(settings);
    }

    @Override
    public void expectSamples(boolean expected) {
        hasModel = expected;
    }

    @Override
    protected Connection connect(Attempt attempt, SourceEvents events) throws IOException {
        HttpClient client = CortexSocket.client(certificate.isEmpty() ? List.of() : CortexTrust.read(certificate));
        CortexSocket socket = attempt.keep(new CortexSocket(attempt, client));
        socket.connect(address);
        CortexSession session = new CortexSession(new CortexRpc(socket), attempt, events, clientId, clientSecret);
        session.awaitApproval();
        CortexSession.Device device = session.awaitHeadset(headsetId);
        headsetId = device.id();

        if ("detections".equals(mode)) {
            return detections(socket, session, device, events, "", () -> {});
        }
        Map<String, List<JsonElement>> columns;
        try {
            session.activate(device);
            columns = session.subscribe(List.of("eeg"), List.of("dev"));
        } catch (CortexRpc.Refusal e) {
            if (!CortexSession.isAboutLicence(e)) {
                throw e;
            }
            String reason = Carer.text("cortex.no-licence", e.words);
            Runnable refuseForAModel = () -> {
                if (needsEeg || hasModel) {
                    throw new EegIntentException(Carer.text("cortex.get-licence", reason), e);
                }
            };
            refuseForAModel.run();
            return detections(
                    socket, session, device, events, Carer.text("cortex.detections", reason) + " ", refuseForAModel);
        }
        EegStream eeg = new EegStream(
                columns.getOrDefault("eeg", List.of()).stream().map(Json::text).toList(), device.rate());
        CortexParser parser =
                new CortexParser(eeg, device.id(), session.id(), columns.getOrDefault("dev", List.of()), events);
        needsEeg = true;
        return connection(socket, eeg.info, parser, () -> {}, () -> {});
    }

    @Override
    protected String failure(String reason) {
        return Carer.text("cortex.failed", address, reason);
    }

    /** @param allowed runs before each message, and throws once the person must not be left to the detections */
    private Connection detections(
            CortexSocket socket,
            CortexSession session,
            CortexSession.Device device,
            SourceEvents events,
            String why,
            Runnable allowed)
            throws IOException {
        session.ensureOpen(device);
        session.loadProfile(device, profile);
        String notice = why;
        if (profile.isEmpty()) {
            notice += Carer.text("cortex.needs-profile");
        } else if (session.isUntrained()) {
            notice += Carer.text("cortex.untrained", profile);
        }
        // Only the contact tells a detection from noise.
        Map<String, List<JsonElement>> columns = profile.isEmpty()
                ? session.subscribe(List.of("fac", "dev"), List.of())
                : session.subscribe(List.of("com", "dev"), List.of("fac"));
        CortexParser parser =
                new CortexParser(null, device.id(), session.id(), columns.getOrDefault("dev", List.of()), events);
        ProfileCheck check = () -> {
            for (JsonObject warning : session.requireProfile(device, profile)) {
                parser.warning(warning);
            }
        };
        // A warning that came during the calls above has been dropped.
        check.run();
        if (!notice.isEmpty()) {
            events.notice(notice.strip());
        }
        return connection(socket, new StreamInfo(List.of(), DETECTION_RATE), parser, check, allowed);
    }

    private static Connection connection(
            CortexSocket socket, StreamInfo info, CortexParser parser, ProfileCheck check, Runnable allowed) {
        return new Connection(info, () -> {
            Deadline deadline = Deadline.after(POLL);
            Block block = Block.EMPTY;
            while (block.length() == 0 && !deadline.passed()) {
                if (parser.takeProfileDoubt()) {
                    check.run();
                } else {
                    String message = socket.next(deadline);
                    allowed.run();
                    block = message == null ? Block.EMPTY : parser.parse(message);
                }
            }
            return block;
        });
    }

    private static URI address(Settings settings) {
        String host = HOST.textIn(settings);
        int port = PORT.integerIn(settings);
        try {
            URI address = new URI("wss", null, host, port, "/", null, null);
            if (address.getUserInfo() == null && address.getPort() == port) {
                return address;
            }
        } catch (URISyntaxException e) {
            LoggerFactory.getLogger(CortexSource.class).debug("Not a host: {}", e.getReason());
        }
        settings.fault(Carer.text("cortex.host", host));
        return URI.create("wss://localhost/");
    }
}
