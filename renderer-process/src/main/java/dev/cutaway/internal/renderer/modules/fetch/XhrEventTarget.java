package dev.cutaway.internal.renderer.modules.fetch;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;

/** https://xhr.spec.whatwg.org/#xmlhttprequesteventtarget, which is also all there is to {@code upload}. */
@WebInterface(value = "XMLHttpRequestEventTarget", handlers = "loadstart progress abort error load timeout loadend")
public class XhrEventTarget extends EventTarget {
    XhrEventTarget() {}

    final void fireProgress(String type, int bytes) {
        dispatch(new ProgressEvent(type, bytes));
    }

    /** The last two events of a transfer. */
    final void fireEnd(String type, int bytes) {
        fireProgress(type, bytes);
        fireProgress("loadend", bytes);
    }
}
