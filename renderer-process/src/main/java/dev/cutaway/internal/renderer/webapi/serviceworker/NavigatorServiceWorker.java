package dev.cutaway.internal.renderer.webapi.serviceworker;

import dev.cutaway.internal.renderer.script.DomException;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.webapi.navigator.Navigator;

/** https://w3c.github.io/ServiceWorker/#navigator-serviceworker */
@PartialInterface(value = Navigator.class, exposed = Exposure.WINDOW, secure = true)
final class NavigatorServiceWorker {
    private NavigatorServiceWorker() {}

    @Getter
    static ContainerObject serviceWorker(Navigator self) {
        if (self.scope().origin().isOpaque()) {
            throw DomException.security("Service worker is disabled because the context is sandboxed.");
        }
        return ContainerObject.of(self.scope());
    }
}
