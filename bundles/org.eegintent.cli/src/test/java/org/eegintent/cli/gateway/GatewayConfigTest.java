// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eegintent.cli.Cli;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GatewayConfigTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"simulator.json", "care-home.json"})
    void theExamplesAreInOrder(String name) throws IOException {
        Path example =
                Files.copy(Prerequisites.root().resolve("examples/gateway").resolve(name), folder.resolve(name));
        assertThat(Cli.run("serve", example, "--check", "--json")
                        .jsonLines()
                        .get(0)
                        .getAsJsonArray("headsets"))
                .isNotEmpty();
        assertThat(example.resolveSibling("gateway-data")).doesNotExist();
    }

    @Test
    void namesEveryFaultInOneLine() throws IOException {
        String line = failure("""
                {"version": 1, "colour": "red",
                 "broker": {"host": "127.0.0.1", "port": 0, "username": "a", "password": "s3cret", "pasword": "s3cret"},
                 "page": {"port": "many"},
                 "headsets": [
                  {"id": "a", "source": "simulator", "seed": -1, "scanSeconds": 0, "sped": 2},
                  {"id": "A", "source": "telepathy"},
                  {"id": "../x", "source": "cyton"}]}
                """);
        assertThat(line)
                .contains("'colour'", "In broker: 'port'", "'pasword'", "In page: 'port'", "'scanSeconds'", "'sped'")
                .contains(
                        "another headset has this 'id'",
                        "'telepathy'",
                        "'../x' cannot be an id",
                        "'serialPort' must be set")
                .containsOnlyOnce("'seed' must")
                .doesNotContain("s3cret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"version": 2, "later": {"a": {}}} | reads version 1
            {"broker": {"password": s3cret}} | line 1 column 25
            {"broker": {"password": "s3cret", "password": "s3cret"}} | 'password' is given twice
            {"headsets": [{"menu": ["Tea, please"]}]} | cannot hold a comma
            {"headsets": {"id": "a"}} | not JSON of the right shape
            {"later": {"a": {}}, "version": 2} | reads version 1
            {"version": 1, "broker": null} | right shape, at 'broker'
            {"page": {"port": {"a": 1}}} | line 1 column 20: 'port' cannot hold a section
            {"version": 1} {} | not JSON of the right shape
            {} | 'version' must be set; 'headsets' must list at least one
            `` | not JSON of the right shape
            {"broker": {"username": "a", "passwordFile": "none.txt"}} | none.txt: there is no such file
            """)
    void refusesWhatItCannotRead(String content, String words) throws IOException {
        assertThat(failure(content)).contains(words).doesNotContain("s3cret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileWithAByteOrderMark(String charset) throws IOException {
        String content = "\uFEFF" + Files.readString(Prerequisites.root().resolve("examples/gateway/simulator.json"));
        Path file = Files.write(folder.resolve("gateway.json"), content.getBytes(charset));
        assertThat(Cli.run("serve", file, "--check").out()).contains("Headsets: trial.");
    }

    @Test
    void aSourcesDescriptionGivesItsSecretAndItsKnownSettings() throws IOException {
        Files.writeString(folder.resolve("secret.txt"), "s3cret");
        String line = failure("""
                {"version": 1, "broker": {"host": "127.0.0.1"}, "headsets": [
                 {"id": "a", "source": "Cortex", "clientId": "id", "clientSecretFile": "secret.txt"},
                 {"id": "b", "source": "muse", "clientSecretFile": "secret.txt"}]}
                """);
        assertThat(line)
                .contains("In headset 'b': 'clientSecretFile' is not a setting here", " port, ", " rate, ", " sender, ")
                .doesNotContain("headset 'a'", "clientId", "s3cret");
    }

    private String failure(String content) throws IOException {
        return Cli.run("serve", Files.writeString(folder.resolve("gateway.json"), content), "--check")
                .failure();
    }
}
