// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eegintent.cli.page.Browser.patiently;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eegintent.cli.Cli;
import org.eegintent.testing.Prerequisites;
import org.eegintent.testing.TestBroker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gateway process, and Chromium as a tablet that knows it by a name and checks its certificate in full. */
class HttpsTest {
    private static final String NAME = "bedroom.example.org";
    private static final Pattern PORT = Pattern.compile("The page is at http://127.0.0.1:(\\d+)/");
    private static final String WATCH_WAKE_LOCKS = """
            window.locks = [];
            if (navigator.wakeLock) {
              const request = navigator.wakeLock.request.bind(navigator.wakeLock);
              navigator.wakeLock.request = (...kind) => request(...kind).then(lock => (locks.push(lock), lock));
            }
            """;

    @TempDir
    Path folder;

    private Process gateway;
    private int port;

    @AfterEach
    void stop() {
        if (gateway != null) {
            gateway.destroyForcibly().onExit().join();
        }
    }

    @Test
    void aTabletStaysAwakeThroughARenewalAndHttpStillWorks() throws Exception {
        Prerequisites.program("chromium");
        Prerequisites.program("certutil");
        try (TestBroker broker = new TestBroker()) {
            serve(broker, "");
            installAuthority();
            String plain = "http://" + NAME + ":" + port + "/";
            String secure = "https://" + NAME + ":" + port + "/";
            try (Browser tablet = new Browser(
                    Map.of("HOME", folder.toString()),
                    "--no-proxy-server",
                    "--host-resolver-rules=MAP *.example.org 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")) {
                tablet.beforeEachPage(WATCH_WAKE_LOCKS);
                tablet.open(secure + "#token=" + token());
                tablet.visible("#live");
                assertThat(tablet.script("return isSecureContext")).isEqualTo(true);
                patiently().until(() -> (Boolean) tablet.script("return locks.some(lock => !lock.released)"));

                // The Secure cookie is not sent here, and does not keep this page from getting its own.
                tablet.open(plain);
                tablet.type("#secret", token() + "\n");
                tablet.visible("#live");
                assertThat(tablet.script("return isSecureContext || 'wakeLock' in navigator"))
                        .isEqualTo(false);

                tablet.open(secure);
                tablet.visible("#live");
                stop();
                patiently().until(() -> (Boolean) tablet.script("return document.getElementById('live').hidden"));
                Files.delete(folder.resolve("gateway-data/tls/server.pem"));
                serve(broker, "");
                tablet.visible("#live");
                assertThat(tablet.script("return locks.some(lock => !lock.released)"))
                        .isEqualTo(true);

                tablet.click("#sign-out");
                tablet.visible("#secret");
                tablet.open(plain);
                tablet.visible("#secret");

                // The form gives way by itself once the cookie is good again.
                tablet.script("fetch('.', {headers: {'X-Sign-In': btoa(':" + token() + "')}})");
                tablet.visible("#live");

                tablet.open("https://other.example.org:" + port + "/");
                tablet.sees("body", "ERR_CERT_COMMON_NAME_INVALID");
            }
            assertThat(log()).doesNotContain(token(), "\tat ", "WARN");
        }
    }

    @Test
    void aMissingCertificateStopsNeitherTheHeadsetsNorHttp() throws Exception {
        try (TestBroker broker = new TestBroker()) {
            serve(broker, ", \"certificate\": \"gone.pem\"");

            assertThat(log()).contains("gone.pem", "no HTTPS").doesNotContain("https://");
            patiently().until(() -> new String(get("/api/state", token())).contains("\"bed\""));
        }
    }

    /** Does what a carer does, who also compares the fingerprint. */
    private void installAuthority() throws Exception {
        byte[] authority = get("/authority.crt", "");
        assertThat(log())
                .contains(HexFormat.ofDelimiter(":")
                        .withUpperCase()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(authority)));
        Path file = Files.write(folder.resolve("authority.crt"), authority);
        Path store = Files.createDirectories(folder.resolve(".pki/nssdb"));
        Process certutil = new ProcessBuilder(
                        Prerequisites.program("certutil").toString(),
                        "-A",
                        "-d",
                        "sql:" + store,
                        "-n",
                        "gateway",
                        "-t",
                        "C,,",
                        "-i",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(certutil.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(certutil.exitValue())
                .as(new String(certutil.getInputStream().readAllBytes()))
                .isZero();
    }

    private byte[] get(String path, String token) throws IOException {
        URLConnection connection =
                URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
        if (!token.isEmpty()) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        try (InputStream in = connection.getInputStream()) {
            return in.readAllBytes();
        }
    }

    private void serve(TestBroker broker, String morePage) throws IOException {
        Path config =
                Files.writeString(folder.resolve("gateway.json"), """
                {"version": 1, "broker": {"host": "127.0.0.1", "port": %d},
                 "page": {"port": %d, "hostNames": ["%s"]%s}, "headsets": [{"id": "bed", "source": "simulator"}]}
                """.formatted(broker.port(), port, NAME, morePage));
        gateway = Cli.process(folder.resolve("log"), "serve", config).start();
        patiently().until(() -> PORT.matcher(log()).find() || !gateway.isAlive());
        Matcher printed = PORT.matcher(log());
        assertThat(printed.find()).as(log()).isTrue();
        port = Integer.parseInt(printed.group(1));
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    private String token() throws IOException {
        return Files.readString(folder.resolve("gateway-data/page-token")).strip();
    }
}
