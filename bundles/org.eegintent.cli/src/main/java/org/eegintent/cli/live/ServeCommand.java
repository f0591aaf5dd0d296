// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.live;

import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.Console;
import org.eegintent.cli.CtrlC;
import org.eegintent.cli.PageServer;
import org.eegintent.cli.SourceOptions;
import org.eegintent.cli.gateway.Gateway;
import org.eegintent.cli.tls.AuthorityServlet;
import org.eegintent.cli.tls.Https;
import org.eegintent.cli.tls.HttpsConfig;
import org.eegintent.web.Access;
import org.eegintent.web.PageServlet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the gateway until the process is told to end. */
@Command(name = "serve", description = "Run headsets from a configuration file, for a hub on the same broker.")
public final class ServeCommand implements Runnable {
    @Parameters(paramLabel = "CONFIG", description = "The gateway's JSON file; see docs/gateway.md.")
    private Path file = Path.of("");

    @Option(names = "--check", description = "Only check the file.")
    private boolean check;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        try (CtrlC ctrlC = new CtrlC();
                Gateway gateway = new Gateway(file, SourceOptions.context())) {
            if (check) {
                gateway.https().ifPresent(HttpsConfig::check);
                console.line("%s is in order. Headsets: %s.", file, String.join(", ", gateway.ids()));
                console.json(Map.of("headsets", gateway.ids()));
                return;
            }
            String token = gateway.claim();
            Gateway.PageConfig page = gateway.page();
            PageServlet servlet = new PageServlet(new Access(token, page.hostNames(), Access.Login.NONE));
            if (!page.enabled()) {
                serve(gateway, servlet);
                return;
            }
            Https https =
                    gateway.https().isEmpty() ? null : gateway.https().get().start(console::note);
            try (PageServer server = PageServer.start(servlet, page.host(), page.port(), https)) {
                announce(gateway, server.address(), https);
                serve(gateway, servlet);
            }
        }
    }

    private void announce(Gateway gateway, URI address, @Nullable Https https) {
        console.line("The page is at %s and its token is in %s", address, gateway.tokenFile());
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("page", address.toString());
        result.put("headsets", gateway.ids());
        if (https != null && https.isReady()) {
            String secure = "https:" + address.getRawSchemeSpecificPart();
            console.line("A bedside tablet needs HTTPS to stay awake: %s", secure);
            result.put("securePage", secure);
            if (https.authority().isPresent()) {
                console.line("First install %s on it; see docs/gateway.md.", address.resolve(AuthorityServlet.PATH));
            }
        }
        console.json(result);
    }

    private void serve(Gateway gateway, PageServlet servlet) {
        try {
            gateway.start(servlet, console::note);
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            console.note("Stopping.");
        }
    }
}
