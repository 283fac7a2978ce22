package dev.cutaway.internal.renderer.core.loader;

/** How a load ended. */
public sealed interface LoadResult permits Resource, SeekableResource, StreamingResource, LoadFailure {}
