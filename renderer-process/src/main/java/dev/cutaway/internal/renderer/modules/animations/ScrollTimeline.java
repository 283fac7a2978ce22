package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.HtmlOrSvgElement;
import dev.cutaway.internal.renderer.modules.view.DocumentGeometry;
import dev.cutaway.internal.renderer.rendering.compositor.CompositedAnimation.ScrollRange;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A <a href="https://drafts.csswg.org/scroll-animations-1/#scrolltimeline-interface">timeline whose time is a scroller's position</a>. */
@WebInterface("ScrollTimeline")
final class ScrollTimeline extends AnimationTimeline {
    private static final double PERCENT = 100;

    private final Document document;
    private final @Nullable Element source;
    private final String axis;

    /** The first draft counted in milliseconds. */
    private final Optional<Double> timeRange;

    private final ElementId noScroller = new ElementId("no scroller");

    record NothingToScroll(String source, String axis) implements Surprise {
        @Override
        public String why() {
            return "an animation plays on a scroll timeline whose source, %s, has nothing to scroll along the %s axis, so the timeline has no time"
                    .formatted(source, axis);
        }

        @Override
        public String kind() {
            return "timeline-inactive";
        }

        @Override
        public String symptom() {
            return "A scroll-driven animation does nothing, and an animator gets NaN.";
        }

        @Override
        public String fix() {
            return "Name the element that overflows as the source, or document.scrollingElement for the page.";
        }
    }

    @Constructor
    ScrollTimeline(@Current DocumentScope window, Dictionary options) {
        document = window.document();
        Optional<JsValue> given = options.value("source").or(() -> options.value("scrollSource"));
        source = given.isEmpty()
                ? DocumentGeometry.scrollingElement(document)
                : given.get().unwrap(Element.class).orElse(null);
        axis = options.string("orientation")
                .map(old -> old.equals("horizontal") ? "x" : old.equals("vertical") ? "y" : old)
                .or(() -> options.string("axis"))
                .orElse("block");
        timeRange = options.value("timeRange").map(JsValue::toNumber);
        if (timeRange.filter(range -> range <= 0).isPresent()) {
            throw JsError.type("timeRange must be positive.");
        }
    }

    @Getter
    @Nullable
    Element source() {
        return source;
    }

    @Getter
    String axis() {
        return axis;
    }

    @Override
    @Nullable
    Object currentTime() {
        return expose(time(Trigger.SCRIPT));
    }

    @Getter
    @Nullable
    Object duration() {
        return expose(whole());
    }

    double whole() {
        return timeRange.orElse(PERCENT);
    }

    boolean countsPercent() {
        return timeRange.isEmpty();
    }

    @Nullable
    Object expose(double time) {
        return Double.isNaN(time) ? null : countsPercent() ? new Percentage(time) : (Object) time;
    }

    /** NaN while there is nothing to scroll. */
    double time(Trigger trigger) {
        return view().flatMap(view -> scroller(view, trigger)
                        .map(box -> rangeOf(view, box).timeAt(view.scrolling().offset(box))))
                .orElse(Double.NaN);
    }

    ScrollRange range() {
        return view().flatMap(view -> scroller(view, Trigger.BROWSER).map(box -> rangeOf(view, box)))
                .orElseGet(() -> new ScrollRange(noScroller, true, 0, whole()));
    }

    void explainInactive() {
        document.scope()
                .decidedOnce(
                        "ScrollTimeline",
                        new NothingToScroll(
                                source instanceof HtmlOrSvgElement element ? element.describe() : "null", axis));
    }

    private ScrollRange rangeOf(FrameView view, Box scroller) {
        boolean vertical = axis.equals("block") || axis.equals("y");
        return new ScrollRange(
                view.painted().idOf(scroller),
                vertical,
                vertical ? scroller.maxScroll().y() : scroller.maxScroll().x(),
                whole());
    }

    private Optional<FrameView> view() {
        return Optional.ofNullable(source).flatMap(element -> FrameView.of(element.document()));
    }

    /** The scrolling element stands for the viewport. */
    private Optional<Box> scroller(FrameView view, Trigger trigger) {
        BoxTree boxes = view.layout(trigger);
        return Optional.ofNullable(source)
                .map(element -> element == DocumentGeometry.scrollingElement(element.document())
                        ? boxes.viewport()
                        : boxes.boxOf(element))
                .filter(box -> box.isScrollContainer() && !box.style().display().equals("inline"));
    }
}
