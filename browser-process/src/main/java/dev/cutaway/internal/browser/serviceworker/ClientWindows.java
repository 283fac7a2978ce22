package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.web.url.Url;

/** What service workers need of the tabs that show their clients. */
public interface ClientWindows {
    /** Whether the keyboard's focus is in this document or below it. */
    boolean hasFocus(RenderFrameHost document);

    /** Navigates the document's frame for a worker's script. {@code settled} runs when the frame has no navigation left. */
    void navigate(RenderFrameHost document, Url url, Url script, Runnable settled);
}
