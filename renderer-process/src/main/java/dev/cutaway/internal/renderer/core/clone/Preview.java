package dev.cutaway.internal.renderer.core.clone;

/** The first characters of a value, collected while it is serialized so that no getter runs twice. */
final class Preview {
    private static final int LENGTH = 80;

    private final StringBuilder text = new StringBuilder();

    void add(String part) {
        text.append(part, 0, Math.min(part.length(), LENGTH + 1 - text.length()));
    }

    @Override
    public String toString() {
        return text.length() > LENGTH ? text.substring(0, LENGTH) + "…" : text.toString();
    }
}
