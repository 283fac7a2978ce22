package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.TraversalFailure;
import dev.cutaway.internal.protocol.navigation.VisibleEntries;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.frame.NavigationAttempt;
import dev.cutaway.internal.renderer.core.frame.NavigationCommands;
import dev.cutaway.internal.renderer.core.frame.NavigationObserver;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Follows a window's navigations: <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#ongoing-navigation-tracking">joins each to the call that asked for it</a>, and keeps the entries in step. */
public final class NavigationDriver implements NavigationObserver {
    private final Window window;
    private final NavigationCommands commands;
    private final EntryList list;
    private final Navigation navigation;
    private final Map<String, MethodTracker> upcomingTraversals = new LinkedHashMap<>();
    private Optional<MethodTracker> upcoming = Optional.empty();
    private Optional<OngoingNavigation> latest = Optional.empty();
    private Optional<NavigationTransition> transition = Optional.empty();

    private NavigationDriver(Window window) {
        this.window = window;
        commands = new NavigationCommands(window);
        list = new EntryList(window);
        navigation = new Navigation(window, list, this);
    }

    public static NavigationDriver of(Window window) {
        return window.supplements().get(NavigationDriver.class, () -> new NavigationDriver(window));
    }

    Navigation navigation() {
        return navigation;
    }

    Optional<NavigationTransition> transition() {
        return transition;
    }

    NavigationTransition beginTransition(HistoryHandling history, NavigationDestination destination) {
        transition = Optional.of(new NavigationTransition(window, history, list.current(), destination));
        return transition.get();
    }

    /** A listener may have begun the next one already. */
    void endTransition(NavigationTransition ended) {
        transition = transition.filter(current -> current != ended);
    }

    /** Where events are disabled the navigation happens all the same, and its promises never settle. As in Chromium, the state reaches no other document. */
    MethodTracker navigate(Url url, Optional<HistoryHandling> history, MethodTracker tracker) {
        upcoming = Optional.of(tracker).filter(unused -> !list.isDisabled());
        commands.navigate(url, history);
        if (takeUpcoming().isPresent()) {
            throw DomException.abort("Navigation was aborted");
        }
        return tracker;
    }

    private Optional<MethodTracker> takeUpcoming() {
        Optional<MethodTracker> taken = upcoming;
        upcoming = Optional.empty();
        return taken;
    }

    /** A second call for the same entry gets the promises of the first. */
    MethodTracker traverseTo(String key, MethodTracker tracker) {
        return upcomingTraversals.computeIfAbsent(key, unused -> {
            commands.traverseTo(key);
            return tracker;
        });
    }

    void saveState(NavigationHistoryEntry current, Optional<byte[]> state) {
        current.setState(state);
        commands.updateEntry(current.identity());
    }

    private Optional<OngoingNavigation> ongoing() {
        return latest.filter(navigation -> !navigation.isOver());
    }

    @Override
    public boolean willNavigate(NavigationAttempt attempt) {
        // Without a realm there is nobody to listen.
        if (list.isDisabled() || !window.hasRealm()) {
            return true;
        }
        Optional<MethodTracker> asker = takeUpcoming();
        boolean wasLeaving =
                ongoing().filter(OngoingNavigation::isLeavingDocument).isPresent();
        abortOngoing();
        Optional<String> key =
                attempt.traversal().map(traversal -> traversal.identity().key());
        Optional<MethodTracker> tracker = key.map(upcomingTraversals::remove).or(() -> asker);
        Optional<NavigationHistoryEntry> entry = key.flatMap(list::withKey);
        // A push may have cut the entry out while the traversal was on its way.
        if (window.isDetached() || (key.isPresent() && entry.isEmpty() && attempt.keepsDocument())) {
            commands.giveUp(attempt);
            tracker.ifPresent(method -> method.didFail(errorFor(TraversalFailure.ABORTED)));
            return false;
        }
        NavigationDestination destination =
                new NavigationDestination(window, attempt, entry, stateAt(attempt, entry, tracker));
        OngoingNavigation next = new OngoingNavigation(window, this, attempt, destination, tracker);
        latest = Optional.of(next);
        boolean goesOn = next.announce();
        if (!goesOn
                && wasLeaving
                && attempt.kind() == NavigationAttempt.Kind.CROSS_DOCUMENT
                && ongoing().filter(OngoingNavigation::isLeavingDocument).isEmpty()) {
            commands.cancelPending();
        }
        return goesOn;
    }

    private Optional<byte[]> stateAt(
            NavigationAttempt attempt, Optional<NavigationHistoryEntry> entry, Optional<MethodTracker> tracker) {
        Optional<NavigationHistoryEntry> revisited =
                attempt.history() == HistoryHandling.RELOAD ? list.atOffset(0) : entry;
        return tracker.flatMap(MethodTracker::state)
                .or(() -> revisited.flatMap(known -> known.identity().state()));
    }

