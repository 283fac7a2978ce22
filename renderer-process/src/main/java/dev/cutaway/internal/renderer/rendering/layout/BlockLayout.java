package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.CollapsedMargins.Strut;
import java.util.List;
import java.util.Objects;

/** <a href="https://drafts.csswg.org/css2/#block-formatting">Blocks, one below the other</a>, with collapsing margins and floats. */
final class BlockLayout {
    /** The margins that are still open after a child. */
    record Margins(boolean atTop, Strut top, Strut pending) {}

    private final Box box;
    private final Edges insets;

    /** True until something separates the margins seen so far from the box's own top margin. */
    private boolean atTop;

    private Strut top = Strut.EMPTY;
    private Strut pending = Strut.EMPTY;
    private double cursor;

    private final Flow flow;
    private final Floats floats;

    /** Whether the floats of {@link Flow#fixed} have joined the others, which they do once the top edge is known. */
    private boolean anchored;

    /** The margins of an empty block with clearance stay inside its parent. */
    private boolean endsWithClearance;

    private BlockLayout(Box box, Flow flow) {
        this.box = box;
        this.flow = flow;
        this.insets = box.insets();
        this.floats = new Floats(box, flow.adjoining());
        this.atTop = true;
        if (containsMargins(box) || insets.top() != 0) {
            leaveTop();
        }
    }

    /** Returns the content's height. */
    static double run(Box box, double innerHeight, Space space) {
        // Percentages look through anonymous blocks.
        double basis = box.isAnonymous() && !box.isViewport() && !box.isItem() ? space.heightBasis() : innerHeight;
        Flow flow = space.flow();
        BlockLayout layout = new BlockLayout(box, flow).placeChildren(basis);
        Strut margins = flow.margins().with(layout.top);
        if (!flow.fixed().isEmpty()
                && !layout.floats.own.isEmpty()
                && margins.size() != flow.margins().size()) {
            // Its first floats were placed before the margins that move them were known.
            layout = new BlockLayout(box, new Flow(flow.fixed(), flow.adjoining(), margins)).placeChildren(basis);
        }
        return layout.finish(space.heightBasis());
    }

    static ContentWidths contentWidths(Box box) {
        if (box.hasInlineContent()) {
            return KeptEdges.around(box, () -> InlineLayout.contentWidths(box));
        }
        ContentWidths stacked = box.memo.stack().contentWidths(box);
        return stacked != null ? stacked : KeptEdges.around(box, () -> contentWidthsWithFloats(box));
    }

    private static ContentWidths contentWidthsWithFloats(Box box) {
        ContentWidths widths = ContentWidths.ZERO;
        Floats.Row row = new Floats.Row();
        for (Box child : box.children) {
            if (child.isOutOfFlow()) {
                continue;
            }
            ContentWidths asked = Layout.contribution(child);
            double max;
            row.clearFor(child);
            if (child.isFloat()) {
                row.add(child, asked.max());
                max = row.width();
            } else {
                max = avoidsFloats(child) ? row.beside(child, asked.max()) : asked.max();
                row = new Floats.Row();
            }
            widths = widths.above(new ContentWidths(asked.min(), Math.max(asked.min(), max)));
        }
        return widths;
    }

    private BlockLayout placeChildren(double heightBasis) {
        box.firstBaseline = Double.NaN;
        box.lastBaseline = Double.NaN;
        if (box.hasInlineContent()) {
            anchor();
            cursor = new InlineLayout(box, floats).run(heightBasis);
            atTop &= Double.isNaN(box.firstBaseline);
            box.memo.stack = null;
            box.place.moved.addAll();
            return this;
        }
        StackMemo memo = box.memo.stack();
        StackMemo.Frame frame = flow.equals(Flow.EMPTY) && box.legend == null ? StackMemo.Frame.of(box) : null;
        ChildRange changed = box.memo.changed;
        if (frame == null
                || !frame.equals(memo.frame)
                || (memo.usesHeightBasis && Double.compare(heightBasis, memo.heightBasis) != 0)) {
            changed.addAll();
            memo.usesHeightBasis = false;
        }
        int first = Math.min(changed.first, box.children.size());
        int end = placeFrom(first, memo, heightBasis);
        box.place.moved.add(first, end);
        memo.frame = floats.all.isEmpty() ? frame : null;
        memo.heightBasis = heightBasis;
        findBaselines(memo);
        return this;
    }

