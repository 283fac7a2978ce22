package dev.cutaway.internal.bindgen.idl;

import java.util.List;

/**
 * One top-level statement of an IDL file.
 *
 * @param base what it inherits from, includes or is a typedef of; the name is "" if there is none
 * @param values an enumeration's
 */
public record Definition(
        Kind kind,
        String name,
        boolean partial,
        Type base,
        Attributes attributes,
        List<Declaration> members,
        List<String> values) {

    /** The statement's keyword. */
    public enum Kind {
        INTERFACE,
        MIXIN,
        CALLBACK_INTERFACE,
        NAMESPACE,
        DICTIONARY,
        ENUM,
        CALLBACK,
        TYPEDEF,
        INCLUDES
    }
}
