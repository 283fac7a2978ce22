package dev.cutaway.internal.bindgen.idl;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A type as it is written. The arguments are those of a generic type, or the members of a union. */
public record Type(String name, List<Type> arguments, boolean nullable, Attributes attributes) {
    static final String UNION = "or";

    public static Type named(String name) {
        return new Type(name, List.of(), false, Attributes.NONE);
    }

    public boolean isUnion() {
        return name.equals(UNION);
    }

    /** This type where it is used with more attributes, and perhaps a question mark. */
    Type used(boolean orNull, Attributes more) {
        return new Type(name, arguments, nullable || orNull, attributes.within(more));
    }

    @Override
    public String toString() {
        String text = isUnion()
                ? arguments.stream().map(Type::toString).collect(joining(" or ", "(", ")"))
                : name
                        + (arguments.isEmpty()
                                ? ""
                                : arguments.stream().map(Type::toString).collect(joining(", ", "<", ">")));
        return nullable ? text + "?" : text;
    }
}