    /** A listener of the abort may start yet another navigation. */
    private void abortOngoing() {
        while (ongoing().isPresent()) {
            ongoing().get().abort();
        }
    }

    @Override
    public EntryIdentity identityAfter(NavigationAttempt attempt) {
        if (attempt.traversal().isPresent()) {
            return attempt.traversal().get().identity();
        }
        RandomGenerator random = window.agent().process().random();
        if (list.isDisabled()) {
            return EntryIdentity.fresh(random);
        }
        EntryIdentity current = list.current().identity();
        EntryIdentity next = switch (attempt.history()) {
            case PUSH -> EntryIdentity.fresh(random);
            case REPLACE -> current.replacement(random);
            case RELOAD, TRAVERSE -> current;
        };
        boolean inherits = attempt.kind() == NavigationAttempt.Kind.WITHIN_DOCUMENT
                && ongoing().map(OngoingNavigation::inheritsState).orElse(true);
        return next.withState(inherits ? current.state() : ongoing().flatMap(OngoingNavigation::state));
    }

    @Override
    public void didMoveWithinDocument(NavigationAttempt attempt, EntryIdentity identity) {
        if (list.isDisabled()) {
            return;
        }
        NavigationHistoryEntry from = list.current();
        List<NavigationHistoryEntry> dropped = list.move(attempt.history(), identity, attempt.url());
        if (attempt.history() == HistoryHandling.RELOAD) {
            commands.updateEntry(identity);
        }
        if (!window.hasRealm()) {
            return;
        }
        Optional<OngoingNavigation> moved = ongoing();
        // As one script, so that the handlers run before any reaction to the promises.
        window.realm().runAsScript(() -> {
            moved.ifPresent(own -> own.didCommit(list.current()));
            navigation.dispatch(new NavigationCurrentEntryChangeEvent(Optional.of(attempt.history()), from));
            List<JsValue> promises = moved.map(OngoingNavigation::runHandlers).orElse(List.of());
            dispose(dropped);
            moved.ifPresent(own -> own.finishAfter(promises));
        });
    }

    @Override
    public void didCommitDocument(VisibleEntries entries, HistoryHandling history) {
        list.activate(entries, history);
    }

    @Override
    public void didReplaceDocumentOf(Window predecessor) {
        if (!window.origin().isOpaque()) {
            list.activate(
                    of(predecessor)
                            .list
                            .forSuccessor(window.url(), window.agent().process().random()),
                    HistoryHandling.REPLACE);
            commands.updateEntry(list.current().identity());
        }
    }

    @Override
    public void willSwapPage(Optional<VisibleEntries.Entry> next, HistoryHandling history) {
        window.dispatch(new PageSwapEvent(next.flatMap(entry -> list.activationOf(entry, history))));
    }

    /** The navigation that left the page has succeeded, so there is nothing to abort. */
    @Override
    public void didRestoreEntries(VisibleEntries entries) {
        latest = latest.filter(last -> !last.isLeavingDocument());
        if (!list.isDisabled()) {
            List<NavigationHistoryEntry> dropped = list.activate(entries, HistoryHandling.TRAVERSE);
            window.post(() -> dispose(dropped));
        }
    }

    @Override
    public void didDropEntries(List<String> keys) {
        dispose(list.drop(keys));
    }

    private static void dispose(List<NavigationHistoryEntry> dropped) {
        dropped.forEach(entry -> entry.fire("dispose"));
    }

    @Override
    public void didFailTraversal(String key, TraversalFailure failure) {
        MethodTracker tracker = upcomingTraversals.remove(key);
        if (tracker != null) {
            tracker.didFail(errorFor(failure));
        }
    }

    private JsValue errorFor(TraversalFailure failure) {
        DomException error = switch (failure) {
            case NO_SUCH_ENTRY -> DomException.invalidState("No entry has that key.");
            case SANDBOXED -> DomException.security("The traversal would navigate a frame outside this one's sandbox.");
            case ABORTED -> DomException.abort("Navigation was aborted");
        };
        return error.toJs(window.realm());
    }

    @Override
    public void didStop() {
        ongoing().ifPresent(OngoingNavigation::abort);
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#inform-the-navigation-api-about-child-navigable-destruction
    @Override
    public void willRemoveFrame() {
        if (!list.isDisabled() && !window.isFrozen()) {
            didStop();
            List.copyOf(upcomingTraversals.keySet()).forEach(key -> didFailTraversal(key, TraversalFailure.ABORTED));
        }
    }
}
