package dev.cutaway.internal.renderer.core.blob;

import dev.cutaway.internal.renderer.bindings.DomException;
import java.util.function.Consumer;

/** What a blob's bytes came from, which decides whether they can still be read: https://w3c.github.io/FileAPI/#snapshot-state */
public interface BlobSource {
    BlobSource MEMORY = (read, failed) -> read.run();

    /** Runs one of the two, at once or in a later task. */
    void whenReadable(Runnable read, Consumer<DomException> failed);
}
