package dev.cutaway.internal.protocol.navigation;

/** Where a tab stands in its joint session history. */
public record HistoryPosition(int index, int length) {
    /** Chromium's {@code kMaxSessionHistoryEntries}. */
    public static final int MAX_ENTRIES = 50;

    /** A new entry drops those ahead, and in a full history the oldest too. */
    public HistoryPosition afterPush() {
        int next = Math.min(index + 1, MAX_ENTRIES - 1);
        return new HistoryPosition(next, next + 1);
    }
}
