/**
 * The inside of a service worker: its global scope, its events and its clients. Each worker has a sequence of its own,
 * and only importScripts blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import org.jspecify.annotations.NullMarked;
