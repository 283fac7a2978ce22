package dev.cutaway.internal.benchmarks.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The other JVM of a contender. It has this one's options, and ends when its input does. */
final class ServerJvm {
    /** Marks the address among whatever else a server's libraries print. */
    private static final String READY = "listening at ";

    private ServerJvm() {}

    static ProcessBuilder command(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    /** In the client: waits for what the server gave to {@link #announce}. */
    static String awaitAddress(Process server) throws IOException {
        return server.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith(READY))
                .findFirst()
                .orElseThrow(() -> new EOFException("a server ended before it was ready"))
                .substring(READY.length());
    }

    static void announce(String address) {
        System.out.println(READY + address);
    }

    static void announceAndServe(String address) throws IOException {
        announce(address);
        System.in.transferTo(OutputStream.nullOutputStream());
    }
}
