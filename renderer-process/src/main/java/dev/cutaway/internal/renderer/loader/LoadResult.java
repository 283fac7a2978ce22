package dev.cutaway.internal.renderer.loader;

/** How a load ended. */
public sealed interface LoadResult permits Resource, SeekableResource, LoadFailure {}
