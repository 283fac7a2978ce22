package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.protocol.frame.FrameOutline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Asks every renderer for its copy of each tab's frame tree. At rest, all must agree with the browser. */
public final class FrameTreeAudit {
    private record Copy(String process, List<FrameOutline> expected, CompletableFuture<List<FrameOutline>> actual) {}

    private final List<Copy> copies = new ArrayList<>();

    /** Sends the questions. */
    public FrameTreeAudit(FrameRegistry registry) {
        for (FrameTree tab : registry.tabs()) {
            for (FrameGroupHost group : tab.root().current().group().mirror().groups()) {
                List<FrameOutline> expected = tab.documents().stream()
                        .map(host -> outline(host, group))
                        .toList();
                copies.add(new Copy(
                        group.process().name(),
                        expected,
                        group.renderer().outlineFrames(tab.root().id())));
            }
        }
    }

    /** A sentence for each disagreement in the answers so far. A renderer that hangs gives none. */
    public List<String> disagreements() {
        List<String> found = new ArrayList<>();
        for (Copy copy : copies) {
            if (copy.actual().isDone() && !copy.actual().isCompletedExceptionally()) {
                List<FrameOutline> actual = copy.actual().join();
                copy.expected().stream()
                        .filter(frame -> !actual.contains(frame))
                        .forEach(frame -> found.add(copy.process() + " lacks " + frame));
                actual.stream()
                        .filter(frame -> !copy.expected().contains(frame))
                        .forEach(frame -> found.add(copy.process() + " alone has " + frame));
            }
        }
        return found;
    }

    private static FrameOutline outline(RenderFrameHost host, FrameGroupHost group) {
        FrameTreeNode frame = host.frame();
        return new FrameOutline(
                frame.id(),
                frame.parent().map(parent -> parent.frame().id()),
                host.group() == group && host.isActive());
    }
}
