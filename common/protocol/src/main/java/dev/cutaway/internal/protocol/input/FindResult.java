package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.List;

/**
 * What a search found in one widget.
 *
 * @param hiddenChildren the frames of other processes that it does not show, which they cannot know themselves
 */
public record FindResult(int count, List<FrameId> hiddenChildren) {}
