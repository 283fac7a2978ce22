package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Value;
import dev.cutaway.internal.renderer.rendering.style.ComputedStyle;

/** The boxes that the browser adds to an element, which Chromium keeps in a shadow tree of its own. */
final class BuiltInContent {
    private final BoxTreeBuilder builder;

    BuiltInContent(BoxTreeBuilder builder) {
        this.builder = builder;
    }

    /** Without alternative text, an image that has a size keeps it. Any other broken image is its icon and its text. */
    static boolean showsText(Replaced.BrokenImage image, ComputedStyle style) {
        return !image.text().isEmpty() || style.is(Property.WIDTH, "auto") || style.is(Property.HEIGHT, "auto");
    }

    Box brokenImage(Element element, ComputedStyle style, Replaced.BrokenImage image) {
        Box box = builder.newBox(
                Box.Kind.BLOCK,
                new Box.Source(element, "", false),
                style.display().equals("inline")
                        ? style.with(Property.DISPLAY, new Value.Keyword("inline-block"))
                                .with(Property.WIDTH, Value.AUTO)
                                .with(Property.HEIGHT, Value.AUTO)
                        : style);
        if (image.hasIcon()) {
            ComputedStyle icon = style.anonymous(image.text().isEmpty() ? "block" : "inline");
            box.add(replaced(element, icon.with(Property.VERTICAL_ALIGN, new Value.Keyword("top")), image));
        }
        if (!image.text().isEmpty()) {
            box.add(builder.text(new Box.Source(element, "", true), style, builder.withinLimit(image.text())));
        }
        return box;
    }

    Box triangle(Element element, ComputedStyle style, boolean open) {
        Size size = new Size(Sizing.snap(1.06 * style.fontSize()), Sizing.snap(0.66 * style.fontSize()));
        return replaced(element, style.anonymous("inline"), new Replaced.Disclosure(size, open));
    }

    /** For details that have no summary. */
    Box summary(Element details, ComputedStyle style) {
        Box.Source source = new Box.Source(details, "", true);
        Box box = builder.newBox(Box.Kind.BLOCK, source, style.anonymous("block"));
        box.add(triangle(details, style, details.has("open")));
        box.add(builder.text(source, style, "Details"));
        return box;
    }

    private Box replaced(Element element, ComputedStyle style, Replaced content) {
        Box box = builder.newBox(Box.Kind.REPLACED, new Box.Source(element, "", true), style);
        box.replaced = content;
        return box;
    }
}
