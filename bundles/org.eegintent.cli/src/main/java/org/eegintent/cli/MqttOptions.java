// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.gateway.Secrets;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.BrokerStatus;
import org.eegintent.core.mqtt.IntentPublisher;
import org.eegintent.core.mqtt.Topics;
import picocli.CommandLine.Option;

/** The options that name a broker. */
public final class MqttOptions {
    @Option(
            names = "--mqtt",
            paramLabel = "URL",
            description = "A broker: mqtt://host:1883, or mqtts://host:8883 for TLS.")
    private @Nullable String url;

    @Option(names = "--id", paramLabel = "ID", description = "The headset's id in topics (default: ${DEFAULT-VALUE}).")
    private String id = "headset";

    @Option(names = "--mqtt-user", paramLabel = "NAME", description = "The user name at the broker.")
    private String user = "";

    @Option(
            names = "--mqtt-password-file",
            paramLabel = "FILE",
            description = "A file that holds the password. Without it, " + Secrets.MQTT_PASSWORD + " is read.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--mqtt-ca-file",
            paramLabel = "FILE",
            description = "Trust the authority in this PEM file instead of the system's.")
    private String caFile = "";

    public boolean isSet() {
        return url != null;
    }

    public String id() {
        return Topics.requireId(id);
    }

    public BrokerConfig config() {
        String address = url;
        if (address == null) {
            throw new EegIntentException("No broker is named. Give one with --mqtt URL.");
        }
        String password =
                user.isEmpty() && passwordFile == null ? "" : Secrets.read(passwordFile, Secrets.MQTT_PASSWORD);
        return BrokerConfig.of(address, Map.of("username", user, "password", password, "caFile", caFile));
    }

    /** A connected publisher that notes later outages on the console. Throws when the broker cannot be reached. */
    public IntentPublisher connect(Console console) {
        IntentPublisher publisher = new IntentPublisher(config(), id()).start();
        try {
            publisher.broker().awaitConnected();
        } catch (EegIntentException e) {
            publisher.close();
            throw e;
        }
        publisher.broker().onStatus(status -> {
            if (status.state() != BrokerStatus.State.CLOSED) {
                console.note(status.message().isEmpty() ? "The broker is back." : status.message());
            }
        });
        return publisher;
    }
}
