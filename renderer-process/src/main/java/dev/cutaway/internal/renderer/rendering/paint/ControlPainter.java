package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.AreaLines;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.Font;
import dev.cutaway.internal.renderer.rendering.layout.Replaced;
import dev.cutaway.internal.renderer.rendering.layout.Replaced.Field.Look;
import java.util.List;

/** Draws what the browser itself puts in a box: controls, a summary's triangle and a broken image's icon. */
final class ControlPainter {
    static final int BORDER = 0xff767676;

    private static final int WHITE = 0xffffffff;
    private static final int FACE = 0xffefefef;
    private static final int FAINT_BORDER = 0xffb2b2b2;
    private static final int PLACEHOLDER = 0xff757575;
    private static final int ACCENT = 0xff0075ff;
    private static final int CHOSEN_ROW = 0xffcecece;
    private static final String CHOOSE_FILE = "Choose File";

    /** A triangle is drawn in strips, and a huge one in wider strips. */
    private static final int MOST_STRIPS = 32;

    private final BoxPainter painter;
    private final PaintState state;
    private final Box box;
    private final Rect content;
    private final int color;

    ControlPainter(BoxPainter painter, PaintState state, Box box) {
        this.painter = painter;
        this.state = state;
        this.box = box;
        this.content = box.contentBox();
        this.color = box.style().argb(Property.COLOR);
    }

    void paint(Replaced replaced) {
        if (replaced instanceof Replaced.Toggle toggle) {
            double radius = toggle.round() ? box.borderBox().width() : 2;
            framed(box.borderBox(), radius, WHITE, toggle.checked() ? ACCENT : BORDER);
            painter.fill(state, box.borderBox().grown(-3), radius, toggle.checked() ? ACCENT : 0);
        } else if (replaced instanceof Replaced.Field field) {
            field(field);
        } else if (replaced instanceof Replaced.ListBox list) {
            list(list);
        } else if (replaced instanceof Replaced.Gauge gauge) {
            gauge(gauge);
        } else if (replaced instanceof Replaced.Swatch swatch) {
            framed(
                    Rect.between(content.x() + 2, content.y() + 4, content.right() - 2, content.bottom() - 4),
                    0,
                    swatch.argb(),
                    BORDER);
        } else if (replaced instanceof Replaced.Disclosure disclosure) {
            triangle(new Rect(content.x(), content.y(), content.height(), content.height()), disclosure.open());
        } else if (replaced instanceof Replaced.BrokenImage image && image.hasIcon()) {
            painter.outline(state, content, 1, 0, box.isPrincipal() ? FAINT_BORDER : 0);
            framed(new Rect(content.x() + 1, content.y() + 1, 14, 14), 0, 0xffc6d8f4, FAINT_BORDER);
            painter.fill(state, new Rect(content.x() + 2, content.y() + 10, 12, 4), 0, 0xff58ae39);
        }
    }

    private void field(Replaced.Field field) {
        Font font = box.font();
        PaintState inside = clipped();
        double baseline = Double.isNaN(box.firstBaseline())
                ? content.y() + font.ascent()
                : box.borderBox().y() + box.firstBaseline();
        Rect chooser = new Rect(content.x(), content.y(), font.width(CHOOSE_FILE) + 16, content.height());
        for (String line : lines(field)) {
            double indent = switch (field.look()) {
                case BUTTON -> (content.width() - font.width(line)) / 2;
                case MENU -> 4;
                case FILE -> chooser.width() + 4;
                default -> 0;
            };
            Point origin = new Point(content.x() + indent, baseline);
            painter.text(inside, line, origin, font, field.look() == Look.PLACEHOLDER ? PLACEHOLDER : color);
            if (field.look() == Look.FILE) {
                framed(chooser, 2, FACE, BORDER);
                painter.text(inside, CHOOSE_FILE, new Point(content.x() + 8, baseline), font, color);
            }
            baseline += font.normalLineHeight();
        }
        if (field.look() == Look.MENU) {
            triangle(new Rect(content.right() - 12, content.centre().y() - 2, 8, 4), true);
        }
    }

    private List<String> lines(Replaced.Field field) {
        if (field.look() != Look.AREA || !box.style().is(Property.WHITE_SPACE, "pre-wrap")) {
            return field.lines();
        }
        int most = (int) (content.height() / Math.max(1, box.font().normalLineHeight()) + 1);
        return AreaLines.wrap(field.lines(), box.font(), content.width(), most);
    }

    private void list(Replaced.ListBox list) {
        PaintState inside = clipped();
        double y = content.y();
        for (int i = 0; i < list.rows().size() && y < content.bottom(); i++, y += list.rowHeight()) {
            Replaced.ListBox.Row row = list.rows().get(i);
            painter.fill(
                    inside,
                    new Rect(content.x(), y, content.width(), list.rowHeight()),
                    0,
                    row.chosen() ? CHOSEN_ROW : 0);
            painter.text(
                    inside,
                    row.text(),
                    new Point(content.x() + 2, y + box.font().ascent()),
                    box.font(),
                    color);
        }
    }

    private void gauge(Replaced.Gauge gauge) {
        boolean slider = gauge.look() == Replaced.Gauge.Look.SLIDER;
        double height = slider ? 8 : content.height() / 2;
        double thumb = slider ? 16 : 0;
        double filled = thumb / 2 + gauge.share() * (content.width() - thumb);
        int argb = switch (gauge.look()) {
            case SLIDER, PROGRESS -> ACCENT;
            case GOOD -> 0xff107c10;
            case FAIR -> 0xffffb900;
            case BAD -> 0xffd83b01;
        };
        double top = content.centre().y() - height / 2;
        framed(new Rect(content.x(), top, content.width(), height), height / 2, FACE, FAINT_BORDER);
        painter.fill(state, new Rect(content.x(), top, filled, height), height / 2, argb);
        if (slider) {
            painter.fill(
                    state,
                    new Rect(content.x() + filled - thumb / 2, content.centre().y() - thumb / 2, thumb, thumb),
                    thumb / 2,
                    argb);
        }
    }

    /** It points down, or else to the right. */
    private void triangle(Rect rect, boolean down) {
        int strips = (int) Math.min(MOST_STRIPS, Math.ceil(down ? rect.height() : rect.width()));
        for (int i = 0; i < strips; i++) {
            double across = rect.width() * i / strips;
            double along = rect.height() * i / strips;
            Rect strip = down
                    ? new Rect(across / 2, along, rect.width() - across, rect.height() / strips)
                    : new Rect(across, along / 2, rect.width() / strips, rect.height() - along);
            painter.fill(state, strip.moved(rect.origin()), 0, color);
        }
    }

    private void framed(Rect rect, double radius, int face, int border) {
        painter.fill(state, rect, radius, face);
        painter.outline(state, rect, 1, radius, border);
    }

    private PaintState clipped() {
        return state.then(PaintState.Baked.clip(box.scrollport().snapped(), 0));
    }
}
