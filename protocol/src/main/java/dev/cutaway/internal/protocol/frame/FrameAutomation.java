package dev.cutaway.internal.protocol.frame;

import dev.cutaway.ipc.IpcInterface;

/** Browser to renderer: what a scenario's steps do in a document. */
@IpcInterface
public interface FrameAutomation {
    /** Runs a classic script without user activation. An exception goes to the page's console. */
    void evaluate(String script);
}
