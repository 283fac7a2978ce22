package dev.cutaway.internal.simulator.profile;

import static dev.cutaway.internal.simulator.profile.StoredValues.each;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.identity.IdentityStore;
import dev.cutaway.internal.browser.permissions.PermissionStore;
import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.storage.StorageKey;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The stored form of a profile. Users keep these files, so a change here needs a new version and a migration. */
final class ProfileJson {
    static final int VERSION = 2;

    private ProfileJson() {}

    static JsonObject write(Profile profile, Instant clock, List<String> secrets) {
        return JsonObject.empty()
                .with("format", VERSION)
                .with("clock", clock.toEpochMilli())
                .with("tabs", profile.tabs().stream().map(TabJson::write).toList())
                .with(
                        "cookies",
                        profile.cookies().stream().map(ProfileJson::writeCookie).toList())
                .with(
                        "localStorage",
                        profile.localStorage().entrySet().stream()
                                .map(area -> writeArea(area.getKey(), area.getValue()))
                                .toList())
                .with(
                        "indexedDB",
                        profile.databases().stream().map(DatabaseJson::write).toList())
                .with(
                        "caches",
                        profile.caches().stream()
                                .map(ServiceWorkerJson::writeCache)
                                .toList())
                .with(
                        "serviceWorkers",
                        profile.serviceWorkers().stream()
                                .map(ServiceWorkerJson::writeRegistration)
                                .toList())
                .with("permissions", PermissionJson.write(profile.permissions()))
                .with("push", profile.push().stream().map(PushJson::write).toList())
                .with("identity", IdentityJson.write(profile.identity()))
                .with("secrets", secrets);
    }

    /** The field is optional. */
    static Optional<List<String>> readSecrets(JsonObject json) {
        return json.containsKey("secrets") ? Optional.of(List.copyOf(json.strings("secrets"))) : Optional.empty();
    }

    /** @throws IllegalArgumentException if a field is missing or wrong */
    static Profile read(JsonObject json) {
        Map<StorageKey, Map<String, String>> storage = new LinkedHashMap<>();
        for (JsonObject area : each(json, "localStorage", area -> area)) {
            Map<String, String> items = new LinkedHashMap<>();
            area.object("items")
                    .keySet()
                    .forEach(name -> items.put(name, area.object("items").string(name)));
            area.objects("otherItems").forEach(item -> items.put(item.string("key"), item.string("value")));
            storage.put(StoredValues.storageKey(area), items);
        }
        List<Cookie> cookies = each(json, "cookies", ProfileJson::readCookie);
        if (json.intValue("format") <= 1) {
            return new Profile(
                    each(json, "tabs", TabJson::readUrls),
                    cookies,
                    storage,
                    List.of(),
                    List.of(),
                    List.of(),
                    PermissionStore.Saved.NONE,
                    List.of(),
                    IdentityStore.Saved.NONE);
        }
        return new Profile(
                each(json, "tabs", TabJson::read),
                cookies,
                storage,
                each(json, "indexedDB", DatabaseJson::read),
                each(json, "caches", ServiceWorkerJson::readCache),
                each(json, "serviceWorkers", ServiceWorkerJson::readRegistration),
                PermissionJson.read(json.object("permissions")),
                json.objects("push").stream().map(PushJson::read).toList(),
                IdentityJson.read(json.object("identity")));
    }

    /** The field is optional. Without it, the youngest cookie is the only witness of the time. */
    static Optional<Instant> readClock(JsonObject json, Profile profile) {
        return Stream.concat(
                        json.optionalLong("clock").stream().boxed(),
                        profile.cookies().stream().map(Cookie::created))
                .max(Long::compare)
                .map(Instant::ofEpochMilli);
    }

    private static JsonObject writeArea(StorageKey key, Map<String, String> items) {
        // JSON parsers refuse half a surrogate pair in a name, though not in a value.
        Map<String, String> named = new LinkedHashMap<>();
        List<JsonObject> others = new ArrayList<>();
        items.forEach((name, value) -> {
            if (StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
                named.put(name, value);
            } else {
                others.add(JsonObject.empty().with("key", name).with("value", value));
            }
        });
        return StoredValues.under(key).with("items", named).with("otherItems", others.isEmpty() ? null : others);
    }

    private static JsonObject writeCookie(Cookie cookie) {
        return JsonObject.empty()
                .with("name", cookie.name())
                .with("value", cookie.value())
                .with("domain", cookie.domain())
                .with("hostOnly", cookie.hostOnly())
                .with("path", cookie.path())
                .with("expires", cookie.expires().orElse(null))
                .with("secure", cookie.secure())
                .with("httpOnly", cookie.httpOnly())
                .with("sameSite", StoredValues.nameOf(cookie.sameSite()))
                .with(
                        "topLevelSite",
                        cookie.partition()
                                .map(partition -> partition.topLevelSite().toString())
                                .orElse(null))
                .with(
                        "crossSite",
                        cookie.partition().map(Cookie.Partition::crossSite).orElse(null))
                .with("created", cookie.created())
                .with("container", StoredValues.container(cookie.context()));
    }

    private static Cookie readCookie(JsonObject json) {
        return new Cookie(
                json.string("name"),
                json.string("value"),
                json.string("domain"),
                json.flag("hostOnly"),
                json.string("path"),
                json.optionalLong("expires").stream().boxed().findFirst(),
                json.flag("secure"),
                json.flag("httpOnly"),
                StoredValues.constant(Cookie.SameSite.class, json.string("sameSite")),
                json.optionalString("topLevelSite")
                        .map(site ->
                                new Cookie.Partition(StoredValues.owner(site).site(), json.flag("crossSite"))),
                json.longValue("created"),
                StoredValues.context(json));
    }
}
