package dev.cutaway.internal.simulator.redaction;

import dev.cutaway.internal.browser.history.SavedFrame;
import dev.cutaway.internal.browser.indexeddb.SavedDatabase;
import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.formats.secrets.Secrets;
import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.web.url.PercentEncoding;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What is secret in a profile stays so in later runs, whether or not they reach a real server. */
final class ProfileSecrets {
    private ProfileSecrets() {}

    static void learn(Profile profile, Secrets secrets) {
        profile.cookies().forEach(cookie -> secrets.spareHost(cookie.domain()));
        profile.cookies().forEach(cookie -> secrets.learnFromHeader("Cookie", cookie.name() + "=" + cookie.value()));
        profile.localStorage().values().forEach(items -> items.forEach(secrets::learnFromField));
        urls(profile).forEach(secrets::learnFromText);
        pushSecrets(profile).forEach(secrets::learnSecret);
    }

    /** For a profile that does not say which of its values came from real servers: all that could be a credential. */
    static List<String> guess(Profile profile) {
        Secrets candidates = Secrets.forReading();
        learn(profile, candidates);
        values(profile).forEach(candidates::learnIfRandom);
        return List.copyOf(distinctive(profile, candidates));
    }

    static List<String> among(Profile profile, Secrets secrets) {
        if (secrets.isEmpty()) {
            return List.of();
        }
        Set<String> found = distinctive(profile, secrets);
        values(profile)
                .flatMap(value -> Stream.of(value, PercentEncoding.decodeText(value.replace("\"", ""))))
                .filter(secrets::knows)
                .forEach(found::add);
        return List.copyOf(found);
    }

    private static Set<String> distinctive(Profile profile, Secrets secrets) {
        Set<String> found = new TreeSet<>();
        Stream.of(values(profile), pushSecrets(profile), urls(profile), serializedTexts(profile), cachedTexts(profile))
                .flatMap(texts -> texts)
                .forEach(text -> found.addAll(secrets.valuesIn(text)));
        return found;
    }

    private static Stream<String> values(Profile profile) {
        return Stream.concat(
                profile.cookies().stream().map(Cookie::value),
                profile.localStorage().values().stream().flatMap(items -> items.values().stream()));
    }

    private static Stream<String> pushSecrets(Profile profile) {
        return profile.push().stream().flatMap(record -> record.secrets().stream());
    }

    private static Stream<String> urls(Profile profile) {
        return frames(profile).map(frame -> frame.url().href());
    }

    private static Stream<SavedFrame> frames(Profile profile) {
        return profile.tabs().stream().flatMap(tab -> tab.entries().stream()).flatMap(SavedFrame::subtree);
    }

    /** A serialized value has its strings in UTF-16, at even offsets, and the bytes of its blobs as they are. */
    private static Stream<String> serializedTexts(Profile profile) {
        Stream<byte[]> states = frames(profile)
                .flatMap(frame ->
                        Stream.concat(frame.state().stream(), frame.identity().flatMap(EntryIdentity::state).stream()));
        List<SavedDatabase.Row> rows = profile.databases().stream()
                .flatMap(database -> database.stores().stream())
                .flatMap(store -> store.rows().stream())
                .toList();
        return Stream.concat(
                rows.stream().map(row -> row.key().toString()),
                Stream.concat(states, rows.stream().map(SavedDatabase.Row::value))
                        .flatMap(bytes -> Stream.of(
                                new String(bytes, StandardCharsets.UTF_16LE),
                                new String(bytes, StandardCharsets.UTF_8))));
    }

    private static Stream<String> cachedTexts(Profile profile) {
        return profile.caches().stream()
                .flatMap(cache -> cache.entries().stream())
                .flatMap(entry -> Stream.concat(
                        Stream.of(
                                entry.request().url().href(),
                                new String(entry.response().body(), StandardCharsets.UTF_8)),
                        entry.request().headers().plus(entry.response().head().headers()).entries().stream()
                                .map(header -> header.value())));
    }
}
