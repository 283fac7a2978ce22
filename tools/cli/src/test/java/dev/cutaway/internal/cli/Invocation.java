package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One command line, run in this JVM with nothing on its standard input. */
record Invocation(int exitCode, String out, String err) {
    static Invocation cutaway(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(new byte[0]), out, err, Screen.NONE);
        int exitCode =
                Main.run(terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    RunReport report() {
        return RunReport.parse(out);
    }
}
