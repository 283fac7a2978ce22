/**
 * Service workers and Cache Storage. The browser owns every registration and cache; a page sends its subresource
 * requests straight to the worker's process. Only importScripts blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.serviceworker;

import org.jspecify.annotations.NullMarked;
