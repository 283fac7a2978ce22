package dev.cutaway.internal.protocol.serviceworker;

/** What a page calls one of its caches: any JavaScript string. */
public record CacheName(String text) {
    @Override
    public String toString() {
        return text;
    }
}
