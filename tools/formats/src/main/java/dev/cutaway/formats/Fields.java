package dev.cutaway.formats;

/** Lets a record check its JSON by calling its own accessors, which throw on a missing or mistyped field. */
final class Fields {
    private Fields() {}

    /** The work is done by the time of the call, in the evaluation of the arguments. */
    @SuppressWarnings("unused")
    static void read(Object... values) {}
}
