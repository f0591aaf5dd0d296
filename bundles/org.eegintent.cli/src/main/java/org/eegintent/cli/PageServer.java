// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import javax.servlet.Servlet;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jetty.ee8.servlet.ServletContextHandler;
import org.eclipse.jetty.ee8.servlet.ServletHolder;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eegintent.cli.tls.AuthorityServlet;
import org.eegintent.cli.tls.Https;
import org.eegintent.core.EegIntentException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Serves the page on its own port, for the demo and the gateway. HTTPS shares the port with HTTP, and is told from it
 * by a connection's first bytes. It keeps no log of requests.
 */
public final class PageServer implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";

    private static final int MAX_THREADS = 48;
    private static final int MAX_CONNECTIONS = 256;
    private static final int IDLE_MILLIS = 15_000;
    private static final int MIN_BODY_BYTES_A_SECOND = 256;

    private final Logger logger = LoggerFactory.getLogger(PageServer.class);
    private final Server server;
    private final ServerConnector connector;
    private final String host;
    private final @Nullable Https https;

    private PageServer(Servlet page, String host, int port, @Nullable Https https) {
        this.host = host;
        this.https = https;
        QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 4);
        threads.setName("eegintent-page");
        threads.setDaemon(true);
        server = new Server(threads);

        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setMinRequestDataRate(MIN_BODY_BYTES_A_SECOND);
        // Marks requests as secure. The page checks host names itself, and no header forbids plain HTTP.
        http.addCustomizer(new SecureRequestCustomizer(false));
        HttpConnectionFactory plain = new HttpConnectionFactory(http);
        connector = https == null
                ? new ServerConnector(server, 1, 1, plain)
                : new ServerConnector(server, 1, 1, detector(https, plain), plain);
        connector.setHost(host);
        connector.setPort(port);
        connector.setIdleTimeout(IDLE_MILLIS);
        server.addConnector(connector);
        server.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, server));

        ErrorHandler errors = new ErrorHandler();
        errors.setShowStacks(false);

        server.setErrorHandler(errors);
        ServletContextHandler context = new ServletContextHandler();
        org.eclipse.jetty.ee8.nested.ErrorHandler servletErrors = new org.eclipse.jetty.ee8.nested.ErrorHandler();
        servletErrors.setShowStacks(false);
        servletErrors.setShowServlet(false);
        context.setErrorHandler(servletErrors);
        context.addServlet(new ServletHolder(page), "/*");
        if (https != null) {
            context.addServlet(new ServletHolder(new AuthorityServlet(https)), AuthorityServlet.PATH);
        }
        server.setHandler(context.get());
    }

    private static DetectorConnectionFactory detector(Https https, HttpConnectionFactory next) {
        SslContextFactory.Server tls = new SslContextFactory.Server();
        tls.setSslContext(https.context());
        tls.setRenegotiationAllowed(false);
        return new DetectorConnectionFactory(new SslConnectionFactory(tls, next.getProtocol()));
    }

    /** Listens on the given address of this machine; port 0 takes a free one. */
    public static PageServer start(Servlet page, String host, int port) {
        return start(page, host, port, null);
    }

    /** Serves HTTPS too, if it is given, and closes it with the server. */
    public static PageServer start(Servlet page, String host, int port, @Nullable Https https) {
        PageServer started = new PageServer(page, host, port, https);
        try {
            started.server.start();
            return started;
        } catch (Exception e) {
            started.close();
            Throwable cause = e.getCause();
            throw new EegIntentException(
                    "Cannot serve the page on " + host + ", port " + port + ": "
                            + EegIntentException.reason(cause == null ? e : cause)
                            + ". Choose another address or port.",
                    e);
        }
    }

    /** Where a browser on this machine finds the page. It holds no token. */
    public URI address() {
        try {
            String name = InetAddress.getByName(host).isAnyLocalAddress() ? LOOPBACK : host;
            return new URI("http", null, name, connector.getLocalPort(), "/", null, null);
        } catch (IOException | URISyntaxException e) {
            throw new EegIntentException("'" + host + "' is not an address. Give one such as " + LOOPBACK + ".", e);
        }
    }

    @Override
    public void close() {
        try {
            server.stop();
        } catch (Exception e) {
            logger.debug("The page's server did not stop cleanly", e);
        }
        Https own = https;
        if (own != null) {
            own.close();
        }
    }
}
