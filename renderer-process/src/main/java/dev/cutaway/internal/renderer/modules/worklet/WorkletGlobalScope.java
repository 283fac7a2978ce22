package dev.cutaway.internal.renderer.modules.worklet;

import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.blob.ObjectUrls;
import dev.cutaway.internal.renderer.core.loader.FetchClient;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.core.scope.BrowserInterfaces;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.PolicyContainer;
import dev.cutaway.internal.renderer.core.scope.StrongRandom;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** A <a href="https://html.spec.whatwg.org/multipage/worklets.html#worklets-global">worklet's scope</a>: the language, a console, and no way to fetch or wait. */
@WebInterface("WorkletGlobalScope")
abstract class WorkletGlobalScope extends GlobalScope implements FetchClient {
    /** What it inherits from its document. The pipe serves only the reports of its policies. */
    record Settings(
            Url url,
            StorageKey storageKey,
            ContentSecurityPolicy contentSecurity,
            EmbedderPolicy embedder,
            Chance chance,
            PendingRemote<InterfaceBroker> broker) {
        static Settings from(GlobalScope owner) {
            return new Settings(
                    owner.url(),
                    owner.browser().storageKey(),
                    owner.policies().contentSecurity(),
                    owner.policies().embedder(),
                    owner.strongRandom().next(),
                    owner.browser().delegate());
        }
    }

    final WorkletModules modules = new WorkletModules(this);
    private final Settings settings;
    private final PolicyContainer policies;
    private final BrowserInterfaces browser;

    /** It has no route to the network, and is here for its policy checks.  */
    private final ResourceFetcher fetcher;

    private final SplittableRandom random;
    private final StrongRandom strongRandom;

    WorkletGlobalScope(Agent agent, Settings settings) {
        super(agent);
        this.settings = settings;
        random = new SplittableRandom(settings.chance.weakSeed());
        strongRandom = new StrongRandom(settings.chance);
        policies = new PolicyContainer(settings.contentSecurity, settings.embedder, ReferrerPolicy.DEFAULT);
        Remote<InterfaceBroker> broker = settings.broker.bind(sequence());
        onDetach(broker::close);
        browser = new BrowserInterfaces(this, broker.get(), settings.storageKey);
        fetcher = new ResourceFetcher(this, ObjectUrls.resolver(this));
    }

    @Override
    public final ResourceFetcher fetcher() {
        return fetcher;
    }

    @Override
    public final void importModule(
            JsModule.Request request,
            String referrerUrl,
            Consumer<JsModule> fetched,
            Consumer<ScriptException> failed) {
        failed.accept(JsError.type("import() is disallowed on WorkletGlobalScope."));
    }

    @Override
    public final Url url() {
        return settings.url;
    }

    @Override
    public final Origin origin() {
        return settings.storageKey.origin();
    }

    @Override
    public final PolicyContainer policies() {
        return policies;
    }

    @Override
    public final BrowserInterfaces browser() {
        return browser;
    }

    @Override
    public final SplittableRandom random() {
        return random;
    }

    @Override
    public final StrongRandom strongRandom() {
        return strongRandom;
    }

    @Override
    public final boolean isSecureContext() {
        return true;
    }
}
