package dev.cutaway.internal.bindgen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.bindgen.idl.Idl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The files that the classes are held to. */
record Contract(Idl idl, Omissions omissions) {
    /** Where they are in a checkout, for messages. */
    static final String FOLDER = "codegen/bindings/src/main/resources/dev/cutaway/internal/bindgen/";

    static final String ADDITIONS = "additions.idl";

    static Contract read() {
        Idl idl = new Idl();
        List.of("standard.idl", ADDITIONS).forEach(file -> idl.read(file, text(file)));
        return new Contract(idl, new Omissions(text(Omissions.FILE)));
    }

    private static String text(String file) {
        try (InputStream in = Objects.requireNonNull(Contract.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
