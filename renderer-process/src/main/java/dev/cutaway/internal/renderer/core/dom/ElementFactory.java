package dev.cutaway.internal.renderer.core.dom;

/** Chooses the class of a new element. */
public interface ElementFactory {
    Element create(Document document, QualifiedName name);
}
