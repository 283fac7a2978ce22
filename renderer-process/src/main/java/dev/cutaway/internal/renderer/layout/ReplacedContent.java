package dev.cutaway.internal.renderer.layout;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.dom.ElementState;
import dev.cutaway.internal.renderer.html.HtmlImageElement;
import dev.cutaway.internal.renderer.html.Numbers;
import dev.cutaway.internal.renderer.html.SurfaceOwner;
import dev.cutaway.internal.renderer.html.forms.HtmlInputElement;
import dev.cutaway.internal.renderer.html.forms.HtmlOptionElement;
import dev.cutaway.internal.renderer.html.forms.HtmlSelectElement;
import dev.cutaway.internal.renderer.html.forms.HtmlTextAreaElement;
import dev.cutaway.internal.renderer.layout.Replaced.Field.Look;
import dev.cutaway.internal.renderer.style.ComputedStyle;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which elements CSS does not look into, what they show, and how large Chromium makes them. */
final class ReplacedContent {
    private static final ByteBuffer NO_FILE = ByteBuffer.allocate(0);

    /** A field's characters are this many ems wide, and it has room for a little more. */
    private static final double CHARACTER = 0.6;

    private static final double FIELD_SLACK = 9;
    private static final double SCROLLBAR = 15;
    private static final double MENU_ARROW = 20;

    private ReplacedContent() {}

    static @Nullable Replaced of(Element element, ComputedStyle style) {
        if (element instanceof HtmlImageElement image) {
            return new Replaced.Image(
                    new Size(image.naturalWidth(), image.naturalHeight()),
                    image.image().map(file -> ByteBuffer.wrap(file.bytes())).orElse(NO_FILE));
        }
        if (element instanceof SurfaceOwner owner && owner.surface().isPresent()) {
            return new Replaced.Picture(
                    owner.pictureSize().orElse(Size.DEFAULT_FRAME),
                    owner.pictureSize().isPresent(),
                    owner.surface().get());
        }
        if (element instanceof HtmlInputElement input) {
            return input(input, Font.of(style));
        }
        if (element instanceof HtmlTextAreaElement area) {
            Font font = Font.of(style);
            Size size = new Size(
                    Math.rint(font.width("0") * number(area, "cols", 20)) + SCROLLBAR,
                    font.normalLineHeight() * number(area, "rows", 2));
            return new Replaced.Field(size, area.value().lines().toList(), Look.AREA);
        }
        if (element instanceof HtmlSelectElement) {
            return menu(element, Font.of(style));
        }
        return switch (element.localName()) {
            case "iframe" -> new Replaced.Frame();
            case "canvas" ->
                new Replaced.Blank(new Size(number(element, "width", 300), number(element, "height", 150)));
            case "video", "embed", "object", "svg" -> new Replaced.Blank(Size.DEFAULT_FRAME);
            case "audio" -> new Replaced.Blank(new Size(300, 54));
            case "progress", "meter" -> new Replaced.Blank(new Size(element.is("meter") ? 80 : 160, 16));
            default -> null;
        };
    }

    static int number(Element element, String attribute, int fallback) {
        return Numbers.integer(element, attribute).filter(value -> value >= 0).orElse(fallback);
    }

    private static Replaced input(HtmlInputElement input, Font font) {
        String type = input.type();
        if (type.equals("checkbox") || type.equals("radio")) {
            return new Replaced.Toggle(type.equals("radio"), input.checked());
        }
        if (type.equals("submit") || type.equals("reset") || type.equals("button")) {
            String label = input.attribute("value")
                    .orElse(type.equals("submit") ? "Submit" : type.equals("reset") ? "Reset" : "");
            return new Replaced.Field(
                    new Size(Sizing.snapUp(font.width(label)), font.normalLineHeight()), List.of(label), Look.BUTTON);
        }
        String value = type.equals("password") ? "•".repeat(input.value().length()) : input.value();
        Size size = new Size(
                Math.rint(font.size() * CHARACTER * number(input, "size", 20)) + FIELD_SLACK, font.normalLineHeight());
        return value.isEmpty()
                ? new Replaced.Field(
                        size, List.of(input.attribute("placeholder").orElse("")), Look.PLACEHOLDER)
                : new Replaced.Field(size, List.of(value), Look.VALUE);
    }

    private static Replaced menu(Element select, Font font) {
        List<HtmlOptionElement> options =
                select.descendants(HtmlOptionElement.class).toList();
        double widest = options.stream()
                .mapToDouble(option -> font.width(option.text().strip()))
                .max()
                .orElse(0);
        List<String> chosen = options.stream()
                .filter(option -> option.hasState(ElementState.CHECKED))
                .limit(1)
                .map(option -> option.text().strip())
                .toList();
        return new Replaced.Field(
                new Size(Math.ceil(widest) + MENU_ARROW, font.normalLineHeight() + 2), chosen, Look.MENU);
    }
}
