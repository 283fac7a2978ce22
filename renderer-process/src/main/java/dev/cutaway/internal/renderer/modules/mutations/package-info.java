/**
 * <a href="https://dom.spec.whatwg.org/#mutation-observers">Mutation observers</a>. They belong to their scope's
 * sequence, are told in a microtask, and never block.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.mutations;

import org.jspecify.annotations.NullMarked;
