package dev.cutaway.internal.protocol.network;

/** A cookie that was stored, perhaps over an older one, or removed. */
public record CookieChange(Cookie cookie, boolean removed) {}
