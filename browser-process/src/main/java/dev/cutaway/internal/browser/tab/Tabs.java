package dev.cutaway.internal.browser.tab;

import dev.cutaway.internal.browser.frame.FrameFactory;
import dev.cutaway.internal.browser.frame.FrameGroupHost;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.BeforeUnload;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.siteisolation.NextDocument;
import dev.cutaway.internal.browser.siteisolation.SiteAssigner;
import dev.cutaway.internal.browser.siteisolation.SiteInstance;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Opens and closes tabs. */
public final class Tabs {
    private final Environment environment;
    private final FrameRegistry registry;
    private final FrameFactory factory;
    private final FrameSwapper swapper;
    private final SiteAssigner assigner;
    private final BeforeUnload beforeUnload;

    public Tabs(
            Environment environment,
            FrameRegistry registry,
            FrameFactory factory,
            FrameSwapper swapper,
            SiteAssigner assigner,
            BeforeUnload beforeUnload) {
        this.environment = environment;
        this.registry = registry;
        this.factory = factory;
        this.swapper = swapper;
        this.assigner = assigner;
        this.beforeUnload = beforeUnload;
    }

    /** An empty tab at the front, with a process that suits the page that it is about to load. */
    public FrameTree openFor(Url url, UserContext context) {
        FrameTree tab = openInNewGroup(context, url, "", SandboxFlags.NONE, Optional.empty());
        registry.activate(tab);
        return tab;
    }

    /** Asks {@code beforeunload} first. The tab is gone at once; its documents unload afterwards. */
    public void close(FrameTree tab) {
        close(tab, Optional.empty());
    }

    /** For {@code window.close()}, whose caller has already asked the documents in its own frame group. */
    public void close(FrameTree tab, Optional<FrameGroupHost> alreadyAsked) {
        beforeUnload.run(tab.root(), alreadyAsked, proceed -> {
            if (proceed && !tab.isClosed()) {
                boolean wasInFront = tab.isVisible();
                Optional<FrameTree> opener = tab.root().opener().map(FrameTreeNode::tree);
                swapper.closeTab(tab);
                if (wasInFront) {
                    opener.or(() -> registry.tabs().stream().reduce((older, newer) -> newer))
                            .ifPresent(registry::activate);
                }
            }
        });
    }

    FrameTree openInNewGroup(
            UserContext context, Url url, String name, SandboxFlags sandbox, Optional<RenderFrameHost> creator) {
        // What a page asks for may yet be refused, so it gets no privileged process for the asking.
        boolean expectable = creator.isEmpty()
                ? !url.isLocal() || factory.rules().ownPage(url).isPresent()
                : !url.isLocal() && !url.origin().isOnDevice();
        Origin origin = expectable
                ? url.origin()
                : creator.map(RenderFrameHost::origin).orElseGet(() -> Origin.opaque(environment.nonce()));
        SiteInstance instance = assigner.forNewTab(
                context,
                NextDocument.expectedAt(url, origin, sandbox.forcesOpaqueOrigin()),
                creator.map(RenderFrameHost::siteInstance),
                Data.of("url", url));
        return factory.createTab(instance, name, sandbox, creator.isPresent());
    }

    FrameFactory.Created openPopup(RenderFrameHost opener, String name, SandboxFlags sandbox) {
        return factory.createPopup(opener, name, sandbox);
    }
}
