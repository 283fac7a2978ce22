package dev.cutaway.internal.web.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** macOS stores an accent apart from its letter, and a copy from there keeps that spelling. People type them as one. */
public final class FileNames {
    private FileNames() {}

    /** Resolves a relative path, taking each of its names in the spelling that exists. */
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
