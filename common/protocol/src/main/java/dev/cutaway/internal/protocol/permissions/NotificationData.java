package dev.cutaway.internal.protocol.permissions;

import dev.cutaway.internal.protocol.storage.DomString;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/**
 * A <a href="https://notifications.spec.whatwg.org/#concept-notification">notification</a>.
 *
 * @param actions the names of its buttons
 * @param options the serialized dictionary of all that only scripts read
 * @param registration the scope of the service worker that keeps it; empty if it ends with its page
 */
@SuppressWarnings("ArrayRecordComponent")
public record NotificationData(
        DomString title,
        DomString body,
        DomString tag,
        List<DomString> actions,
        byte[] options,
        Optional<Url> registration) {}
