package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.siteisolation.SiteInstance;
import dev.cutaway.internal.protocol.ids.FrameHostId;
import dev.cutaway.internal.protocol.navigation.DidCommit;
import dev.cutaway.internal.protocol.navigation.DocumentPolicies;
import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The browser's side of one document. Every cross-document navigation makes a new one, as under
 * Chromium's RenderDocument. It owns what the browser knows of that document: others tell it what has happened.
 * Its state belongs to {@link FrameRegistry}, and its history entry to the recorder of history.
 */
public final class RenderFrameHost implements RenderProcessHost.Tenant {
    public enum State {
        SPECULATIVE("speculative"),
        PENDING_COMMIT("pendingCommit"),
        ACTIVE("active"),
        CACHED("cached"),
        UNLOADING("unloading"),
        /** Still its frame's current host, but with nothing behind it. */
        CRASHED("crashed"),
        DESTROYED("destroyed");

        private final String label;

        State(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final FrameHostId id;
    private final FrameTreeNode frame;
    private final SiteInstance siteInstance;
    private final FrameGroupHost group;
    private final FrameConnection connection;
    private final DocumentActivity activity = new DocumentActivity();
    private final List<FrameTreeNode> children = new ArrayList<>();
    private State state;
    private @Nullable CommittedDocument document;
    private @Nullable FrameEntry entry;
    private int childrenEverParsed;
    private int framesBelow;

    RenderFrameHost(
            FrameHostId id,
            FrameTreeNode frame,
            SiteInstance siteInstance,
            FrameGroupHost group,
            FrameConnection connection,
            State state) {
        this.id = id;
        this.frame = frame;
        this.siteInstance = siteInstance;
        this.group = group;
        this.connection = connection;
        this.state = state;
    }

    public FrameHostId id() {
        return id;
    }

    public FrameTreeNode frame() {
        return frame;
    }

    public SiteInstance siteInstance() {
        return siteInstance;
    }

    public FrameGroupHost group() {
        return group;
    }

    public RenderProcessHost process() {
        return group.process();
    }

    public FrameConnection connection() {
        return connection;
    }

    public DocumentActivity activity() {
        return activity;
    }

    public State state() {
        return state;
    }

    public boolean isActive() {
        return state == State.ACTIVE;
    }

    public boolean isCrashed() {
        return state == State.CRASHED;
    }

    public boolean hasDocument() {
        return document != null;
    }

    /** Known from the moment that the commit is sent. */
    public CommittedDocument document() {
        return Objects.requireNonNull(document, "a speculative host has no document");
    }

    /** The browser has decided what this host shows. That happens once; all later changes are the methods below. */
    public void assignDocument(CommittedDocument decided) {
        if (document != null) {
            throw new IllegalStateException(id + " already has the document " + document.url());
        }
        document = decided;
    }

    /** The renderer's account of its commit has passed the check. Within its lock a renderer is believed. */
    public void didCommitAs(DidCommit account) {
        document = document().claimedAs(account.url(), account.origin());
    }

    /** A fragment, {@code pushState}, or a traversal between such entries. */
    public void didNavigateWithinDocument(Url url) {
        document = document().withUrl(url);
    }

    /** {@code document.open} or a {@code javascript:} URL. The writer had this origin, so a URL of any other is not believed. */
    public void didReplaceContent(Url url) {
        document = document().asOrdinary().withUrl(origin().isSameOrigin(url) ? url : url());
    }

    /** These are the two policies that a {@code meta} element can change. */
    public void didChangePolicies(ContentSecurityPolicy contentSecurity, ReferrerPolicy referrer) {
        DocumentPolicies old = document().policies();
        document = document().withPolicies(old.withMeta(contentSecurity, referrer));
        entry().document().isShownAs(origin(), referrer);
    }

    public Url url() {
        return document().url();
    }

    /** https://w3c.github.io/webappsec-secure-contexts/#ancestors */
    public boolean isSecureContext() {
        return !document().url().hasScheme("data")
                && Stream.concat(Stream.of(document().origin()), frame().ancestorOrigins().stream())
                        .allMatch(origin -> origin.tupleOrPrecursor()
                                .map(Origin::isPotentiallyTrustworthy)
                                .orElse(false));
    }

    public Origin origin() {
        return document().origin();
    }

    /** The partition of all that the document stores and shares. */
    public StorageKey storageKey() {
        boolean shared = origin().scheme().equals("file")
                && !origin().isOpaque()
                && frame.tree().rules().filesShareStorage();
        return StorageKey.of(shared ? Origin.of("file:///") : origin(), partition(), userContext());
    }

    public UserContext userContext() {
        return frame.tree().userContext();
    }

    /** The origins above it, as its storage and its requests are partitioned. */
    public List<Origin> partition() {
        return document().policies().embedding().partitionUnder(frame.ancestorOrigins());
    }

    /** The history entry that the document is at. */
    public FrameEntry entry() {
        return Objects.requireNonNull(entry, "a host has no entry before it commits");
    }

    public void setEntry(FrameEntry entry) {
        this.entry = entry;
    }

    /** The document's entry gets what the Navigation API knows it by, and is from now on this origin's to see. */
    public void didUpdateEntry(EntryIdentity identity) {
        entry().setIdentity(identity);
        entry().document().isShownAs(origin(), document().policies().referrer());
    }

    /** In the document order of their iframe elements. */
    public List<FrameTreeNode> children() {
        return Collections.unmodifiableList(children);
    }

    /** The main frame's document of this page, which may be a cached one. */
    public RenderFrameHost top() {
        return frame.parent().map(RenderFrameHost::top).orElse(this);
    }

    /** This document and those below it, parents first. */
    public List<RenderFrameHost> subtree() {
        List<RenderFrameHost> hosts = new ArrayList<>();
        collect(hosts);
        return hosts;
    }

    public int framesBelow() {
        return framesBelow;
    }

    public List<RenderFrameHost> liveSubtree() {
        return subtree().stream().filter(host -> !host.isCrashed()).toList();
    }

    /** This document as the initiator of one that it makes without a request. */
    public Initiator asCreator() {
        return new Initiator(
                origin(),
                url(),
                Optional.empty(),
                ReferrerPolicy.DEFAULT,
                document().policies(),
                siteInstance);
    }

    @Override
    public boolean representsSite() {
        return state != State.CRASHED && !(document != null && document.isErrorPage());
    }

    @Override
    public boolean isLeaving() {
        return state == State.UNLOADING;
    }

    @Override
    public boolean isVisible() {
        return frame.tree().isVisible() && state != State.CACHED;
    }

    @Override
    public Optional<Integer> tab() {
        return Optional.of(frame.tree().tab());
    }

    void setState(State state) {
        this.state = state;
    }

    void addChild(FrameTreeNode child, int index) {
        children.add(Math.max(0, Math.min(index, children.size())), child);
        countFramesBelow(1);
    }

    void removeChild(FrameTreeNode child) {
        if (children.remove(child)) {
            countFramesBelow(-1 - child.current().framesBelow);
        }
    }

    int nextParsedChild() {
        return childrenEverParsed++;
    }

    private void countFramesBelow(int change) {
        framesBelow += change;
        frame.parent().ifPresent(parent -> parent.countFramesBelow(change));
    }

    private void collect(List<RenderFrameHost> hosts) {
        hosts.add(this);
        children.forEach(child -> child.current().collect(hosts));
    }

    @Override
    public String toString() {
        return id.toString();
    }
}
