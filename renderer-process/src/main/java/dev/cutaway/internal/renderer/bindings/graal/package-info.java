/**
 * The script engine, and the only package that knows GraalJS. It uses the engine's runtime classes,
 * as Node.js on GraalVM does, since the polyglot API has no realms, native wrappers or module hooks;
 * so GraalJS's version is pinned. An isolate belongs to one sequence, which blocks while script runs.
 */
@NullMarked
package dev.cutaway.internal.renderer.bindings.graal;

import org.jspecify.annotations.NullMarked;
