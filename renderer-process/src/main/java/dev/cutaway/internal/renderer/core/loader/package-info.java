/**
 * How a document or worker loads anything: Content Security Policy, the service worker, then the network service.
 * Each global scope owns one fetcher, on its own sequence. Nothing blocks, and every answer comes in a later task.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.loader;

import org.jspecify.annotations.NullMarked;
