// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eegintent.cli.gateway.TextFile;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Limits;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceType;
import org.eegintent.core.source.catalog.Sources;
import org.eegintent.core.text.Language;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options that choose a source and set it up, made from the sources' descriptions. */
public final class SourceOptions {
    /** A source's setting. Sources share the option of settings that have the same name. */
    private record Use(SourceType source, Setting setting) {
        String option() {
            return setting.is(Setting.Trait.MAIN) ? "--" + source.id() : SettingOptions.name(setting);
        }
    }

    private static final List<Use> USES = Sources.all().stream()
            .flatMap(source -> source.settings().stream().map(setting -> new Use(source, setting)))
            .toList();

    private CommandSpec own = CommandSpec.create();

    /** How the command line and the gateway reach serial ports and the network. */
    public static SourceContext context() {
        return SourceContext.standard(new SerialPorts());
    }

    @Spec
    void addTo(CommandSpec spec) {
        own = spec;
        new FileOptions().addTo(spec);
        for (SourceType source : Sources.all()) {
            Setting value = main(source).orElseGet(() -> Setting.flag(source.id()));
            spec.addOption(SettingOptions.option("--" + source.id(), value, "Source: " + source.help()));
        }
        for (Use use : USES) {
            if (spec.findOption(use.option()) == null) {
                spec.addOption(SettingOptions.option(use.option(), use.setting(), help(use)));
            }
        }
    }

    /** The chosen source, not yet opened. */
    public Source create() {
        SourceType type = Sources.describe(type());
        Map<String, String> given = new LinkedHashMap<>();
        for (Use use : USES) {
            String name = use.setting().name();
            if (use.source().equals(type) && use.setting().type() == Setting.Type.SECRET) {
                given.put(name, secret(use));
            } else {
                SettingOptions.value(own, use.option()).ifPresent(value -> given.putIfAbsent(name, value));
            }
        }
        Settings settings = new Settings(given);
        try {
            Source source = Sources.create(type.id(), settings, context());
            settings.refuseUnknown().check();
            return source;
        } catch (EegIntentException e) {
            throw new EegIntentException(e.kind(), spell(e.getMessage()), e);
        }
    }

    /** The chosen source's type, such as {@code replay}. */
    public String type() {
        List<String> types = Sources.types().stream()
                .filter(type -> SettingOptions.value(own, "--" + type).isPresent())
                .toList();
        if (types.size() != 1) {
            List<String> choices = Sources.all().stream()
                    .map(source -> "--" + source.id()
                            + main(source)
                                    .map(main -> " " + main.usage().value())
                                    .orElseGet(String::new))
                    .toList();
            throw new EegIntentException("Choose exactly one source: " + oneOf(choices) + ".");
        }
        return types.get(0);
    }

    /** A source's message for the terminal: each setting that it quotes becomes its option. */
    public String spell(String message) {
        String spelt = message;
        for (Use use : USES) {
            spelt = spelt.replace("'" + use.setting().name() + "'", use.option());
        }
        return spelt;
    }

    private static Optional<Setting> main(SourceType source) {
        return source.settings().stream()
                .filter(setting -> setting.is(Setting.Trait.MAIN))
                .findFirst();
    }

    /** The first source that has an option words its help. */
    private static String help(Use first) {
        Setting setting = first.setting();
        List<Use> all =
                USES.stream().filter(use -> use.option().equals(first.option())).toList();
        String titles = all.stream().map(use -> use.source().title()).collect(Collectors.joining(", ")) + ": ";
        String help = setting.usage().help().replace("{0}", setting.fallback());
        if (setting.type() == Setting.Type.SECRET) {
            return titles + "a file that holds " + help + " (default: the variable "
                    + first.source().secretVariable() + ")";
        }
        if (!help.isEmpty()) {
            return titles + help;
        }
        if (!setting.choices().isEmpty()) {
            return titles
                    + oneOf(setting.choices().stream()
                            .map(choice -> choice.equals(setting.fallback()) ? choice + " (the default)" : choice)
                            .toList());
        }
        if (all.size() > 1 && !setting.fallback().isEmpty()) {
            return all.stream()
                    .map(use -> use.source().title() + " (" + use.setting().fallback() + ")")
                    .collect(Collectors.joining(", "));
        }
        return titles
                + first.source()
                        .text(Language.ENGLISH, setting.name() + ".description")
                        .replaceFirst("\\.$", "");
    }

    private static String oneOf(List<String> words) {
        return String.join(", ", words).replaceFirst(", (?=[^,]*$)", " or ");
    }

    private String secret(Use use) {
        Optional<String> named = SettingOptions.value(own, use.option());
        if (named.isEmpty()) {
            String variable = use.source().secretVariable();
            String secret = System.getenv().getOrDefault(variable, "");
            if (secret.isBlank()) {
                throw new EegIntentException(use.source().title() + " needs "
                        + use.setting().usage().help() + ". Put it in the environment variable " + variable
                        + ", or in a file named by " + use.option() + ".");
            }
            return secret;
        }
        // The file is not named in a failure, in case the secret itself was typed there.
        try (InputStream in = Files.newInputStream(Path.of(named.get()))) {
            return TextFile.decode(Path.of(named.get()), in.readNBytes(Limits.LINE_CHARS));
        } catch (IOException e) {
            throw new EegIntentException(
                    "Cannot read the " + use.option() + ": " + EegIntentException.reason(e) + ".", e);
        } catch (InvalidPathException e) {
            throw new EegIntentException("Cannot read the " + use.option() + ": " + e.getReason() + ".", e);
        }
    }
}
