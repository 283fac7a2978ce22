package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.Text;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.layout.Replaced;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The frames that first showed <a href="https://w3c.github.io/paint-timing/">content</a>, and <a href="https://w3c.github.io/largest-contentful-paint/">the largest</a>, kept until a performance timeline takes over. */
public final class PaintLog {
    private static final Set<String> PICTURES = Set.of("img", "svg", "canvas", "video");
    private static final Set<String> HIDDEN_TEXT = Set.of("script", "style", "noscript", "iframe");

    /** @param largest empty for the first content of all */
    public record Paint(Duration moment, Optional<Element> largest, long area) {}

    private final FrameView view;
    private final List<Paint> kept = new ArrayList<>();
    private Consumer<Paint> reader = kept::add;
    private long measuredLayout = -1;
    /** When a page that was not laid out would have shown its content. */
    private @Nullable Duration skippedAt;

    private boolean hasContent;
    private boolean hadInput;
    private long largestArea;

    PaintLog(FrameView view) {
        this.view = view;
    }

    public void handOverTo(Consumer<Paint> timeline) {
        reader = timeline;
        kept.forEach(timeline);
        kept.clear();
    }

    /** Sizes take a layout, which a plain page is spared until somebody asks for them. */
    public void wantSizes() {
        if (!view.hasStyles()) {
            BoxTree boxes = view.layout(Trigger.BROWSER);
            if (skippedAt != null) {
                measure(boxes, skippedAt);
            }
        }
    }

    /** What appears after the person's first input is no part of the load. */
    public void didInput() {
        hadInput = true;
    }

    public void didFrame() {
        if (hadInput && hasContent) {
            return;
        }
        Duration now = view.document().scope().moment();
        if (view.hasStyles()) {
            measure(view.layout(Trigger.BROWSER), now);
        } else if (!hasContent
                && view.document().body().filter(PaintLog::hasPlainContent).isPresent()) {
            skippedAt = now;
            didShowContent(now);
        }
    }

    private static boolean hasPlainContent(Element body) {
        return body.descendants(Node.class)
                .anyMatch(node -> node instanceof Element element
                        ? PICTURES.contains(element.localName())
                        : node instanceof Text text
                                && !text.data().isBlank()
                                && text.parentNode() instanceof Element parent
                                && !HIDDEN_TEXT.contains(parent.localName()));
    }

    private void didShowContent(Duration moment) {
        if (!hasContent) {
            hasContent = true;
            reader.accept(new Paint(moment, Optional.empty(), 0));
        }
    }

    private void measure(BoxTree boxes, Duration moment) {
        if (boxes.version() == measuredLayout) {
            return;
        }
        measuredLayout = boxes.version();
        Map<Element, Rect> candidates = new LinkedHashMap<>();
        for (Box box : boxes.boxes()) {
            Element element = box.element();
            if (element == null || !box.style().isVisible()) {
                continue;
            }
            if (box.kind() == Box.Kind.TEXT) {
                box.fragments().stream()
                        .filter(fragment -> !fragment.text().isBlank())
                        .forEach(fragment -> candidates.merge(blockOf(box, element), fragment.rect(), Rect::union));
            } else if (PICTURES.contains(element.localName())
                    && box.replaced() != null
                    && !(box.replaced() instanceof Replaced.BrokenImage)
                    && !box.contentBox().isEmpty()) {
                didShowContent(moment);
                if (element.is("img") || element.is("video")) {
                    candidates.put(element, box.contentBox());
                }
            }
        }
        if (!candidates.isEmpty()) {
            didShowContent(moment);
        }
        Rect port = boxes.viewport().scrollport().moved(view.scrolling().offset(boxes.viewport()));
        candidates.entrySet().stream()
                .map(each -> new Paint(
                        moment, Optional.of(each.getKey()), area(each.getValue().intersection(port))))
                .max(Comparator.comparingLong(Paint::area))
                .filter(paint -> paint.area > largestArea && !hadInput)
                .ifPresent(paint -> {
                    largestArea = paint.area;
                    reader.accept(paint);
                });
    }

    /** Text counts for the block that holds it. */
    private static Element blockOf(Box text, Element parent) {
        Box block = text;
        while (block.isFragmented() && block.parent() != null) {
            block = block.parent();
        }
        return Objects.requireNonNullElse(block.element(), parent);
    }

    private static long area(Rect rect) {
        return rect.isEmpty() ? 0 : Math.round(rect.width() * rect.height());
    }
}