    /** Returns the index of the last child that it had to do more to than move. */
    private int placeFrom(int first, StackMemo memo, double heightBasis) {
        List<Box> children = box.children;
        Margins margins = first == 0 ? null : resumeAfter(children.get(first - 1));
        for (int i = first; i < children.size(); i++) {
            Box child = children.get(i);
            double cursorBefore = child.cursorAfter();
            placeChild(child, heightBasis);
            memo.usesHeightBasis |= Layout.placeUsesHeightBasis(child);
            memo.hasBaselines |= !Double.isNaN(child.firstBaseline) || !Double.isNaN(child.lastBaseline);
            Margins now = new Margins(atTop, top, pending);
            margins = now.equals(margins) ? margins : now;
            boolean restOnlyMoves =
                    i >= box.memo.changed.last && floats.all.isEmpty() && now.equals(child.memo.marginsAfter);

            child.memo.marginsAfter = margins;
            child.setCursorAfter(cursor);
            if (restOnlyMoves) {
                LayoutMemo.moveDown(children, i + 1, cursor - cursorBefore);
                resumeAfter(children.get(children.size() - 1));
                return i;
            }
        }
        return ChildRange.END;
    }

    private Margins resumeAfter(Box child) {
        Margins margins = Objects.requireNonNull(child.memo.marginsAfter);
        atTop = margins.atTop;
        top = margins.top;
        pending = margins.pending;
        cursor = child.cursorAfter();
        return margins;
    }

    private void placeChild(Box child, double heightBasis) {
        if (child == box.legend) {
            cursor = Fieldset.placeLegend(box, child);
        } else if (child.isOutOfFlow()) {
            child.x = insets.left();
            child.y = nextY();
        } else if (child.isFloat()) {
            Layout.shrinkToFit(child, box.contentWidth(), heightBasis);
            Floats around = floatsAfter(pending);
            around.place(child, nextY());
            if (around != floats) {
                floats.add(around.own);
            }
        } else {
            place(child, heightBasis);
        }
    }

    private void findBaselines(StackMemo memo) {
        List<Box> children = box.children;
        for (int i = 0; memo.hasBaselines && i < children.size() && Double.isNaN(box.firstBaseline); i++) {
            box.firstBaseline = baselineOf(children.get(i), children.get(i).firstBaseline);
        }
        for (int i = children.size() - 1; memo.hasBaselines && i >= 0 && Double.isNaN(box.lastBaseline); i--) {
            box.lastBaseline = baselineOf(children.get(i), children.get(i).lastBaseline);
        }
    }

    private double baselineOf(Box child, double own) {
        return Double.isNaN(own) || child == box.legend || child.isOutOfFlow() || child.isFloat()
                ? Double.NaN
                : child.y + own;
    }

    private void place(Box child, double heightBasis) {
        Sizing.resolveEdges(child, box.contentWidth());
        boolean pushed =
                avoidsFloats(child) ? placeBesideFloats(child, heightBasis) : placeUnderFloats(child, heightBasis);
        Strut own = child.collapsed.top().with(child.margin.top());
        if (pushed) {
            cursor = child.y - insets.top() - own.size();
            pending = own;
        } else {
            pending = pending.with(own);
            child.y = nextY();
        }
        if (!child.collapsed.through()) {
            settleMargins();
            leaveTop();
            cursor += child.height;
        }
        endsWithClearance = child.collapsed.through() && (pushed || endsWithClearance);
        pending = pending.with(child.collapsed.bottom()).with(child.margin.bottom());
        floats.add(Floats.moved(child.escapingFloats, child.x, child.y));
    }

    /** A block whose lines flow around the floats. Returns whether clearance, not its margin, has set its {@code y}. */
    private boolean placeUnderFloats(Box child, double heightBasis) {
        double width = box.contentWidth();
        child.width = Layout.width(child, width, width, true);
        placeAcross(child, insets.left(), width);
        if (needsClearance(child, Strut.EMPTY)) {
            // Margins inside the child may yet carry it past the floats.
            Floats around = floatsAfter(pending);
            layOutAt(child, around.all, around.all.clearance(child), heightBasis);
            if (needsClearance(child, child.collapsed.top())) {
                separateMargins();
                child.y = floats.all.clearance(child);
                return true;
            }
        }
        Strut margins = pending.with(child.margin.top());
        double y = insets.top() + cursor;
        Flow inner = floats.all.isEmpty() && flow.fixed().isEmpty()
                ? Flow.EMPTY
                : atTop
                        ? new Flow(
                                Floats.moved(flow.fixed(), -child.x, 0),
                                Floats.moved(floats.all.list(), -child.x, 0),
                                flow.margins().with(margins))
                        : new Flow(reaching(floats.all, child.x, y, margins.negative()), List.of(), margins);
        Layout.run(child, new Space(child.width, Double.NaN, false, heightBasis, inner));
        return false;
    }

    private static void layOutAt(Box child, Exclusions floats, double y, double heightBasis) {
        Layout.run(
                child,
                new Space(
                        child.width,
                        Double.NaN,
                        false,
                        heightBasis,
                        new Flow(List.of(), reaching(floats, child.x, y, 0), Strut.EMPTY)));
    }

