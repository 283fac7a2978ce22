package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Where seeds come from: this package's resources, the project's own files, and a fixed series of random numbers. */
final class Seeds {
    static final Path ROOT = Path.of(System.getProperty("cutaway.root"));

    private Seeds() {}

    static String text(String resource) throws IOException {
        try (InputStream in = Seeds.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static List<byte[]> split(String resource, String separator) throws IOException {
        return Stream.of(text(resource).split(separator))
                .map(seed -> seed.getBytes(UTF_8))
                .toList();
    }

    /** The files of a folder of the project whose names match. */
    static List<byte[]> files(String folder, String pattern) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            for (Path file : files.sorted().toList()) {
                if (file.getFileName().toString().matches(pattern)) {
                    contents.add(Files.readAllBytes(file));
                }
            }
        }
        return contents;
    }

    /** For a target that reads its input as {@link Choices}. */
    static List<byte[]> random(int count, int length) {
        SplittableRandom random = new SplittableRandom(0);
        List<byte[]> seeds = new ArrayList<>();
        while (seeds.size() < count) {
            byte[] seed = new byte[length];
            random.nextBytes(seed);
            seeds.add(seed);
        }
        return seeds;
    }
}
