package dev.cutaway.internal.renderer.modules.media.source;

import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;

/** <a href="https://w3c.github.io/media-source/#sourcebufferlist">A media source's buffers</a>, or those of them that have tracks. */
@WebInterface(value = "SourceBufferList", handlers = "addsourcebuffer removesourcebuffer")
final class SourceBufferList extends EventTarget implements IndexedProperties {
    private final GlobalScope scope;
    private List<SourceBuffer> buffers = List.of();

    SourceBufferList(GlobalScope scope) {
        this.scope = scope;
    }

    @Getter
    int length() {
        return buffers.size();
    }

    @Override
    public List<SourceBuffer> items() {
        return buffers;
    }

    /** Fires the event for the change, if there is one. */
    void set(List<SourceBuffer> next) {
        if (next.size() != buffers.size()) {
            String type = next.size() > buffers.size() ? "addsourcebuffer" : "removesourcebuffer";
            scope.post(() -> fire(type));
        }
        buffers = next;
    }
}
