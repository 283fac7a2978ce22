package dev.cutaway.internal.renderer.rendering.widget;

import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.FindResult;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.layout.VisibleText;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts a text in the frames that a widget shows. */
final class TextFinder {
    private final String text;
    private final List<FrameId> hidden = new ArrayList<>();
    private int count;

    private TextFinder(String text) {
        this.text = text;
    }

    static FindResult find(FrameView root, String text) {
        TextFinder finder = new TextFinder(text);
        finder.search(root, true);
        return new FindResult(finder.count, List.copyOf(finder.hidden));
    }

    private void search(FrameView view, boolean shown) {
        BoxTree boxes = view.layout(Trigger.BROWSER);
        count += shown ? VisibleText.count(view.document(), view.style(Trigger.BROWSER), text) : 0;
        for (Element iframe : view.iframes()) {
            boolean childShown = shown && hasVisibleContent(boxes.boxOf(iframe));
            FrameView local =
                    view.frame().localDocument(iframe).flatMap(FrameView::of).orElse(null);
            if (local != null) {
                search(local, childShown);
            } else if (!childShown) {
                view.frame().childFrame(iframe).ifPresent(hidden::add);
            }
        }
    }

    private static boolean hasVisibleContent(@Nullable Box iframe) {
        return iframe != null
                && iframe.style().isVisible()
                && !iframe.contentBox().isEmpty();
    }
}
