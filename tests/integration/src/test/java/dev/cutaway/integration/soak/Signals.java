package dev.cutaway.integration.soak;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Sends signals to this JVM's own children, and to nobody else. Java has no SIGSTOP, so a shell waits to send it. */
final class Signals implements AutoCloseable {
    static final boolean CAN_STOP = File.separatorChar == '/';

    private final Optional<Process> shell;

    Signals() throws IOException {
        shell = CAN_STOP
                ? Optional.of(new ProcessBuilder("sh", "-c", "while read pid; do kill -STOP $pid; echo $?; done")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start())
                : Optional.empty();
    }

    /** A handle knows when its process began, so it never means a later one with the same id. */
    static Optional<ProcessHandle> ownChild(long pid) {
        return ProcessHandle.of(pid).filter(child -> child.parent().equals(Optional.of(ProcessHandle.current())));
    }

    /** Says whether the child was there to get it. */
    synchronized boolean send(Fault.Signal signal, ProcessHandle child) {
        if (!child.isAlive()) {
            return false;
        } else if (signal == Fault.Signal.KILL) {
            return child.destroyForcibly();
        }
        try {
            Process sender = shell.orElseThrow();
            sender.getOutputStream().write((child.pid() + "\n").getBytes(US_ASCII));
            sender.getOutputStream().flush();
            return "0".equals(sender.inputReader(US_ASCII).readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        shell.ifPresent(sender -> sender.destroyForcibly().onExit().join());
    }
}
