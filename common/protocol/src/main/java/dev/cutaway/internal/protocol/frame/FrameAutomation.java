package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Browser to renderer: what a scenario's steps do in a document. */
@IpcInterface
public interface FrameAutomation {
    /** Runs a classic script without user activation. An exception goes to the page's console. */
    void evaluate(String script);

    /** Acts as if an attacker controlled the renderer. The reply lists what the attack could read. */
    CompletableFuture<List<String>> compromise(Attack attack, Url victim);
}
