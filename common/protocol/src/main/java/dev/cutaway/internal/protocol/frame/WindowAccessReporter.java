package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;

/** Renderer to browser, for one page and one other window. The browser closes the pipe when that window's page goes. */
@IpcInterface
public interface WindowAccessReporter {
    /** @param property a member's name, or else {@code indexed} or {@code named} */
    void didAccess(String property, Optional<Report.Source> source);
}
