// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CarerSwitchTest {
    private static final String VERSIONED = "{\"version\":1}\n";
    private static final String NEWER = "{\"version\":2,\"until\":\"morning\"}";

    @TempDir
    Path folder;

    @Test
    void offIsKeptWithAVersionAndOnLeavesNothing() throws IOException {
        Path station = folder.resolve("station");
        assertThat(new CarerSwitch(station).isOn()).isTrue();

        new CarerSwitch(station).save(false);
        assertThat(Files.readString(station.resolve("disarmed"))).isEqualTo(VERSIONED);
        assertThat(new CarerSwitch(station).isOn()).isFalse();
        assertThat(new CarerSwitch(station).fault()).isEmpty();

        new CarerSwitch(station).save(true);
        assertThat(station).isEmptyDirectory();
        assertThat(new CarerSwitch(station).isOn()).isTrue();
    }

    @Test
    void theEmptyFileOfEarlierReleasesMeansOff() throws IOException {
        Files.write(file(), new byte[0]);
        CarerSwitch kept = new CarerSwitch(folder);
        assertThat(kept.isOn()).isFalse();
        assertThat(kept.fault()).isEmpty();
        assertThat(file()).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"vers", "\0\0\0\0", "{}", "on", NEWER})
    void aDamagedOrNewerFileMeansOffUntilTheCarerSwitchesOn(String content) throws IOException {
        Files.writeString(file(), content);
        CarerSwitch kept = new CarerSwitch(folder);
        assertThat(kept.isOn()).isFalse();
        assertThat(kept.fault().orElseThrow()).contains("Armed is off", file().toString());

        kept.save(true);
        assertThat(new CarerSwitch(folder).isOn()).isTrue();
        assertThat(kept.fault()).isEmpty();
    }

    @Test
    void switchingOffMendsADamagedFileAndLeavesANewerOne() throws IOException {
        Files.writeString(file(), "{\"vers");
        new CarerSwitch(folder).save(false);
        assertThat(Files.readString(file())).isEqualTo(VERSIONED);

        Files.writeString(file(), NEWER);
        new CarerSwitch(folder).save(false);
        assertThat(Files.readString(file())).isEqualTo(NEWER);
    }

    @Test
    void saysSoIfOffCannotBeKept() throws IOException {
        CarerSwitch kept = new CarerSwitch(Files.createFile(folder.resolve("no-folder")));
        assertThat(kept.isOn()).isTrue();
        assertThatThrownBy(() -> kept.save(false)).hasMessageContaining("a restart will undo that");
    }

    private Path file() {
        return folder.resolve("disarmed");
    }
}
