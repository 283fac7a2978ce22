package dev.cutaway.internal.simulation;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.internal.socket.Credentials;
import java.io.File;
import java.io.IOException;
import java.nio.channels.spi.SelectorProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Starts a child's JVM, and is its main class. */
public final class ChildJvm {
    private static final List<String> OPTIONS = List.of(
            "-Xshare:auto",
            // Unpatched, the archive's pages are shared by all processes.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // Most of what a start runs never runs again, and is not worth compiling.
            "-XX:CompileThresholdScaling=8",
            // The optimising compiler is for what a page's hot script runs, and a start never gets that far.
            "-XX:Tier4InvocationThreshold=30000",
            "-XX:Tier4MinInvocationThreshold=4000",
            "-XX:Tier4CompileThreshold=90000",
            "-XX:Tier4BackEdgeThreshold=200000",
            // From Java 25 on. It must be as in the JVM that made the archive.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseCompactObjectHeaders",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xms16m",
            "-Xmx2g",
            "-XX:+ExitOnOutOfMemoryError",
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8");

    /** The exit code of {@code ExitOnOutOfMemoryError}. */
    private static final int OUT_OF_MEMORY = 3;

    private static final int UNSTOPPABLE_SCRIPT = 4;

    private ChildJvm() {}

    /** Runs a child until it exits, is killed, or finds its browser gone. */
    public static void main(String[] arguments) throws ClassNotFoundException, InterruptedException {
        Credentials credentials = Credentials.decode(
                requireNonNull(System.getenv(Credentials.VARIABLE), "only a browser can start this"));
        JvmSetup.apply(credentials.name());
        // A child has no standard output, and what a plugin prints should be seen.
        System.setOut(System.err);
        Iterator<String> next = List.of(arguments).subList(2, arguments.length).iterator();
        Class<? extends ChildMain> main = Class.forName(next.next()).asSubclass(ChildMain.class);
        long startNanos = Long.parseLong(next.next());
        long cause = Long.parseLong(next.next());
        ChildRuntime runtime = new ChildRuntime(
                credentials,
                Settings.parse(next),
                startNanos,
                () -> Runtime.getRuntime().halt(0),
                () -> Runtime.getRuntime().halt(UNSTOPPABLE_SCRIPT));
        Runnable onBrowserGone = () -> {
            runtime.mesh().cleanUpAfterDeadBroker();
            Runtime.getRuntime().halt(0);
        };
        try {
            runtime.start(() -> ChildProgram.instantiate(main), cause, onBrowserGone);
        } catch (IOException e) {
            LoggerFactory.getLogger(ChildJvm.class).debug("cannot reach the browser", e);
            onBrowserGone.run();
        }
        // All other threads are daemons, and end the JVM themselves.
        Thread.currentThread().join();
    }

    /** Why a JVM ended that had no last words. */
    static Ending endingOf(int exitCode) {
        return switch (exitCode) {
            case OUT_OF_MEMORY -> Ending.OUT_OF_MEMORY;
            case UNSTOPPABLE_SCRIPT -> Ending.UNSTOPPABLE_SCRIPT;
            default -> Ending.KILLED_FROM_OUTSIDE;
        };
    }

    static Process start(
            Credentials credentials, String type, ChildProgram program, Settings settings, long startNanos, long cause)
            throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
        // Otherwise the child opens every jar to look for another provider.
        command.add("-D" + SelectorProvider.class.getName() + "="
                + SelectorProvider.provider().getClass().getName());
        command.addAll(StartUpCache.jvmOptions());
        command.addAll(program.jvmOptions());
        // The first two arguments are for people who look at the process list.
        command.addAll(List.of(ChildJvm.class.getName(), "--type=" + type, "--name=" + credentials.name()));
        command.addAll(List.of(requireNonNull(program.className()), Long.toString(startNanos), Long.toString(cause)));
        command.addAll(settings.toArguments());
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("CLASSPATH", classPath());
        builder.environment().put(Credentials.VARIABLE, credentials.encode());
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    /** A test of a modular project finds some of its libraries on the module path. */
    private static String classPath() {
        String modules = System.getProperty("jdk.module.path");
        return StartUpCache.classPath() + (modules == null ? "" : File.pathSeparator + modules);
    }
}
