package dev.cutaway.internal.recorder.devtools;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for a browser on PATH, and then where its installers put it. */
public final class BrowserFinder {
    private static final List<String> COMMANDS =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe");
    private static final List<String> MAC_APPS =
            List.of("Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium");
    private static final List<String> WINDOWS_PROGRAMS =
            List.of("Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe");

    private BrowserFinder() {}

    /** Chrome or Chromium. */
    public static Optional<Path> find() {
        return find(COMMANDS, List.of("/opt/google/chrome/chrome", "/snap/bin/chromium"), MAC_APPS, WINDOWS_PROGRAMS);
    }

    public static Optional<Path> findFirefox() {
        return find(
                List.of("firefox-esr", "firefox", "firefox.exe"),
                List.of("/opt/firefox/firefox"),
                List.of("Firefox.app/Contents/MacOS/firefox"),
                List.of("Mozilla Firefox/firefox.exe"));
    }

    private static Optional<Path> find(
            List<String> commands, List<String> linux, List<String> mac, List<String> windows) {
        List<Path> places = new ArrayList<>();
        for (String folder :
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator)) {
            add(places, folder, commands);
        }
        linux.forEach(file -> places.add(Path.of(file)));
        add(places, "/Applications", mac);
        add(places, System.getProperty("user.home") + "/Applications", mac);
        for (String variable : List.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")) {
            add(places, System.getenv(variable), windows);
        }
        return places.stream().filter(BrowserFinder::isProgram).findFirst();
    }

    /** The browser that the user named, or else one that is installed. */
    public static Path require(Optional<Path> named) {
        return checked(named)
                .or(BrowserFinder::find)
                .orElseThrow(
                        () -> missing(
                                "Chrome or Chromium",
                                "`apt install chromium`, `brew install --cask google-chrome` or `winget install Google.Chrome`"));
    }

    public static Path requireFirefox(Optional<Path> named) {
        return checked(named)
                .or(BrowserFinder::findFirefox)
                .orElseThrow(
                        () -> missing(
                                "Firefox",
                                "`apt install firefox-esr`, `brew install --cask firefox` or `winget install Mozilla.Firefox`"));
    }

    private static Optional<Path> checked(Optional<Path> named) {
        if (named.isPresent() && !isProgram(named.get())) {
            throw new BrowserException(named.get() + " is not a program; name the browser's executable file");
        }
        return named;
    }

    private static BrowserException missing(String browser, String installers) {
        return new BrowserException(
                "found no %s. Install one (%s), or name yours with --browser-path".formatted(browser, installers));
    }

    private static void add(List<Path> places, @Nullable String folder, List<String> names) {
        try {
            if (folder != null && !folder.isEmpty()) {
                names.forEach(name -> places.add(Path.of(folder, name)));
            }
        } catch (InvalidPathException e) {
            // PATH may hold anything, and such an entry has no browser.
        }
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
