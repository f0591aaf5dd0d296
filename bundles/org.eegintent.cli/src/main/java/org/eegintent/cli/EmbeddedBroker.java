// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Limits;
import org.eegintent.core.mqtt.BrokerConfig;

/** A broker inside this process, on loopback. It writes no file and talks to nobody but its clients. */
public final class EmbeddedBroker implements AutoCloseable {
    private final Server server = new Server();
    private final int port;

    /** Starts on a free port. */
    public EmbeddedBroker() {
        this(freePort());
    }

    public EmbeddedBroker(int port) {
        this.port = port;
        Properties settings = new Properties();
        settings.setProperty(IConfig.HOST_PROPERTY_NAME, "127.0.0.1");
        settings.setProperty(IConfig.PORT_PROPERTY_NAME, String.valueOf(port));
        // Moquette would otherwise report to its makers, and keep a store in the working folder.
        settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
        settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
        // mosquitto_sub, for one, sends no client id.
        settings.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
        settings.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "0");
        settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, String.valueOf(Limits.PACKET_BYTES));
        try {
            server.startServer(settings);
        } catch (IOException | RuntimeException e) {
            throw new EegIntentException(
                    "Cannot start a broker on this computer: " + EegIntentException.reason(e) + ".", e);
        }
    }

    /** Runs on the given port until standard input ends, as it does when the parent process dies. */
    public static void main(String[] args) throws IOException {
        new EmbeddedBroker(Integer.parseInt(args[0]));
        Objects.requireNonNull(System.in).transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }

    /** The command that runs such a broker as a process of its own. */
    public static List<String> command(int port) {
        return List.of(
                Path.of(String.valueOf(System.getProperty("java.home")), "bin", "java")
                        .toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                String.valueOf(System.getProperty("java.class.path")),
                EmbeddedBroker.class.getName(),
                String.valueOf(port));
    }

    public int port() {
        return port;
    }

    public String url() {
        return "mqtt://127.0.0.1:" + port;
    }

    public BrokerConfig config() {
        return BrokerConfig.of(url());
    }

    @Override
    public void close() {
        server.stopServer();
    }

    /** Moquette can choose one itself, but learns which only some time after it has started. */
    public static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new EegIntentException(
                    "Cannot open a port on this computer: " + EegIntentException.reason(e) + ".", e);
        }
    }
}
