package dev.cutaway.internal.web.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How the names in a scenario, a capture or a URL lead to files. */
public final class FileNames {
    private FileNames() {}

    /**
     * Whether a path, relative to the folder that is served, leads to or through a name such as {@code .env} or {@code .git}.
     * Those are never served, since they hold a project's secrets. {@code .well-known} is meant for the web (RFC 8615).
     */
    public static boolean isHidden(Path relative) {
        for (Path name : relative.normalize()) {
            if (name.toString().startsWith(".") && !name.toString().equals(".well-known")) {
                return true;
            }
        }
        return false;
    }

    /**
     * Resolves a relative path, taking each of its names in the spelling that exists. macOS stores an accent apart from its
     * letter, and a copy from there keeps that spelling. People type them as one.
     */
    public static Path resolve(Path folder, String path, Predicate<Path> exists) {
        Path resolved = folder;
        for (String name : path.split("/", -1)) {
            resolved = Stream.of(
                            name,
                            Normalizer.normalize(name, Normalizer.Form.NFC),
                            Normalizer.normalize(name, Normalizer.Form.NFD))
                    .map(resolved::resolve)
                    .filter(exists)
                    .findFirst()
                    .orElse(resolved.resolve(name));
        }
        return resolved;
    }
}
