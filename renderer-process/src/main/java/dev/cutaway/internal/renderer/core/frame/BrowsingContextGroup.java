package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.FrameState;
import dev.cutaway.internal.protocol.frame.NewFrame;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.navigation.NavigationClient;
import dev.cutaway.internal.renderer.core.scope.Agent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** This renderer's copy of the frames that can reach each other: all frames of a set of related tabs. */
final class BrowsingContextGroup {
    private final Agent agent;
    private final WindowHooks hooks;
    private final Map<FrameId, Frame> frames = new LinkedHashMap<>();
    private Function<RenderFrame, NavigationClient> navigationClients = NavigationCommitter::new;

    BrowsingContextGroup(Agent agent, WindowHooks hooks) {
        this.agent = agent;
        this.hooks = hooks;
    }

    Agent agent() {
        return agent;
    }

    /** Makes what takes the browser's commits for each new {@link RenderFrame}. */
    Function<RenderFrame, NavigationClient> navigationClients() {
        return navigationClients;
    }

    void setNavigationClients(Function<RenderFrame, NavigationClient> factory) {
        navigationClients = factory;
    }

    WindowHooks hooks() {
        return hooks;
    }

    Optional<Frame> find(FrameId id) {
        return Optional.ofNullable(frames.get(id));
    }

    List<Frame> mainFrames() {
        return frames.values().stream().filter(Frame::isMain).toList();
    }

    /** Adds a proxy. Its parent must be here. */
    Frame add(FrameState state) {
        Frame frame = new Frame(this, state, state.parent().map(id -> find(id).orElseThrow()));
        frames.put(frame.id(), frame);
        return frame;
    }

    /** Makes a frame that has just been added local. */
    void showInitialDocument(Frame frame, NewFrame created) {
        DocumentLoader.createInitial(frame, new RenderFrame(this, frame.id(), created.endpoints()), created.document());
    }

    void forget(Frame frame) {
        frames.remove(frame.id(), frame);
    }
}
