package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.frame.Background;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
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
                new Rect(corner.x(), corner.y(), content.width(), content.height()), clipOf(frame, box), pageVisible);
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

    /** Measured from the corner of the box's content. */
    private static Rect clipOf(FrameView frame, Box box) {
        Rect content = box.contentBox();
        Rect part = frame.scrolling().toViewport(box).map(content).intersection(shownPartOf(frame));
        for (Box outer = box.container(); outer != null; outer = outer.container()) {
            if (outer.isViewport() || outer.clips()) {
                part = part.intersection(frame.scrolling().toViewport(outer).map(outer.scrollport()));
            }
        }
        Rect shown = part;
        return frame.scrolling()
                .toViewport(box)
                .inverse()
                .filter(unused -> !shown.isEmpty() && box.style().isVisible())
                .map(inverse -> inverse.map(shown).intersection(content).moved(new Point(-content.x(), -content.y())))
                .orElse(Rect.EMPTY);
    }

    private static Rect shownPartOf(FrameView frame) {
        Optional<FrameView> parent = frame.parent();
        Optional<Element> owner = frame.frame().localOwner();
        if (parent.isEmpty() || owner.isEmpty()) {
            return Rect.UNBOUNDED;
        }
        Box box = parent.get().layout(Trigger.BROWSER).boxOf(owner.get());
        return box == null ? Rect.EMPTY : clipOf(parent.get(), box);
    }
}
