package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.core.dom.Slots;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A tree whose style sheets can reach an element.
 *
 * @param root the document or a shadow root
 * @param keys under which a {@link RuleSet} files the rules that can
 */
record TreeScope(Node root, List<String> keys) {
    static final String SLOTTED = "::slotted";
    static final String PART = "::part";

    /** From the innermost to the outermost, whose normal declarations <a href="https://drafts.csswg.org/css-cascade-5/#cascade-context">win</a>. */
    static List<TreeScope> reaching(Element element, List<String> ownKeys) {
        Deque<TreeScope> scopes = new ArrayDeque<>();
        for (Element slot = Slots.of(element); slot != null; slot = Slots.of(slot)) {
            scopes.addFirst(new TreeScope(slot.root(), List.of(SLOTTED)));
        }
        if (element.shadow() != null) {
            scopes.addFirst(new TreeScope(element.shadow(), List.of(Keys.ANY)));
        }
        Node root = element.root();
        boolean isPart = root instanceof ShadowRoot && element.has("part");
        scopes.add(new TreeScope(
                root, isPart ? Stream.concat(ownKeys.stream(), Stream.of(PART)).toList() : ownKeys));
        while (isPart && root instanceof ShadowRoot inner) {
            root = inner.host().root();
            scopes.add(new TreeScope(root, List.of(PART)));
        }
        return List.copyOf(scopes);
    }
}
