package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;

/**
 * What scripts see of a <a href="https://w3c.github.io/push-api/#push-subscription">push subscription</a>. Its private key stays in
 * the browser process.
 */
@SuppressWarnings("ArrayRecordComponent")
public record PushSubscriptionInfo(Url endpoint, PushMessaging.Options options, byte[] publicKey, byte[] authSecret) {}
