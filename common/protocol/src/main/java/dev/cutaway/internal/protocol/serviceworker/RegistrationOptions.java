package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;

/** What a script asks of {@code register}. */
public record RegistrationOptions(Url scriptUrl, Url scope, boolean module, UpdateViaCache updateViaCache) {}
