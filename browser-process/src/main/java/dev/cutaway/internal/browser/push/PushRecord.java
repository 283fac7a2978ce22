package dev.cutaway.internal.browser.push;

import dev.cutaway.internal.browser.push.crypto.MessageCipher;
import dev.cutaway.internal.browser.push.crypto.P256;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandle;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.serviceworker.PushSubscriptionInfo;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.stream.Stream;

/**
 * A subscription as the browser and its profile keep it.
 *
 * @param browserId the name under which the push server knows the browser
 * @param channel the subscription's name on the socket, which tells the server nothing of its site
 */
@SuppressWarnings("ArrayRecordComponent")
public record PushRecord(
        StorageKey key, Url scope, String browserId, String channel, PushSubscriptionInfo info, byte[] privateKey) {
    public PushRecord {
        if (!P256.isPublicKey(info.publicKey()) || info.authSecret().length != MessageCipher.SECRET_BYTES) {
            throw new IllegalArgumentException("the push subscription of %s has no valid keys".formatted(scope));
        }
    }

    /** What lets somebody send to it or read its messages, as scripts and the socket spell it. */
    public List<String> secrets() {
        String endpoint = info.endpoint().href();
        return Stream.concat(
                        Stream.of(browserId, endpoint.substring(endpoint.lastIndexOf('/') + 1)),
                        Stream.of(info.authSecret(), info.publicKey(), privateKey)
                                .map(Base64Url::encode))
                .toList();
    }

    P256.Pair keys() {
        return new P256.Pair(info.publicKey(), privateKey);
    }

    boolean isOf(RegistrationHandle registration) {
        return key.equals(registration.key()) && scope.equals(registration.scope());
    }
}
