package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;

/** A renderer's account of what it committed. The browser checks it against the process lock. */
public record DidCommit(Url url, Origin origin) {}
