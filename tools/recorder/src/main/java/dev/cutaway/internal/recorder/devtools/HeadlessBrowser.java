package dev.cutaway.internal.recorder.devtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A headless Chrome or Chromium with a fresh profile. Closing it, or Ctrl-C, leaves no process and no file. */
public final class HeadlessBrowser implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-extensions",
            "--disable-auto-reload",
            "--disable-field-trial-config",
            "--disable-features=HttpsUpgrades",
            "--use-mock-keychain",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
            "--enable-logging=stderr",
            "--window-size=1280,900");

    /** Chrome allows third-party cookies; some distributions' builds block them unless told. */
    private static final String PREFERENCES =
            "{\"profile\": {\"cookie_controls_mode\": 2, \"block_third_party_cookies\": false}}";

    private final ScratchFolder folder;
    private final Process process;
    private final DevTools devTools = new DevTools();
    private final BrowserProcess processes;
    private String version = "";

    private HeadlessBrowser(ScratchFolder folder, Process process) {
        this.folder = folder;
        this.process = process;
        this.processes = new BrowserProcess(folder, process);
    }

    /** Starts a browser that resolves no name but localhost. */
    public static HeadlessBrowser launch(Path program, String... flags) {
        return launch(program, Transport.forThisSystem(), List.of(flags));
    }

    static HeadlessBrowser launch(Path program, Transport transport, List<String> flags) {
        ScratchFolder folder = ScratchFolder.create();
        Path profile = folder.path().resolve("profile");
        List<String> command = new ArrayList<>(transport.command(program.toAbsolutePath()));
        command.addAll(FLAGS);
        command.addAll(flags);
        command.add("--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox"); // it refuses to start as root otherwise
        }
        command.add("about:blank");
        HeadlessBrowser browser;
        try {
            Files.writeString(
                    Files.createDirectories(profile.resolve("Default")).resolve("Preferences"), PREFERENCES);
            ProcessBuilder builder = new ProcessBuilder(command);
            builder.environment().put("TMPDIR", folder.path().toString());
            browser = new HeadlessBrowser(folder, builder.start());
        } catch (IOException e) {
            folder.close();
            throw new BrowserException("cannot start %s: %s".formatted(program, e.getMessage()), e);
        }
        browser.connect(program, transport);
        return browser;
    }

    private void connect(Path program, Transport transport) {
        List<String> startUpLog = new ArrayList<>(List.of("nothing"));
        devTools.onEvent(event -> {
            if (version.isEmpty() && event.method().equals(DevToolsEvent.LOG_LINE)) {
                startUpLog.add(event.params().string("text"));
            }
        });
        Transport.read(process.getErrorStream(), '\n', devTools::logged, devTools::disconnected);
        try {
            transport.connect(process, devTools);
            String product =
                    devTools.call(DevTools.BROWSER, "Browser.getVersion").string("product");
            version = product.replaceFirst("^\\w*Chrome/", "Chromium ");
        } catch (BrowserException e) {
            close();
            throw new BrowserException(
                    "%s did not start as Chromium does: %s. It last printed: %s"
                            .formatted(program, e.getMessage(), startUpLog.get(startUpLog.size() - 1)),
                    e);
        }
    }

    public DevTools devTools() {
        return devTools;
    }

    /** Such as {@code Chromium 156.0.8078.159}. */
    public String version() {
        return version;
    }

    /** A folder that is deleted with the browser. */
    public Path folder() {
        return folder.path();
    }

    /** Opens a tab and attaches to it; gives its session. */
    public String newPage(String url) {
        String target = devTools.call(DevTools.BROWSER, "Target.createTarget", "url", url)
                .string("targetId");
        return devTools.call(DevTools.BROWSER, "Target.attachToTarget", "targetId", target, "flatten", true)
                .string("sessionId");
    }

    /** Kills one of this browser's own processes. */
    public void kill(long pid) {
        processes.kill(pid);
    }

    public boolean wantsCpu() {
        return processes.wantsCpu();
    }

    @Override
    public void close() {
        processes.close();
    }
}
