package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.html.HtmlImageElement;
import dev.cutaway.internal.renderer.core.html.Numbers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** <a href="https://html.spec.whatwg.org/#dom-img-width">An image's size</a>: its box's, if it has one. */
@PartialInterface(HtmlImageElement.class)
final class ImageGeometry {
    private ImageGeometry() {}

    @Getter
    static int width(HtmlImageElement self) {
        return length(self, Rect::width, "width", self::naturalWidth);
    }

    @Setter
    static void setWidth(HtmlImageElement self, int width) {
        self.setAttribute("width", Integer.toString(width));
    }

    @Getter
    static int height(HtmlImageElement self) {
        return length(self, Rect::height, "height", self::naturalHeight);
    }

    @Setter
    static void setHeight(HtmlImageElement self, int height) {
        self.setAttribute("height", Integer.toString(height));
    }

    private static int length(
            HtmlImageElement self, ToDoubleFunction<Rect> side, String attribute, Supplier<Integer> natural) {
        // An image outside the document forces no layout.
        Optional<Measured> measured = self.isConnected() ? Measured.of(self) : Optional.empty();
        return measured.map(
                        found -> (int) Math.round(side.applyAsDouble(found.box().contentBox())))
                .or(() -> Numbers.integer(self, attribute))
                .orElseGet(natural);
    }
}
