package dev.cutaway.internal.protocol.identity;

import dev.cutaway.internal.web.url.Url;

/** All that a renderer learns of a sign-in. */
public sealed interface IdentityResult {
    /** @param token JSON, of which a trace shows only the length */
    @SuppressWarnings("ArrayRecordComponent")
    record Issued(byte[] token, Url configUrl, boolean autoSelected) implements IdentityResult {}

    /** The user chose an account, and its provider gave no token. */
    record Declined(String code, String url) implements IdentityResult {}

    /** It has no reason, since most reasons would tell whether the user has an account. */
    record Failed() implements IdentityResult {}

    /** The tab has another sign-in under way. */
    record Busy() implements IdentityResult {}
}
