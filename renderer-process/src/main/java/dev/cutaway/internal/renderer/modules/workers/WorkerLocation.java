package dev.cutaway.internal.renderer.modules.workers;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.LocationParts;
import dev.cutaway.internal.web.url.Url;

/** The <a href="https://html.spec.whatwg.org/multipage/workers.html#worker-locations">URL</a> of a worker's script. */
@WebInterface("WorkerLocation")
final class WorkerLocation extends PlatformObject implements LocationParts {
    private final Url url;

    WorkerLocation(Url url) {
        this.url = url;
    }

    @Override
    public Url url() {
        return url;
    }
}
