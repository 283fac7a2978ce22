package dev.cutaway.internal.recorder.devtools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A browser's processes and their folder. Closing it, or Ctrl-C, leaves no process and no file. */
public final class BrowserProcess implements AutoCloseable {
    private final ScratchFolder folder;
    private final Process process;
    private final Thread onShutdown = new Thread(this::destroy, "end-browser");

    /** Takes over a process that has just started. */
    public BrowserProcess(ScratchFolder folder, Process process) {
        this.folder = folder;
        this.process = process;
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    /** Kills one of this browser's own processes. */
    public void kill(long pid) {
        process.descendants()
                .filter(child -> child.pid() == pid)
                .findFirst()
                .orElseThrow(() -> new BrowserException("cannot find the browser's process " + pid + " to kill it"))
                .destroyForcibly();
    }

    /** Whether one of its processes is running, or waiting for its turn on a busy machine. Only Linux tells. */
    public boolean wantsCpu() {
        return processes().anyMatch(member -> "RD".contains(stateOf(member)));
    }

    @Override
    public void close() {
        destroy();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException e) {
            // The JVM is ending, and the hook has done the same.
        }
    }

    private void destroy() {
        processes().toList().forEach(ProcessHandle::destroyForcibly);
        try {
            process.waitFor(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        folder.close();
    }

    private Stream<ProcessHandle> processes() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants());
    }

    /** https://man7.org/linux/man-pages/man5/proc_pid_stat.5.html */
    private static String stateOf(ProcessHandle process) {
        try {
            String stat = Files.readString(Path.of("/proc", Long.toString(process.pid()), "stat"), ISO_8859_1);
            int state = stat.lastIndexOf(") ") + 2;
            return state < 2 ? "?" : stat.substring(state, state + 1);
        } catch (IOException e) {
            return "?";
        }
    }
}
