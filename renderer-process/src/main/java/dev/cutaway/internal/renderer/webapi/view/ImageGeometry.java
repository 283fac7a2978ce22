package dev.cutaway.internal.renderer.webapi.view;

import dev.cutaway.internal.renderer.html.HtmlImageElement;
import dev.cutaway.internal.renderer.html.Numbers;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.script.idl.Setter;
import java.util.Optional;

/** <a href="https://html.spec.whatwg.org/#dom-img-width">An image's size</a>: its box's, if it has one. */
@PartialInterface(HtmlImageElement.class)
final class ImageGeometry {
    private ImageGeometry() {}

    @Getter
    static int width(HtmlImageElement self) {
        return measure(self)
                .map(found -> (int) Math.round(found.box().contentBox().width()))
                .or(() -> Numbers.integer(self, "width"))
                .orElseGet(self::naturalWidth);
    }

    @Setter
    static void setWidth(HtmlImageElement self, int width) {
        self.setAttribute("width", Integer.toString(width));
    }

    @Getter
    static int height(HtmlImageElement self) {
        return measure(self)
                .map(found -> (int) Math.round(found.box().contentBox().height()))
                .or(() -> Numbers.integer(self, "height"))
                .orElseGet(self::naturalHeight);
    }

    @Setter
    static void setHeight(HtmlImageElement self, int height) {
        self.setAttribute("height", Integer.toString(height));
    }

    /** An image outside the document forces no layout. */
    private static Optional<Measured> measure(HtmlImageElement self) {
        return self.isConnected() ? Measured.of(self) : Optional.empty();
    }
}
