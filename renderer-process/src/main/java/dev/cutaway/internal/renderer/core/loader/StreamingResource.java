package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.ipc.DataPipe;

/** A response whose body a service worker is still making. Its one requester reads or closes the pipe. */
public record StreamingResource(ResponseHead head, DataPipe body) implements LoadResult {}
