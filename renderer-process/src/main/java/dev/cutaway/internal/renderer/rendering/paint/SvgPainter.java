package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.drawing.Mark;
import dev.cutaway.internal.protocol.drawing.Outline;
import dev.cutaway.internal.protocol.drawing.Pen;
import dev.cutaway.internal.protocol.drawing.Shapes;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import dev.cutaway.internal.renderer.rendering.svg.SvgNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Records the marks of one {@code <svg>}, and where each of its elements takes the mouse. */
record SvgPainter(PaintArtifact artifact, PaintArtifact.Origin root, InputRules rules) {
    /** Where a node is drawn. The clips are in page coordinates, to which the transform leads. */
    private record Place(PaintState state, Transform transform, List<Outline> clips, boolean takesInput) {}

    void paint(PaintState state, SvgNode picture) {
        paint(picture, new Place(state, Transform.IDENTITY, List.of(), true));
    }

    private void paint(SvgNode node, Place place) {
        if (node instanceof SvgNode.Group group) {
            Place inner = inside(group, place);
            group.children().forEach(child -> paint(child, inner));
        } else if (node instanceof SvgNode.Marker marker) {
            paint(marker.content(), new Place(place.state, place.transform, place.clips, false));
        } else if (node instanceof SvgNode.Image image) {
            PaintState state = place.state;
            for (Outline clip : place.clips) {
                state = state.then(PaintState.Baked.clip(Shapes.around(clip.shape()), 0));
            }
            artifact.items.add(new DisplayItem(
                    state.then(PaintState.Baked.transform(place.transform)),
                    image.rect(),
                    new Content.EncodedImage(image.rect(), image.file())));
        } else if (node instanceof SvgNode.Figure figure
                && place.transform.inverse().isPresent()) {
            for (Mark own : figure.marks()) {
                Mark mark = own.within(place.transform);
                artifact.items.add(new DisplayItem(
                        place.state,
                        mark.bounds().grown(1),
                        new Content.Drawing(new PaintOp.Vector(mark, place.clips))));
            }
            if (place.takesInput && (figure.takesFill() || figure.hitPen().isPresent())) {
                addHitArea(figure, place);
            }
        }
    }

    private static Place inside(SvgNode.Group group, Place outer) {
        Transform transform = outer.transform.times(group.transform());
        List<Outline> clips = group.clip()
                .map(clip -> Stream.concat(outer.clips.stream(), Stream.of(Outline.of(Shapes.mapped(clip, transform))))
                        .toList())
                .orElse(outer.clips);
        PaintState state = group.opacity() < 1
                ? outer.state.then(new PaintState.Baked(
                        new PaintOp.Push(Transform.IDENTITY, Optional.empty(), 0, group.opacity())))
                : outer.state;
        return new Place(state, transform, clips, outer.takesInput);
    }

    /** The compositor gets a rectangle, and the main thread looks closer. */
    private void addHitArea(SvgNode.Figure figure, Place place) {
        Transform toFigure = place.transform.inverse().orElseThrow();
        Rect reach = Shapes.around(figure.shape())
                .grown(figure.hitPen().map(Pen::reach).orElse(0.0));
        artifact.hitAreas.add(new HitArea(place.state, place.transform.map(reach), null, rules));
        artifact.hitOrigins.add(new PaintArtifact.Origin(
                root.document(),
                root.box(),
                new PaintArtifact.Part(
                        figure.target(),
                        point -> figure.isHitAt(toFigure.map(point))
                                && place.clips.stream().allMatch(clip -> Shapes.holds(clip.shape(), point)))));
    }
}
