package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.rendering.style.StyledAnimation;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document's <a href="https://drafts.csswg.org/web-animations-1/#the-documenttimeline-interface">timeline</a>, and the animations that play on it. */
@WebInterface("DocumentTimeline")
final class DocumentTimeline extends AnimationTimeline {
    final Document document;

    /** Scripts' animations that are under way or in effect. */
    final Set<Animation> relevant = new LinkedHashSet<>();

    private final Map<StyledAnimation, Animation> mirrors = new LinkedHashMap<>();
    private @Nullable Double origin;
    private int made;

    private DocumentTimeline(Document document) {
        this.document = document;
    }

    static DocumentTimeline of(Document document) {
        return document.supplements().get(DocumentTimeline.class, () -> new DocumentTimeline(document));
    }

    /** The time that style and the compositor share. */
    double clock() {
        return document.scope().sequence().clock().elapsed().toNanos() / 1e6;
    }

    /** The clock's time when {@code performance.now()} was zero. */
    double origin() {
        if (origin == null) {
            origin = clock() - document.scope().now();
        }
        return origin;
    }

    @Override
    Object currentTime() {
        return sinceOrigin();
    }

    double sinceOrigin() {
        return clock() - origin();
    }

    int nextOrder() {
        return made++;
    }

    /** Gives what CSS has started an object, and cancels the object of what it has dropped. */
    void mirrorStyle() {
        List<StyledAnimation> styled = FrameView.of(document)
                .map(view -> view.style(Trigger.SCRIPT).styledAnimations())
                .orElse(List.of());
        for (StyledAnimation known : List.copyOf(mirrors.keySet())) {
            if (!styled.contains(known)) {
                Optional.ofNullable(mirrors.remove(known)).ifPresent(Animation::reset);
            }
        }
        styled.forEach(each -> mirrors.computeIfAbsent(each, unused -> CssMirror.of(this, each)));
    }

    private List<Animation> animationsOf(Predicate<Element> wanted) {
        mirrorStyle();
        return Stream.concat(
                        mirrors.values().stream(),
                        relevant.stream().sorted(Comparator.comparingInt(each -> each.order)))
                .filter(each ->
                        each.isRelevant() && each.target().filter(wanted).isPresent())
                .toList();
    }

    @PartialInterface(Element.class)
    static final class OnElement {
        private OnElement() {}

        @Operation
        static Animation animate(Element self, JsValue keyframes, Optional<JsValue> options) {
            Animation animation = Animation.on(
                    self.document(),
                    options.filter(JsObject.class::isInstance)
                            .flatMap(given -> Dictionary.of(given).value("timeline")),
                    new KeyframeEffect(self.document().scope(), self, keyframes, options));
            options.filter(JsObject.class::isInstance)
                    .flatMap(given -> Dictionary.of(given).string("id"))
                    .ifPresent(animation::setId);
            animation.play();
            return animation;
        }

        @Operation
        static List<Animation> getAnimations(Element self, Dictionary options) {
            return of(self.document()).animationsOf(options.flag("subtree") ? self::contains : self::equals);
        }
    }

    @PartialInterface(Document.class)
    static final class OnDocument {
        private OnDocument() {}

        @Getter
        static DocumentTimeline timeline(Document self) {
            return of(self);
        }

        @Operation
        static List<Animation> getAnimations(Document self) {
            return of(self).animationsOf(self::contains);
        }
    }

    @PartialInterface(ShadowRoot.class)
    static final class OnRoot {
        private OnRoot() {}

        @Operation
        static List<Animation> getAnimations(ShadowRoot self) {
            return of(self.document()).animationsOf(self::contains);
        }
    }
}
