package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;

/** What a worker may know of a document. */
public record ClientInfo(String id, Url url, boolean topLevel, boolean visible) {}
