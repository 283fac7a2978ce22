package dev.cutaway.internal.web.http;

import dev.cutaway.internal.web.text.Ascii;

/** One header line. The name keeps the case that it was written in. */
public record Header(String name, String value) {
    public boolean is(String otherName) {
        return name.equalsIgnoreCase(otherName);
    }

    /** Whether both parts may go on the wire: https://fetch.spec.whatwg.org/#header-value */
    public boolean isValid() {
        return Ascii.isToken(name) && Ascii.all(value, c -> c != 0 && c != '\r' && c != '\n');
    }

    @Override
    public String toString() {
        return name + ": " + value;
    }
}
