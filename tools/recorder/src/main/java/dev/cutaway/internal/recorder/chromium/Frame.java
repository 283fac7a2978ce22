package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.FrameReport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A frame of the real browser at one moment.
 *
 * @param session empty if its process has died
 * @param element the remote id of its iframe element in its parent's session; empty for a main frame
 */
record Frame(
        String id,
        String session,
        String url,
        FrameReport.State state,
        String name,
        String element,
        List<Frame> children) {
    Frame withChildren(List<Frame> newChildren) {
        return new Frame(id, session, url, state, name, element, newChildren);
    }

    /** The frames from this one down to the first of that name, depth first. */
    Optional<List<Frame>> pathTo(String wanted) {
        Optional<List<Frame>> below = name.equals(wanted)
                ? Optional.of(List.of())
                : children.stream()
                        .flatMap(child -> child.pathTo(wanted).stream())
                        .findFirst();
        return below.map(path -> Stream.concat(Stream.of(this), path.stream()).toList());
    }

    Stream<String> names() {
        return Stream.concat(Stream.of(name), children.stream().flatMap(Frame::names))
                .filter(each -> !each.isEmpty());
    }
}
