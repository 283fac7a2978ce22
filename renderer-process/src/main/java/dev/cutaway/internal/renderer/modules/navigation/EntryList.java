package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.VisibleEntries;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A window's <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigation-entry-list">copy</a> of the entries that it may see. Changes return the entries that they drop. */
final class EntryList {
    private final Window window;
    private final List<NavigationHistoryEntry> entries = new ArrayList<>();
    private int current;
    private Optional<NavigationActivation> activation = Optional.empty();

    EntryList(Window window) {
        this.window = window;
    }

    /** So it is for an initial empty document, an opaque origin, and a window that has gone. Such a window gets no events either. */
    boolean isDisabled() {
        return entries.isEmpty() || window.isDetached();
    }

    List<NavigationHistoryEntry> all() {
        return isDisabled() ? List.of() : Collections.unmodifiableList(entries);
    }

    /** The list must not be disabled. */
    NavigationHistoryEntry current() {
        return entries.get(current);
    }

    Optional<NavigationHistoryEntry> atOffset(int offset) {
        int index = current + offset;
        return index >= 0 && index < all().size() ? Optional.of(entries.get(index)) : Optional.empty();
    }

    Optional<NavigationHistoryEntry> withKey(String key) {
        return all().stream()
                .filter(entry -> entry.identity().key().equals(key))
                .findFirst();
    }

    Optional<NavigationActivation> activation() {
        return activation.filter(unused -> !isDisabled());
    }

    /** Takes the browser's word, for a document that is new or comes out of the back/forward cache. */
    List<NavigationHistoryEntry> activate(VisibleEntries visible, HistoryHandling history) {
        List<NavigationHistoryEntry> old = new ArrayList<>(entries);
        entries.clear();
        visible.entries().forEach(entry -> entries.add(among(old, entry)));
        current = visible.current();
        activation = atOffset(0)
                .map(entry -> new NavigationActivation(
                        window, visible.previous().map(from -> among(entries, from)), entry, history));
        old.removeAll(entries);
        return old;
    }

    /** What the next document's activation will be, as this one sees it. */
    Optional<NavigationActivation> activationOf(VisibleEntries.Entry next, HistoryHandling history) {
        return atOffset(0)
                .map(from -> new NavigationActivation(window, Optional.of(from), among(entries, next), history));
    }

    private NavigationHistoryEntry among(List<NavigationHistoryEntry> known, VisibleEntries.Entry wanted) {
        return known.stream()
                .filter(entry -> entry.identity().id().equals(wanted.identity().id()))
                .findFirst()
                .orElseGet(() -> new NavigationHistoryEntry(window, this, wanted));
    }

    /** The entries of the document that a {@code javascript:} URL makes in this one's place. */
    VisibleEntries forSuccessor(Url url, RandomGenerator random) {
        if (entries.isEmpty()) {
            return new VisibleEntries(List.of(ownEntry(EntryIdentity.fresh(random), url)), 0, Optional.empty());
        }
        List<VisibleEntries.Entry> copy = new ArrayList<>(
                entries.stream().map(NavigationHistoryEntry::describe).toList());
        VisibleEntries.Entry replaced =
                copy.set(current, ownEntry(current().identity().replacement(random), url));
        return new VisibleEntries(copy, current, Optional.of(replaced));
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#update-the-navigation-api-entries-for-a-same-document-navigation
    List<NavigationHistoryEntry> move(HistoryHandling history, EntryIdentity identity, Url url) {
        NavigationHistoryEntry entry = new NavigationHistoryEntry(window, this, ownEntry(identity, url));
        return switch (history) {
            case PUSH -> {
                current++;
                List<NavigationHistoryEntry> ahead = entries.subList(current, entries.size());
                List<NavigationHistoryEntry> dropped = List.copyOf(ahead);
                ahead.clear();
                entries.add(entry);
                yield dropped;
            }
            case REPLACE -> List.of(entries.set(current, entry));
            case RELOAD -> {
                current().setState(identity.state());
                yield List.of();
            }
            case TRAVERSE -> {
                current = withKey(identity.key()).map(entries::indexOf).orElse(current);
                yield List.of();
            }
        };
    }

    /** The current entry stays, even if the tab has gone back to before its frame was made. */
    List<NavigationHistoryEntry> drop(List<String> keys) {
        if (isDisabled()) {
            return List.of();
        }
        NavigationHistoryEntry own = current();
        List<NavigationHistoryEntry> dropped = entries.stream()
                .filter(entry -> entry != own && keys.contains(entry.identity().key()))
                .toList();
        entries.removeAll(dropped);
        current = entries.indexOf(own);
        return dropped;
    }

    private static VisibleEntries.Entry ownEntry(EntryIdentity identity, Url url) {
        return new VisibleEntries.Entry(identity, Optional.of(url), true);
    }
}
