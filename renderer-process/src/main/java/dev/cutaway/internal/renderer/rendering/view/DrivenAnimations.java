package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.renderer.rendering.compositor.CompositedAnimation;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The animations of a document that a scroller or a worklet drives. */
public final class DrivenAnimations {
    /** The main thread's side of one. */
    public interface Member {
        /** Catches up with the scroller, once a frame. */
        void tick();

        CompositedAnimation forCompositor();
    }

    private final FrameView view;
    private final Set<Member> members = new LinkedHashSet<>();

    DrivenAnimations(FrameView view) {
        this.view = view;
    }

    /** Adds it, or tells the compositor that it has changed. */
    public void update(Member member) {
        members.add(member);
        view.style(Trigger.BROWSER);
        view.invalidate(Stage.COMMIT);
    }

    public void remove(Member member) {
        if (members.remove(member)) {
            view.invalidate(Stage.COMMIT);
        }
    }

    public List<CompositedAnimation> forCompositor() {
        return members.stream().map(Member::forCompositor).toList();
    }

    void tick() {
        List.copyOf(members).forEach(Member::tick);
    }
}
