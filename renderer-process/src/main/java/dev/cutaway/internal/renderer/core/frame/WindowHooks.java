package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.documents.ModuleElements;

/** Where rendering and the modules plug into the core, which knows neither. */
public interface WindowHooks extends ModuleElements {
    /** Comes before anything is parsed into the document, or loaded by it. */
    void didCreateDocument(Window window, DocumentInit init);

    /** A script has added or removed a listener of the window's. */
    void didChangeListeners(Window window, String type);

    /** Runs the task once, when the user is about to see the element. It replaces an earlier task for that element. */
    void whenNearViewport(Element element, Runnable task);

    boolean matchesMedia(Document document, String query);

    /** The width in pixels that an image's {@code sizes} attribute gives. */
    double sourceSize(Document document, String sizes);

    DocumentAutomation automate(Window window);

    /** For an attacker: speaks as an actor that the document cannot have, if it has a line to the parent's. */
    void forgeActorMessage(Window window);

    /** Called once, while the window is made. */
    NavigationObserver observeNavigations(Window window);
}
