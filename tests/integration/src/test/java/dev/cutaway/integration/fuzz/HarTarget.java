package dev.cutaway.integration.fuzz;

import dev.cutaway.formats.FormatException;
import dev.cutaway.internal.recorder.har.HarImport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A capture is refused with a {@link FormatException}, or becomes a scenario that Cutaway can read. */
final class HarTarget implements FuzzTarget {
    private final Documents documents = new Documents(List.of(Seeds.text("capture.har")));
    private final Scratch scratch = new Scratch();

    HarTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return documents.seeds();
    }

    @Override
    public void check(byte[] input) throws IOException {
        Path file = scratch.only("capture.har", documents.read(input));
        for (boolean keepSecrets : List.of(false, true)) {
            HarImport imported;
            try {
                imported = HarImport.of(file, keepSecrets);
            } catch (FormatException refused) {
                return;
            }
            ScenarioTarget.checkWritten(imported.scenario());
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
