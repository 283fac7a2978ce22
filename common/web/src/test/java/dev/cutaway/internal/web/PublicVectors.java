package dev.cutaway.internal.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds other people's test data, which is kept outside the project. A test that lacks its file is skipped. */
public final class PublicVectors {
    private PublicVectors() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("cutaway.root", ".."), "..", "shared", "public", name);
        assumeTrue(Files.exists(file), "The public test vectors are not at " + file);
        return file;
    }

    /** The objects of a JSON array, whose strings are comments. */
    public static List<JsonNode> cases(String name) throws IOException {
        List<JsonNode> cases = new ArrayList<>();
        new ObjectMapper().readTree(Files.readString(file(name))).forEach(cases::add);
        cases.removeIf(node -> !node.isObject());
        return cases;
    }
}
