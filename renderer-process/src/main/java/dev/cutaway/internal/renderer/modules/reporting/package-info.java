/**
 * <a href="https://w3c.github.io/reporting/#observers">Reporting observers</a>. They belong to their scope's sequence, are
 * told in a task, and never block.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.reporting;

import org.jspecify.annotations.NullMarked;
