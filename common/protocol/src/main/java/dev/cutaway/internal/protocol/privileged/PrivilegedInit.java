package dev.cutaway.internal.protocol.privileged;

import java.util.List;
import java.util.Optional;

/** The privileged script that comes with a document. */
public record PrivilegedInit(List<ContentScript> contentScripts, Optional<ActorLink> actors) {}
