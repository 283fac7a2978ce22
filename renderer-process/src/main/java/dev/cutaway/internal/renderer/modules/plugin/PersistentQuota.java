package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.plugin.FileAnswer;
import dev.cutaway.internal.protocol.plugin.PluginBroker;
import dev.cutaway.internal.protocol.plugin.PluginBrokerIpc;
import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.navigator.Navigator;
import dev.cutaway.ipc.Remote;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chromium's {@code navigator.webkitPersistentStorage}, by which a page gets room for its plugins' persistent files. */
@WebInterface("DeprecatedStorageQuota")
final class PersistentQuota extends PlatformObject {
    @PartialInterface(Navigator.class)
    static final class OfNavigator {
        private OfNavigator() {}

        @Getter
        static PersistentQuota webkitPersistentStorage(Navigator self) {
            return self.scope().supplements().get(PersistentQuota.class, () -> new PersistentQuota(self.scope()));
        }
    }

    private final GlobalScope scope;
    private @Nullable Remote<PluginBroker> browser;

    private PersistentQuota(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    void requestQuota(double bytes, Optional<Callback> granted, Optional<Callback> failed) {
        answer(
                browser().requestQuota((long) bytes),
                space -> granted.ifPresent(callback -> callback.call(null, Math.min(bytes, (double) space.quota()))),
                failed);
    }

    @Operation
    void queryUsageAndQuota(Callback told, Optional<Callback> failed) {
        answer(
                browser().queryQuota(),
                space -> told.call(null, (double) space.usage(), (double) space.quota()),
                failed);
    }

    private PluginBroker browser() {
        if (browser == null) {
            browser = scope.browser().connect(PluginBrokerIpc.TYPE);
        }
        return browser.get();
    }

    private void answer(
            CompletableFuture<FileAnswer> reply, Consumer<FileAnswer.Space> done, Optional<Callback> failed) {
        scope.sequence()
                .whenDone(
                        reply,
                        answer -> scope.deliver(() -> {
                            if (answer instanceof FileAnswer.Refused refused) {
                                failed.ifPresent(callback -> callback.call(
                                        null,
                                        DomException.notSupported(refused.why()).toJs(scope.realm())));
                            } else {
                                done.accept((FileAnswer.Space) answer);
                            }
                        }));
    }
}
