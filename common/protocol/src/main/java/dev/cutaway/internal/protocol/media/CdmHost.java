package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.util.concurrent.CompletableFuture;

/** A decryption module to the browser, which alone can ask the display. */
@IpcInterface
public interface CdmHost {
    /** The version of HDCP that protects the link to the display, such as 1.4. */
    CompletableFuture<Double> queryOutputProtection();
}
