// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.eegintent.core.recording.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class SourceOptionsTest {
    @Command
    private static final class Live {
        @Mixin
        private final SourceOptions source = new SourceOptions();
    }

    @Command
    private static final class Stored {
        @Mixin
        private final FileOptions files = new FileOptions();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --cyton | Source: an OpenBCI Cyton on this serial port.
            --fast | Replay, simulator: go at full speed.
            --port | Cortex (6868), Muse (5000), BrainFlow (6677).
            --gain | Cyton: 1, 2, 4, 6, 8, 12 or 24 (the default).
            --mains-hz | Simulator: the frequency of its hum (default: 50).
            --xdf-stream | The stream to read from an XDF file.
            --client-secret-file | Cortex: a file that holds the client secret (default: the variable EEGINTENT_CORTEX_SECRET).
            """)
    void helpIsMadeFromTheDescriptions(String option, String help) {
        assertThat(new CommandLine(new Live())
                        .getCommandSpec()
                        .findOption(option)
                        .description())
                .containsExactly(help);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --muse --lsl | one source: --replay FILE, --simulator, --lsl, --cortex, --cyton PORT, --muse or --brainflow.
            --simulator=false | Choose exactly one source
            --muse --port 0 | --port must be a number
            --muse --gain 2 | --gain is not a setting here (there are: port, rate, sender)
            --muse --client-secret-file x | --client-secret-file is not a setting here
            --cyton COM3 --board muse | --board must be one of auto, cyton, cyton-daisy, not 'muse'
            --cyton= | --cyton must be set
            --cortex --client-secret-file missing | Cannot read the --client-secret-file: there is no such file or folder.
            """)
    void aFaultNamesTheOption(String arguments, String fault) {
        assertThatThrownBy(source(arguments)::create).hasMessageContaining(fault);
    }

    @Test
    void flagsReachTheSource() {
        assertThat(source("--replay a.edf").create().isLive()).isTrue();
        assertThat(source("--replay a.edf --fast").create().isLive()).isFalse();
        assertThat(source("--simulator --fast=false --loop=false").create().isLive())
                .isTrue();
    }

    @Test
    void markersMayBeGivenSeveralTimes() {
        ReadOptions options = CommandLine.populateCommand(
                        new Stored(), "--markers", "T1=fist,1=idle", "--markers=T2=both-feet", "--rate", "250")
                .files
                .readOptions();

        assertThat(options.markers()).isEqualTo(Map.of("T1", "fist", "1", "idle", "T2", "both-feet"));
        assertThat(options.rate()).isEqualTo(250);
    }

    private static SourceOptions source(String arguments) {
        return CommandLine.populateCommand(new Live(), arguments.split(" ")).source;
    }
}
