package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.CollapsedMargins.Strut;

/** <a href="https://drafts.csswg.org/css2/#block-formatting">Blocks, one below the other</a>, with collapsing margins. */
final class BlockLayout {
    private final Box box;
    private final Edges insets;

    /** True until something separates the margins seen so far from the box's own top margin. */
    private boolean atTop;

    private Strut top = Strut.EMPTY;
    private Strut pending = Strut.EMPTY;
    private double cursor;

    private BlockLayout(Box box) {
        this.box = box;
        this.insets = box.insets();
        this.atTop = !containsMargins(box) && insets.top() == 0;
    }

    /** Returns the content's height. */
    static double run(Box box, double innerHeight, double heightBasis) {
        BlockLayout layout = new BlockLayout(box);
        // Percentages look through anonymous blocks.
        double basis = box.isAnonymous() && !box.isViewport() ? heightBasis : innerHeight;
        if (box.hasInlineContent()) {
            layout.cursor = new InlineLayout(box).run(basis);
            layout.atTop &= Double.isNaN(box.firstBaseline);
        } else {
            for (Box child : box.children) {
                if (child == box.legend) {
                    layout.cursor = Fieldset.placeLegend(box, child);
                } else {
                    layout.place(child, basis);
                }
            }
        }
        return layout.finish(heightBasis);
    }

    static ContentWidths contentWidths(Box box) {
        if (box.hasInlineContent()) {
            return new InlineLayout(box).contentWidths();
        }
        ContentWidths widths = ContentWidths.ZERO;
        for (Box child : box.children) {
            widths = child.isOutOfFlow() ? widths : widths.above(Layout.contribution(child));
        }
        return widths;
    }

    private void place(Box child, double heightBasis) {
        if (child.isOutOfFlow()) {
            child.x = insets.left();
            child.y = nextY();
            return;
        }
        double width = box.contentWidth();
        Sizing.resolveEdges(child, width);
        Layout.run(child, Space.of(Layout.width(child, width, width, Layout.fillsWidth(child)), heightBasis));
        double room = width - child.width - child.margin.horizontal();
        Axis.HORIZONTAL.fillAutoMargins(child, room);
        pending = pending.with(child.collapsed.top()).with(child.margin.top());
        child.x = insets.left() + child.margin.left() + legacyShift(child, room);
        child.y = nextY();
        if (!child.collapsed.through()) {
            settleMargins();
            atTop = false;
            cursor += child.height;
        }
        pending = pending.with(child.collapsed.bottom()).with(child.margin.bottom());
        box.firstBaseline = Sizing.or(box.firstBaseline, child.y + child.firstBaseline);
        box.lastBaseline = Sizing.or(child.y + child.lastBaseline, box.lastBaseline);
    }

    /** Unlike plain {@code text-align}, the values behind {@code <center>} and {@code align} move blocks too. */
    private double legacyShift(Box child, double room) {
        if (room <= 0 || Axis.HORIZONTAL.autoMargins(child) > 0) {
            return 0;
        }
        return switch (box.style.keyword(Property.TEXT_ALIGN)) {
            case "-webkit-center" -> Sizing.snap(room / 2);
            case "-webkit-right" -> room;
            default -> 0;
        };
    }

    private double nextY() {
        return insets.top() + cursor + (atTop ? 0 : pending.size());
    }

    private void settleMargins() {
        if (atTop) {
            top = top.with(pending);
        } else {
            cursor += pending.size();
        }
        pending = Strut.EMPTY;
    }

    private double finish(double heightBasis) {
        if (atTop || containsMargins(box) || insets.bottom() != 0) {
            settleMargins();
        }
        double content = Math.max(0, cursor);
        double natural = content + insets.vertical();
        double height = Sizing.or(box.height, Sizing.clamp(box, Axis.VERTICAL, natural, heightBasis));
        // The last child's margin only gets out if the content decides where the box ends.
        boolean endsWithContent = Double.isNaN(box.height) && height == natural;
        box.collapsed = new CollapsedMargins(top, endsWithContent ? pending : Strut.EMPTY, atTop && height == 0);
        return content;
    }

    /** Whether the box is the root of a block formatting context. */
    private static boolean containsMargins(Box box) {
        String display = box.style.display();
        return box.parent == null
                || box.parent.isViewport()
                || box.isScrollContainer()
                || box.isOutOfFlow()
                || box.isFlexItem()
                || Layout.isButton(box)
                || box.isOf("fieldset")
                || box.parent.legend == box
                || !(display.equals("block") || display.equals("inline") || display.equals("list-item"));
    }
}
