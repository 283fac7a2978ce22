package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.NetError;

/** A load that gave no usable response. */
public record LoadFailure(NetError error) implements LoadResult {}
