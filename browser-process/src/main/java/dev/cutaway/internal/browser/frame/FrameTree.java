package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.SessionHistory;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.frame.PageState;
import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import java.util.List;
import java.util.Optional;

/** One tab: its frames and its session history. */
public final class FrameTree {
    private final int tab;
    private final boolean openedByScript;
    private final EngineRules rules;
    private final UserContext userContext;
    private final FrameTreeNode root;
    private Optional<Reason> openerWithheld = Optional.empty();
    private final SessionHistory history;
    private WindowPlacement placement;
    private boolean visible;
    private boolean crashedInView;

    FrameTree(
            int tab,
            FrameId rootId,
            FrameEntry initialEntry,
            boolean openedByScript,
            EngineRules rules,
            UserContext userContext,
            Size screen) {
        this.userContext = userContext;
        this.placement = WindowPlacement.mainWindow(screen);
        this.tab = tab;
        this.rules = rules;
        this.openedByScript = openedByScript;
        this.history = new SessionHistory(initialEntry);
        this.root = new FrameTreeNode(rootId, this, null, "");
    }

    /** Tabs count from 1, in order of creation. */
    public int tab() {
        return tab;
    }

    public EngineRules rules() {
        return rules;
    }

    public UserContext userContext() {
        return userContext;
    }

    public FrameTreeNode root() {
        return root;
    }

    public SessionHistory history() {
        return history;
    }

    public boolean isVisible() {
        return visible;
    }

    public void didCrash() {
        crashedInView = visible;
    }

    /** Whether its page is dead, and died while the user was looking. */
    public boolean hasCrashedInView() {
        return crashedInView && root.current().isCrashed();
    }

    public boolean isClosed() {
        return root.isRemoved();
    }

    /** The documents that the tab shows, parents first. */
    public List<RenderFrameHost> documents() {
        return root.current().subtree();
    }

    public PageState pageState() {
        return new PageState(history.position(), visible, rules.firesFreeze(), placement);
    }

    public void withholdOpener(Reason reason) {
        openerWithheld = Optional.of(reason);
    }

    /** Why the tab has had no opener from its start. It is told once. */
    public Optional<Reason> takeOpenerWithheld() {
        Optional<Reason> reason = openerWithheld;
        openerWithheld = Optional.empty();
        return reason;
    }

    public boolean openedByScript() {
        return openedByScript;
    }

    public WindowPlacement placement() {
        return placement;
    }

    void setPlacement(WindowPlacement placement) {
        this.placement = placement;
    }

    /** A popup window and the private window stay visible beside the main one. The tabs of one window take turns. */
    boolean sharesWindowWith(FrameTree other) {
        return !placement.ownWindow()
                && !other.placement.ownWindow()
                && userContext.isPrivate() == other.userContext.isPrivate();
    }

    void setVisible(boolean visible) {
        this.visible = visible;
    }
}
