package dev.cutaway.internal.bindgen.idl;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;

/**
 * A member of an interface or a dictionary. Each overload is one.
 *
 * @param name "" for a constructor, and for a special operation without a name
 * @param keywords such as {@code static}, {@code readonly}, {@code getter} and {@code required}
 * @param value a constant's value or a field's default as it is written, or ""
 */
public record Declaration(
        Kind kind,
        String name,
        Type type,
        List<Argument> arguments,
        Set<String> keywords,
        Attributes attributes,
        String value) {

    /** A {@code COLLECTION} is named {@code iterable}, {@code maplike} or the like, and so is its type. */
    public enum Kind {
        CONSTANT,
        CONSTRUCTOR,
        ATTRIBUTE,
        OPERATION,
        COLLECTION,
        FIELD
    }

    public boolean is(String keyword) {
        return keywords.contains(keyword);
    }

    /** Equal for overloads, and for a member that replaces another. */
    public String key() {
        return kind == Kind.CONSTRUCTOR && name.isEmpty() ? "constructor" : (is("static") ? "static " : "") + name;
    }

    Declaration within(Attributes outer) {
        return new Declaration(kind, name, type, arguments, keywords, attributes.within(outer), value);
    }

    @Override
    public String toString() {
        String list = arguments.stream().map(Argument::toString).collect(joining(", ", "(", ")"));
        String modifiers = (is("static") ? "static " : "") + (is("readonly") ? "readonly " : "");
        return switch (kind) {
            case CONSTANT -> "const " + type + " " + name + " = " + value;
            case CONSTRUCTOR -> key() + list;
            case ATTRIBUTE -> modifiers + "attribute " + type + " " + name;
            case OPERATION -> modifiers + type + " " + name + list;
            case COLLECTION -> type.toString();
            case FIELD -> type + " " + name;
        };
    }
}
