package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.internal.network.http.Authorities;
import java.nio.file.Path;
import java.util.List;

/** Reads a file of certificates before the run, so that a wrong one is refused at once. */
public final class TrustFiles {
    private TrustFiles() {}

    /** @throws IllegalArgumentException if the file cannot be read, or has no sound certificate */
    public static List<String> read(Path pemFile) {
        return Authorities.read(pemFile);
    }
}
