package dev.cutaway.internal.renderer.bindings;

import java.util.List;

/**
 * An object with <a href="https://webidl.spec.whatwg.org/#LegacyUnforgeable">members that scripts cannot replace</a>. They are its own
 * properties, and cannot be deleted or redefined.
 */
public interface Unforgeable {
    List<String> unforgeableMembers();
}
