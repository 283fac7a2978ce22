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

/** Looks for Chrome or Chromium on PATH, and then where its installers put it. */
public final class BrowserFinder {
    private static final List<String> COMMANDS =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe");
    private static final List<String> MAC_APPS =
            List.of("Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium");
    private static final List<String> WINDOWS_PROGRAMS =
            List.of("Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe");

    private BrowserFinder() {}

    public static Optional<Path> find() {
        List<Path> places = new ArrayList<>();
        for (String folder :
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator)) {
            add(places, folder, COMMANDS);
        }
        add(places, "/opt/google/chrome", List.of("chrome"));
        add(places, "/snap/bin", List.of("chromium"));
        add(places, "/Applications", MAC_APPS);
        add(places, System.getProperty("user.home") + "/Applications", MAC_APPS);
        for (String variable : List.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")) {
            add(places, System.getenv(variable), WINDOWS_PROGRAMS);
        }
        return places.stream().filter(BrowserFinder::isProgram).findFirst();
    }

    /** The browser that the user named, or else one that is installed. */
    public static Path require(Optional<Path> named) {
        if (named.isPresent() && !isProgram(named.get())) {
            throw new BrowserException(named.get() + " is not a program; name the browser's executable file");
        }
        return named.or(BrowserFinder::find)
                .orElseThrow(
                        () -> new BrowserException("found no Chrome or Chromium. Install one (`apt install chromium`,"
                                + " `brew install --cask google-chrome` or `winget install Google.Chrome`),"
                                + " or name yours with --browser-path"));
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
