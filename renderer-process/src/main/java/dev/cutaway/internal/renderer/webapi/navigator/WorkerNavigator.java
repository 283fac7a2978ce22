package dev.cutaway.internal.renderer.webapi.navigator;

import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** A worker's <a href="https://html.spec.whatwg.org/multipage/workers.html#the-workernavigator-object">navigator</a>. */
@WebInterface(value = "WorkerNavigator", exposed = Exposure.WORKERS)
public final class WorkerNavigator extends NavigatorBase {
    public WorkerNavigator(GlobalScope worker) {
        super(worker);
    }
}
