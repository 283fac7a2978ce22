package dev.cutaway.internal.protocol.navigation;

/**
 * What a navigation does to the session history. The renderer applies the rules that depend on the
 * document ({@code location.replace}, navigating before load, a quick refresh). The browser adds its
 * own: the same URL and the initial empty document replace.
 */
public enum HistoryHandling {
    PUSH,
    REPLACE,
    RELOAD,
    /** Only the browser starts these. */
    TRAVERSE
}
