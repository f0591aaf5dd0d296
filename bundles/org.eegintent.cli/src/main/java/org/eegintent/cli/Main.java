// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eegintent.cli.bench.BenchCommand;
import org.eegintent.cli.calibration.CalibrateCommand;
import org.eegintent.cli.dataset.DatasetCommand;
import org.eegintent.cli.demo.DemoCommand;
import org.eegintent.cli.live.RunCommand;
import org.eegintent.cli.live.ServeCommand;
import org.eegintent.cli.pace.PaceCommand;
import org.eegintent.cli.recording.InspectCommand;
import org.eegintent.cli.recording.RecordCommand;
import org.eegintent.cli.soak.SoakCommand;
import org.eegintent.cli.training.EvaluateCommand;
import org.eegintent.cli.training.TrainCommand;
import org.eegintent.cli.training.TuneCommand;
import org.eegintent.cli.wear.WearCommand;
import org.eegintent.core.EegIntentException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code eegintent} command. A failure is one line on standard error and a non-zero exit. */
@Command(
        name = "eegintent",
        description = "Runs a home from an EEG headset.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        version = "EEG Intent 1.0.0",
        subcommands = {
            DemoCommand.class,
            InspectCommand.class,
            RecordCommand.class,
            CalibrateCommand.class,
            TrainCommand.class,
            RunCommand.class,
            ServeCommand.class,
            DatasetCommand.class,
            EvaluateCommand.class,
            TuneCommand.class,
            BenchCommand.class,
            SoakCommand.class,
            PaceCommand.class,
            WearCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        NativeNoise.hide();
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.org.eegintent", "warn");
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command and returns its exit code: 0, 1 for a failure, or 2 for wrong usage. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commandLine =
                new CommandLine(new Main()).setOut(out).setErr(err).setExpandAtFiles(false);
        commandLine.setParameterExceptionHandler((failure, given) -> {
            String name = failure.getCommandLine().getCommandSpec().qualifiedName();
            err.println("eegintent: " + EegIntentException.reason(failure).replaceAll("\\R", " ") + ". See '" + name
                    + " --help'.");
            return CommandLine.ExitCode.USAGE;
        });
        commandLine.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof EegIntentException)) {
                throw failure;
            }
            err.println("eegintent: " + failure.getMessage());
            return CommandLine.ExitCode.SOFTWARE;
        });
        try {
            return commandLine.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError e) {
            err.println(
                    "eegintent: Out of memory. Use fewer recordings or channels, or allow more, as in JAVA_OPTS=-Xmx4g.");
            return CommandLine.ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }
}
