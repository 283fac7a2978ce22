package dev.cutaway.internal.simulator.profile;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.identity.IdentityStore;
import dev.cutaway.internal.protocol.storage.StorageKey;
import java.util.LinkedHashMap;
import java.util.Map;

/** What FedCM keeps in a profile. The field is optional. */
final class IdentityJson {
    private IdentityJson() {}

    static JsonObject write(IdentityStore.Saved saved) {
        return JsonObject.empty()
                .with(
                        "connections",
                        saved.connections().stream()
                                .map(each -> StoredValues.under(each.site())
                                        .with("top", each.top().toString())
                                        .with("provider", each.provider().toString())
                                        .with("account", each.account()))
                                .toList())
                .with(
                        "logins",
                        saved.logins().entrySet().stream()
                                .map(each -> StoredValues.under(each.getKey()).with("loggedIn", each.getValue()))
                                .toList())
                .with(
                        "signedOut",
                        saved.signedOut().stream().map(StoredValues::under).toList());
    }

    static IdentityStore.Saved read(JsonObject json) {
        Map<StorageKey, Boolean> logins = new LinkedHashMap<>();
        json.objects("logins").forEach(each -> logins.put(StoredValues.storageKey(each), each.flag("loggedIn")));
        return new IdentityStore.Saved(
                json.objects("connections").stream()
                        .map(each -> new IdentityStore.Connection(
                                StoredValues.storageKey(each),
                                StoredValues.origin(each.string("top")),
                                StoredValues.origin(each.string("provider")),
                                each.string("account")))
                        .toList(),
                logins,
                json.objects("signedOut").stream().map(StoredValues::storageKey).toList());
    }
}
