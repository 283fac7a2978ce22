package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** An element's <a href="https://html.spec.whatwg.org/#media-element-event-task-source">queued tasks</a>, which a new load cancels. */
final class MediaTasks {
    private final Element element;
    private int load;

    MediaTasks(Element element) {
        this.element = element;
    }

    GlobalScope scope() {
        return element.document().scope();
    }

    void post(Runnable task) {
        int own = load;
        scope().post(() -> {
            if (own == load) {
                task.run();
            }
        });
    }

    void fire(String... types) {
        for (String type : types) {
            post(() -> element.fire(type));
        }
    }

    void cancelAll() {
        load++;
    }
}