    /** Measured from a child's corner, without those that end above it. */
    private static List<Floats.Exclusion> reaching(Exclusions floats, double x, double y, double rise) {
        return Floats.moved(
                floats.reaching(y + rise).stream()
                        .filter(each -> each.bottom() > y + rise)
                        .toList(),
                -x,
                -y);
    }

    /** A box with a formatting context of its own, which must not overlap a float. Returns whether that has set its {@code y}. */
    private boolean placeBesideFloats(Box child, double heightBasis) {
        if (!needsClearance(child, Strut.EMPTY)) {
            Strut margins = pending.with(child.margin.top());
            double y = insets.top() + cursor + (atTop ? 0 : margins.size());
            child.y = fit(child, floatsAfter(margins), y, heightBasis);
            if (child.y == y || !atTop) {
                return child.y != y;
            }
        }
        separateMargins();
        child.y = fit(
                child,
                floats,
                child.style.is(Property.CLEAR, "none") || floats.all.clearance(child) == Double.NEGATIVE_INFINITY
                        ? nextY()
                        : floats.all.clearance(child),
                heightBasis);
        return true;
    }

    /** Lays the child out in the first gap that holds it, and returns that gap's top. */
    private double fit(Box child, Floats around, double highest, double heightBasis) {
        double width = box.contentWidth();
        double top = highest;
        double height = 0;
        while (true) {
            Floats.Band band = around.band(top, height);
            Sizing.resolveEdges(child, width);
            // Its margins may lie under the floats.
            double left = band.left() > insets.left()
                    ? Math.max(insets.left(), band.left() - child.margin.left())
                    : insets.left();
            double end = insets.left() + width;
            double right = band.right() < end ? Math.min(end, band.right() + child.margin.right()) : end;
            Layout.run(
                    child, Space.of(Layout.width(child, right - left, width, Layout.fillsWidth(child)), heightBasis));
            placeAcross(child, left, right - left);
            boolean overlaps =
                    (band.right() < end && child.x + child.width > band.right()) || child.width > band.width();
            if (overlaps && around.isNarrowed(band)) {
                top = around.nextEdge(top);
                height = 0;
            } else if (child.height > height && !around.band(top, child.height).equals(band)) {
                height = child.height;
            } else {
                return top;
            }
        }
    }

    private void placeAcross(Box child, double left, double width) {
        double room = width - child.width - child.margin.horizontal();
        Axis.HORIZONTAL.fillAutoMargins(child, room);
        child.x = left + child.margin.left() + legacyShift(child, room);
    }

    // https://drafts.csswg.org/css2/#clearance
    private boolean needsClearance(Box child, Strut inside) {
        if (child.style.is(Property.CLEAR, "none")) {
            return false;
        }
        Strut margins = pending.with(child.margin.top()).with(inside);
        // No margin gets past a float that it would take along.
        return atTop
                ? floats.all.clearance(child) >= 0
                        || Floats.clearance(flow.fixed(), child)
                                > flow.margins().with(margins).size()
                : floats.all.clearance(child) > insets.top() + cursor + margins.size();
    }

    /** The floats as they would lie if these margins were the last to collapse with the top edge. */
    private Floats floatsAfter(Strut margins) {
        if (anchored || flow.fixed().isEmpty()) {
            return floats;
        }
        Floats around = new Floats(box, floats.all.list());
        around.all.addAll(
                Floats.moved(flow.fixed(), 0, -flow.margins().with(margins).size()));
        return around;
    }

    private void separateMargins() {
        if (atTop) {
            settleMargins();
            leaveTop();
        }
    }

    private void leaveTop() {
        atTop = false;
        anchor();
    }

    private void anchor() {
        if (!anchored) {
            floats.all.addAll(
                    Floats.moved(flow.fixed(), 0, -flow.margins().with(top).size()));
        }
        anchored = true;
    }

    private static boolean avoidsFloats(Box box) {
        return box.kind != Box.Kind.BLOCK || containsMargins(box);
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
        if (atTop || containsMargins(box) || insets.bottom() != 0 || endsWithClearance) {
            settleMargins();
        }
        double content = Math.max(0, cursor);
        box.escapingFloats = containsMargins(box) ? List.of() : floats.own;
        if (containsMargins(box)) {
            for (Floats.Exclusion each : floats.own) {
                content = Math.max(content, each.bottom() - insets.top());
            }
        }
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
                || box.isItem()
                || box.isFloat()
                || !box.style.is(Property.ALIGN_CONTENT, "normal")
                || Layout.isButton(box)
                || box.isOf("fieldset")
                || box.parent.legend == box
                || !(display.equals("block") || display.equals("inline") || display.equals("list-item"));
    }
}
