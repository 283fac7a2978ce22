package dev.cutaway.internal.browser.permissions;

import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.permissions.Permission;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the user has decided, and which sites the user has used as a tab's own page. */
public final class PermissionStore implements FrameObserver {
    /** After so many dismissals Chromium stops asking. Its embargo lasts a week; this one, for the run. */
    static final int MAX_DISMISSALS = 3;

    /**
     * @param embedder the site under which the decision holds, if not everywhere
     * @param privateSession 0 for ordinary tabs and containers, which share their decisions
     */
    public record Key(Permission permission, String holder, Optional<String> embedder, int privateSession) {}

    /** As a profile keeps it. A decision is true for Allow. */
    public record Saved(Map<Key, Boolean> decisions, List<String> usedSites) {
        public static final Saved NONE = new Saved(Map.of(), List.of());
    }

    private final FrameRegistry frames;
    private final Map<Key, Boolean> decisions;
    private final Set<String> usedSites;
    private final Set<String> usedInPrivate = new HashSet<>();
    private final Map<Key, Integer> dismissals = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    public PermissionStore(FrameRegistry frames, Saved saved) {
        this.frames = frames;
        this.decisions = new LinkedHashMap<>(saved.decisions());
        this.usedSites = new LinkedHashSet<>(saved.usedSites());
    }

    public Saved snapshot() {
        frames.hosts().forEach(this::noteUse);
        Map<Key, Boolean> lasting = new LinkedHashMap<>(decisions);
        lasting.keySet().removeIf(key -> key.privateSession() != 0);
        return new Saved(lasting, List.copyOf(usedSites));
    }

    /** For a private session that has ended. */
    public void forget(UserContext ended) {
        decisions.keySet().removeIf(key -> key.privateSession() == ended.privateSession());
        dismissals.keySet().removeIf(key -> key.privateSession() == ended.privateSession());
        usedInPrivate.clear();
    }

    Optional<Boolean> decisionOn(Key key) {
        return Optional.ofNullable(decisions.get(key));
    }

    boolean isEmbargoed(Key key) {
        return dismissals.getOrDefault(key, 0) >= MAX_DISMISSALS;
    }

    boolean wasUsedAtTopLevel(Site site, UserContext context) {
        frames.hosts().forEach(this::noteUse);
        return usedIn(context).contains(site.toString());
    }

    private Set<String> usedIn(UserContext context) {
        return context.isPrivate() ? usedInPrivate : usedSites;
    }

    void record(Key key, SimulatedUser.Answer answer) {
        if (answer == SimulatedUser.Answer.DISMISS) {
            dismissals.merge(key, 1, Integer::sum);
        } else {
            decisions.put(key, answer == SimulatedUser.Answer.ALLOW);
        }
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Returns what removes the listener again. */
    Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void hostDestroyed(RenderFrameHost host) {
        noteUse(host);
    }

    private void noteUse(RenderFrameHost host) {
        if (host.frame().isMainFrame()
                && host.hasDocument()
                && host.activity().hasStickyActivation()
                && !host.origin().isOpaque()) {
            usedIn(host.userContext()).add(host.origin().site().toString());
        }
    }
}
