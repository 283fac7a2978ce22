package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.function.Consumer;

/** What service workers need of the tabs that show their clients. */
public interface ClientWindows {
    /** Whether the keyboard's focus is in this document or below it. */
    boolean hasFocus(RenderFrameHost document);

    /** Navigates the document's frame for a worker's script. {@code settled} runs when the frame has no navigation left. */
    void navigate(RenderFrameHost document, Url url, Url script, Runnable settled);

    /** Opens a tab for a worker's script. {@code settled} gets what the tab shows once it has no navigation left. */
    void open(StorageKey worker, Url url, Url script, Consumer<RenderFrameHost> settled);

    /** Brings the document's tab to the front. */
    void focus(RenderFrameHost document);
}
