package dev.cutaway.internal.renderer.core.dom;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Children that came or went, between two siblings. */
public record ChildrenChange(
        Node parent,
        List<Node> added,
        List<Node> removed,
        @Nullable Node previous,
        @Nullable Node next) {}
