package dev.cutaway.internal.renderer.core.html.documents;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;

/** Makes the HTML elements whose classes are in modules. */
public interface ModuleElements {
    /** Empty if no module has an element of this name. */
    Optional<Element> createElement(Document document, QualifiedName name);
}
