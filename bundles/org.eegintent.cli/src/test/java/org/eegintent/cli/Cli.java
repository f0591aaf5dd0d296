// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The outcome of one command, run in this process. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** The command in a process of its own, which writes all its output to the log. */
    public static ProcessBuilder process(Path log, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    }

    /** Standard output of a command that must have succeeded, as one JSON object a line. */
    public List<JsonObject> jsonLines() {
        assertThat(exit).as(err).isZero();
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** The single line with which a command must have failed. */
    public String failure() {
        assertThat(exit).as(out).isNotZero();
        assertThat(err).doesNotContain("\tat ");
        List<String> lines =
                err.lines().filter(line -> line.startsWith("eegintent: ")).toList();
        assertThat(lines).as(err).hasSize(1);
        return lines.get(0);
    }
}
