package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.renderer.core.html.documents.ModuleElements;

/** Where rendering and the modules plug into the core, which knows neither. */
public interface WindowHooks extends ModuleElements {
    /** Comes before anything is parsed into the document, or loaded by it. */
    void didCreateDocument(Window window, DocumentInit init);

    /** A script has added or removed a listener of the window's. */
    void didChangeListeners(Window window, String type);

    /** Called once, while the window is made. */
    NavigationObserver observeNavigations(Window window);
}
