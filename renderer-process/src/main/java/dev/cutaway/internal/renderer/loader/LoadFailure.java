package dev.cutaway.internal.renderer.loader;

import dev.cutaway.internal.protocol.network.NetError;

/** A load that gave no usable response. */
public record LoadFailure(NetError error) implements LoadResult {}
