package dev.cutaway.integration.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code scripts/fuzz} runs. Jazzer finds its three methods by their names. */
public final class Fuzzer {
    private static FuzzTarget target;

    private Fuzzer() {}

    /** Lists the targets. */
    public static void main(String[] args) {
        Stream.of(Target.values()).forEach(System.out::println);
    }

    /** Takes a target's name, and the folder of its corpus, to which it adds the seeds. */
    public static void fuzzerInitialize(String[] args) throws Exception {
        target = Target.named(args[0]).open();
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[1], "seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        target.check(input);
    }

    public static void fuzzerTearDown() throws IOException {
        target.close();
    }
}
