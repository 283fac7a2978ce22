/**
 * Script elements and modules: what is fetched, and when it runs. The state belongs to a document or
 * a scope, on its sequence. Nothing here blocks; the parser is told when a script is ready.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.html.scripting;

import org.jspecify.annotations.NullMarked;
