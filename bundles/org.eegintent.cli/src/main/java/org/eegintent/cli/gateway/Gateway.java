// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.gateway;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.cli.tls.HttpsConfig;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.Topics;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.text.Language;
import org.eegintent.web.PageServlet;
import org.eegintent.web.SecretFiles;

/** The headsets of one configuration file. */
public final class Gateway implements AutoCloseable {
    private static final int DEFAULT_PAGE_PORT = 8765;

    private final Path folder;
    private final String homeAssistantPrefix;
    private final PageConfig page;
    private final Supplier<Language> language;
    private final Optional<HttpsConfig> https;
    private final List<ServedHeadset> headsets = new ArrayList<>();
    private @Nullable FileChannel lock;
    private boolean isNew;
    private boolean closed;

    /** Where the page is served, if it is. */
    public record PageConfig(boolean enabled, String host, int port, List<String> hostNames) {}

    /** Reads and checks the file, and throws one line that names every fault. Nothing is opened or written yet. */
    public Gateway(Path file, SourceContext context) {
        ConfigFile config = ConfigFile.read(file);
        Path base = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Section top = new Section("the top level", config.top(), base);
        List.of("broker", "page", "headsets").forEach(top.settings()::has);
        top.settings().required("version");
        language = top.settings().language("language");
        // systemd names the folder of StateDirectory= in this variable.
        String stateFolder = System.getenv()
                .getOrDefault("STATE_DIRECTORY", base.resolve("gateway-data").toString());
        folder = Path.of(top.settings().text("folder", stateFolder));
        if (config.headsets().isEmpty()) {
            top.settings().fault("'headsets' must list at least one headset");
        }

        Section broker = new Section("broker", config.broker(), base);
        if (config.broker().containsKey("username") || config.broker().containsKey("passwordFile")) {
            broker.withSecret("password", Secrets.MQTT_PASSWORD);
        }
        broker.settings().has("passwordFile");
        BrokerConfig brokerConfig = BrokerConfig.from(broker.settings());
        String prefix = Topics.from(broker.settings(), "homeAssistantPrefix");
        boolean discovery = broker.settings().flag("homeAssistant", false);
        homeAssistantPrefix = !discovery ? "" : prefix.isEmpty() ? "homeassistant" : prefix;

        Section web = new Section("page", config.page(), base);
        page = new PageConfig(
                web.settings().flag("enabled", true),
                web.settings().text("host", "127.0.0.1"),
                web.settings().integer("port", DEFAULT_PAGE_PORT, 0, 65_535),
                web.settings().list("hostNames"));
        List<String> names = new ArrayList<>(page.hostNames());
        names.add(page.host());
        https = HttpsConfig.from(web.settings(), base, folder.resolve("tls"), names);

        List<Section> sections = new ArrayList<>(List.of(top, broker, web));
        Set<String> ids = new HashSet<>();
        for (Map<String, String> values : config.headsets()) {
            String id = values.getOrDefault("id", "").strip();
            int number = sections.size() - 2;
            Section section = new Section("headset " + (Topics.isId(id) ? "'" + id + "'" : number), values, base);

            // Ids name folders too, and some file systems ignore case.
            if (!id.isEmpty() && !ids.add(id.toLowerCase(Locale.ROOT))) {
                section.settings().fault("another headset has this 'id'");
            }
            ServedHeadset.read(section, brokerConfig, folder, context).ifPresent(headsets::add);
            sections.add(section);
        }
        String faults =
                sections.stream().flatMap(section -> section.faults().stream()).collect(Collectors.joining(" "));
        if (!faults.isEmpty()) {
            throw new EegIntentException("Correct " + file + ". " + faults);
        }
    }

    public List<String> ids() {
        return headsets.stream().map(ServedHeadset::id).toList();
    }

    public PageConfig page() {
        return page;
    }

    public Optional<HttpsConfig> https() {
        return https;
    }

    public Path tokenFile() {
        return folder.resolve("page-token");
    }

    /** Takes the gateway's folder for this process alone, and returns the page's token. */
    public synchronized String claim() {
        isNew = !Files.exists(tokenFile());
        try {
            FileChannel channel = FileChannel.open(
                    Secrets.privateFolder(folder).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel;
            if (channel.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
        } catch (OverlappingFileLockException e) {
            throw new EegIntentException(
                    "Another gateway is using " + folder + ". Stop it, or set another 'folder'.", e);
        } catch (IOException e) {
            throw EegIntentException.file("use the gateway's folder", folder, e);
        }
        return SecretFiles.token(tokenFile());
    }

    /** Returns at once. A headset or a broker that is away is reported to the log, and tried again. */
    public synchronized void start(PageServlet servlet, Consumer<String> log) {
        if (!closed) {
            // Without a page, whatever presents the menu is a program that listens on the broker.
            if (page.enabled()) {
                headsets.forEach(headset -> headset.trackPresenters(isNew));
            }
            Language.setStandard(language.get());
            headsets.forEach(headset -> headset.start(servlet, homeAssistantPrefix, log));
        }
    }

    /** Waits until pending auto-offs and each headset's "offline" have gone out, if the broker is there. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        headsets.forEach(ServedHeadset::close);
        headsets.forEach(ServedHeadset::awaitClosed);
        FileChannel channel = lock;
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw EegIntentException.file("release", folder, e);
        }
    }
}
