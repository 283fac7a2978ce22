package dev.cutaway.internal.ipcgen;

import javax.lang.model.element.Element;

/** A fault in the user's source, which becomes a compile error on the offending element. */
final class IdlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Element element;

    IdlException(Element element, String problem) {
        super(problem);
        this.element = element;
    }

    Element element() {
        return element;
    }
}
