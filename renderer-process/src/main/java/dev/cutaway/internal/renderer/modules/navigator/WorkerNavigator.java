package dev.cutaway.internal.renderer.modules.navigator;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** A worker's <a href="https://html.spec.whatwg.org/multipage/workers.html#the-workernavigator-object">navigator</a>. */
@WebInterface("WorkerNavigator")
public final class WorkerNavigator extends NavigatorBase {
    public WorkerNavigator(GlobalScope worker) {
        super(worker);
    }
}
