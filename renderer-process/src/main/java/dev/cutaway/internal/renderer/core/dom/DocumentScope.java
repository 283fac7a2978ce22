package dev.cutaway.internal.renderer.core.dom;

/** A global scope that shows a document: a window. */
public interface DocumentScope {
    Document document();
}
