package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.tab.UserActivation;
import dev.cutaway.internal.protocol.frame.ActivationUpdate;
import dev.cutaway.internal.protocol.frame.LocalFrameHost;
import dev.cutaway.internal.protocol.navigation.DocumentPolicies;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import java.util.concurrent.CompletableFuture;

/** A document reports on itself. */
record DocumentNews(RenderFrameHost host, DocumentHosts browser) implements LocalFrameHost {
    @Override
    public void didDispatchDomContentLoaded() {
        if (host.isActive()) {
            browser.navigation().loads().didDispatchDomContentLoaded(host);
        }
    }

    @Override
    public void didFinishLoad(boolean completed) {
        if (host.isActive()) {
            browser.navigation().loads().didFinishLoad(host, completed);
        }
    }

    @Override
    public void didChangeExitHandler(ExitHandler handler, boolean present) {
        host.activity().setHandler(handler, present);
    }

    @Override
    public void didChangeName(String name) {
        if (host.isActive()) {
            host.frame().setName(name);
            host.group().mirror().updateFrame(host);
        }
    }

    @Override
    public void didDisownOpener() {
        if (host.isActive()) {
            host.frame().setOpener(null);
            host.group().mirror().updateFrame(host);
        }
    }

    @Override
    public void didChangePolicies(ContentSecurityPolicy contentSecurity, ReferrerPolicy referrer) {
        if (host.isActive()) {
            DocumentPolicies old = host.document().policies();
            host.setDocument(host.document()
                    .withPolicies(new DocumentPolicies(
                            old.sandbox(), old.opener(), old.embedder(), contentSecurity, referrer)));
        }
    }

    @Override
    public void didUpdateUserActivation(ActivationUpdate update) {
        if (host.isActive()) {
            UserActivation.update(host, update, browser.environment().now());
        }
    }

    @Override
    public void evictFromBackForwardCache(String cause) {
        browser.cache().evict(host.top(), new BackForwardCache.Disturbed(cause));
    }

    @Override
    public CompletableFuture<Boolean> runDialog(DialogType type, String message) {
        return CompletableFuture.completedFuture(browser.windows().dialogs().run(host, type, message));
    }
}
