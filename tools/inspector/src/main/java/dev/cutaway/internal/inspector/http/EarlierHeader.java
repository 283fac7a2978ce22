package dev.cutaway.internal.inspector.http;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header of an earlier response, which decides about a later request.
 *
 * @param decides whether this value of it, in that exchange's response, is the one
 */
record EarlierHeader(String name, BiPredicate<Exchange, String> decides) {
    private static final Pattern COOKIE = Pattern.compile("(.*) \\((?:(SameSite=\\w+)|no SameSite.*)\\)");
    private static final Pattern DOMAIN = Pattern.compile("(?i);\\s*Domain\\s*=\\s*\\.?([^;\\s]+)");

    static List<EarlierHeader> behind(Event decision) {
        JsonObject data = decision.data();
        return switch (String.valueOf(data.get("reason"))) {
            case "CookiesWithheld" ->
                data.strings("cookies").stream()
                        .flatMap(cookie -> COOKIE.matcher(cookie).results())
                        .map(cookie -> setCookie(data.string("url"), cookie.group(1), cookie.group(2)))
                        .toList();
            case "ReferrerCut" ->
                List.of("DOCUMENT", "REQUEST").contains(data.string("source"))
                        ? List.of(referrerPolicy(data.string("from"), data.string("policy")))
                        : List.of();
            default -> List.of();
        };
    }

    boolean is(HeaderLine header, Exchange exchange) {
        return header.name().equalsIgnoreCase(name)
                && decides.test(exchange, header.value().orElse(""));
    }

    /** It counts only on a document. */
    private static EarlierHeader referrerPolicy(String origin, String policy) {
        Pattern wanted = Pattern.compile("(?i)(.*[ ,])?" + Pattern.quote(policy));
        return new EarlierHeader(
                "Referrer-Policy",
                (exchange, value) -> exchange.url().startsWith(origin + "/")
                        && wanted.matcher(value).matches()
                        && exchange.sent().stream()
                                .anyMatch(header -> header.name().equals("Upgrade-Insecure-Requests")));
    }

    private static EarlierHeader setCookie(String url, String cookie, @Nullable String sameSite) {
        String attributes = sameSite == null ? "(?!.*;\\s*SameSite=(Strict|Lax|None))" : "(?=.*;\\s*" + sameSite + ")";
        Pattern wanted = Pattern.compile(Pattern.quote(cookie) + "=(?i)" + attributes + ".*");
        return new EarlierHeader(
                "Set-Cookie",
                (exchange, value) ->
                        wanted.matcher(value).matches() && reaches(value, hostOf(exchange.url()), hostOf(url)));
    }

    /** A cookie knows no port, and its last {@code Domain} widens it to every host there, if its setter is one of them. */
    private static boolean reaches(String setCookie, String setter, String host) {
        Optional<String> domain = DOMAIN.matcher(setCookie)
                .results()
                .map(found -> "." + found.group(1).toLowerCase(Locale.ROOT))
                .reduce((earlier, later) -> later);
        return domain.map(ending -> ("." + setter).endsWith(ending) && ("." + host).endsWith(ending))
                .orElse(setter.equals(host));
    }

    private static String hostOf(String url) {
        return url.replaceFirst("^\\w+://(?:[^/@]*@)?([^/]*?)(?::\\d+)?(?:/.*)?$", "$1");
    }
}
