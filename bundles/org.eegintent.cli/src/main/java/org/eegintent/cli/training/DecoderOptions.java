// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.training;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Settings;
import org.eegintent.core.signal.Montage;
import org.eegintent.learn.Decoders;
import org.eegintent.learn.training.Decoder;
import picocli.CommandLine.Option;

/** The options that choose a decoder and its channels. */
final class DecoderOptions {
    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String name = Decoders.DEFAULT;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the decoder.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices.")
    private @Nullable Integer seed;

    @Option(names = "--channels", paramLabel = "epoc|motor|A,B", description = "The channels to use. Default: all.")
    private String channels = "";

    String name() {
        return name;
    }

    Map<String, String> settings() {
        Map<String, String> all = new LinkedHashMap<>(settings);
        Integer given = seed;
        if (given != null) {
            all.put("seed", given.toString());
        }
        return all;
    }

    Decoder decoder() {
        return Decoders.create(name, new Settings(settings()));
    }

    /** Empty for all channels. */
    List<String> channels() {
        return Montage.parse(channels);
    }

    /** For the help text. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Decoders.names().iterator();
        }
    }
}
