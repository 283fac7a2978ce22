package dev.cutaway.internal.simulator.profile;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.push.PushRecord;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.serviceworker.PushSubscriptionInfo;
import dev.cutaway.internal.web.url.Url;

/** Push subscriptions in a profile. The field is optional. */
final class PushJson {
    private PushJson() {}

    static JsonObject write(PushRecord record) {
        PushSubscriptionInfo info = record.info();
        return StoredValues.under(record.key())
                .with("scope", record.scope().href())
                .with("browserId", record.browserId())
                .with("channel", record.channel())
                .with("endpoint", info.endpoint().href())
                .with("userVisibleOnly", info.options().userVisibleOnly())
                .with(
                        "serverKey",
                        info.options().serverKey().map(StoredValues::base64).orElse(null))
                .with("publicKey", StoredValues.base64(info.publicKey()))
                .with("privateKey", StoredValues.base64(record.privateKey()))
                .with("authSecret", StoredValues.base64(info.authSecret()));
    }

    static PushRecord read(JsonObject json) {
        return new PushRecord(
                StoredValues.storageKey(json),
                Url.of(json.string("scope")),
                json.string("browserId"),
                json.string("channel"),
                new PushSubscriptionInfo(
                        Url.of(json.string("endpoint")),
                        new PushMessaging.Options(
                                json.flag("userVisibleOnly"),
                                json.optionalString("serverKey").map(StoredValues::bytes)),
                        StoredValues.bytes(json.string("publicKey")),
                        StoredValues.bytes(json.string("authSecret"))),
                StoredValues.bytes(json.string("privateKey")));
    }
}
