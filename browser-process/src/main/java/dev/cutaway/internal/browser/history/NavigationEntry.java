package dev.cutaway.internal.browser.history;

import dev.cutaway.internal.web.url.Url;
import java.util.List;

/** One stop of the back and forward buttons: the state of all of a tab's frames. */
public final class NavigationEntry {
    private EntryTree frames;

    NavigationEntry(EntryTree frames) {
        this.frames = frames;
    }

    public EntryTree frames() {
        return frames;
    }

    public Url url() {
        return frames.entry().url();
    }

    void remove(List<String> path) {
        frames = frames.without(path);
    }

    void put(List<String> path, EntryTree subtree) {
        frames = frames.with(path, subtree);
    }
}
