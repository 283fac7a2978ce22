package dev.cutaway.internal.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.CompositorFrame;
import dev.cutaway.internal.protocol.gpu.Display;
import dev.cutaway.internal.protocol.gpu.DrawQuad;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;
import dev.cutaway.internal.protocol.gpu.HitTestRegion;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.gpu.LayerQuads;
import dev.cutaway.internal.protocol.gpu.SurfaceTree;
import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AggregationTest {
    private static final Size WINDOW = new Size(400, 300);
    private static final Rect HOLE = new Rect(50, 60, 100, 100);
    private static final int SECRET = 0xff123456;

    private final Map<FrameSinkId, CompositorFrame> frames = Map.of(
            new FrameSinkId(1),
            embedding(2),
            new FrameSinkId(2),
            new CompositorFrame(WINDOW, SECRET, List.of(), List.of(), List.of(), Transform.IDENTITY));

    @Test
    void aChildIsDrawnInsideItsHoleHoweverLargeItSaysItIs() {
        Aggregation joined = new Aggregation(display(surface(1, surface(2))), frames);

        assertThat(joined.quads).last().satisfies(placed -> {
            assertThat(placed.quad())
                    .isEqualTo(new DrawQuad.SolidColor(HOLE.size().atOrigin(), SECRET));
            assertThat(placed.clip()).isEqualTo(HOLE);
        });
    }

    @Test
    void aRendererCannotEmbedAFrameThatIsNotItsChild() {
        Display display = display(surface(1));

        assertThat(new Aggregation(display, frames).surfaces.values()).containsExactly("R1");
        assertThat(Aggregation.hitTestData(display, frames))
                .extracting(HitTestTarget::frame)
                .containsOnly(new FrameId(1));
    }

    @Test
    void aPointInTheHoleGoesToTheChildInItsOwnCoordinates() {
        Point point = new Point(60, 65);

        HitTestTarget target = Aggregation.hitTestData(display(surface(1, surface(2))), frames).stream()
                .filter(each -> each.contains(point))
                .findFirst()
                .orElseThrow();

        assertThat(target.frame()).isEqualTo(new FrameId(2));
        assertThat(target.surfaceToScreen().inverse().orElseThrow().map(point)).isEqualTo(new Point(10, 5));
    }

    private static CompositorFrame embedding(int child) {
        LayerQuads layer = new LayerQuads(
                "iframe",
                "",
                HOLE,
                Transform.IDENTITY,
                WINDOW.atOrigin(),
                1,
                List.of(new DrawQuad.Surface(HOLE, new FrameId(child))));
        HitTestRegion region =
                new HitTestRegion(Optional.of(new FrameId(child)), HOLE, Transform.IDENTITY, WINDOW.atOrigin());
        return new CompositorFrame(WINDOW, 0, List.of(layer), List.of(region), List.of(), Transform.IDENTITY);
    }

    private static SurfaceTree surface(int number, SurfaceTree... children) {
        return new SurfaceTree(
                new FrameId(number), "R" + number, Optional.of(new FrameSinkId(number)), false, List.of(children));
    }

    private static Display display(SurfaceTree root) {
        return new Display(WINDOW, Optional.of(root));
    }
}
