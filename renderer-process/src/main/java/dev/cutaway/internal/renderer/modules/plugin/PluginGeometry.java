package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.frame.Background;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.ShownPart;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.Optional;

/** Where a plugin's element lies, and how much of it the boxes and the frames around it leave in view. */
final class PluginGeometry {
    private PluginGeometry() {}

    static Plugin.View viewOf(Element element) {
        boolean pageVisible = Background.of(element.document().scope())
                .filter(Background::isHidden)
                .isEmpty();
        FrameView frame = FrameView.of(element.document()).orElse(null);
        Box box = frame == null ? null : frame.layout(Trigger.BROWSER).boxOf(element);
        if (frame == null || box == null) {
            return new Plugin.View(Rect.EMPTY, Rect.EMPTY, pageVisible);
        }
        Rect content = box.contentBox();
        Point corner = frame.scrolling().toViewport(box).map(content).origin();
        return new Plugin.View(
                new Rect(corner.x(), corner.y(), content.width(), content.height()),
                ShownPart.of(frame, box),
                pageVisible);
    }

    static Optional<Point> inContentBox(Element element, Point client) {
        return FrameView.of(element.document())
                .flatMap(frame -> Optional.ofNullable(
                                frame.layout(Trigger.BROWSER).boxOf(element))
                        .flatMap(box -> frame.scrolling()
                                .toViewport(box)
                                .inverse()
                                .map(inverse -> inverse.map(client)
                                        .minus(box.contentBox().origin()))));
    }
}
