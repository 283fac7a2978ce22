package dev.cutaway.internal.browser.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.web.url.FormEncoding;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What each request to a provider carries. Until the user has chosen, one has either the user's cookies or the site's name, and
 * never both: https://w3c-fedid.github.io/FedCM/#network-requests
 *
 * @param site the origin of the document that asks
 */
record ProviderRequests(Origin site, Origin top, IdentityRequest.Client client) {
    private static final List<String> USUAL_FIELDS = List.of("name", "email", "picture");
    private static final Set<String> KNOWN_FIELDS = Set.of("name", "email", "picture", "tel", "username");

    ResourceRequest wellKnown() {
        return anonymous(ProviderConfig.wellKnownFileOf(client.configUrl()))
                .redirect(RedirectMode.FOLLOW)
                .build();
    }

    ResourceRequest config() {
        return anonymous(client.configUrl()).build();
    }

    ResourceRequest picture(Url url) {
        return anonymous(url).redirect(RedirectMode.FOLLOW).build();
    }

    /** The initiator is sent in no header. It decides only whether SameSite cookies go along. */
    ResourceRequest accounts(Url endpoint) {
        return credentialed(endpoint).build();
    }

    ResourceRequest metadata(Url endpoint) {
        List<Map.Entry<String, String>> query = new ArrayList<>(List.of(Map.entry("client_id", client.clientId())));
        if (isInOtherSite()) {
            query.add(Map.entry("top_frame_origin", top.toString()));
        }
        return anonymous(endpoint.withQuery(FormEncoding.serialize(query)))
                .header("Origin", site.toString())
                .build();
    }

    /** @param discloses whether the dialog has told the user what will be shared */
    ResourceRequest token(
            Url endpoint,
            IdentityRequest.Provider asked,
            Account account,
            boolean discloses,
            boolean automatic,
            boolean active) {
        List<String> disclosed = asked.fields().stream()
                .filter(field -> discloses && KNOWN_FIELDS.contains(field))
                .toList();
        return post(
                endpoint,
                List.of(
                        Map.entry("client_id", client.clientId()),
                        Map.entry("nonce", asked.nonce()),
                        Map.entry("account_id", account.id()),
                        Map.entry("disclosure_text_shown", String.valueOf(disclosed.containsAll(USUAL_FIELDS))),
                        Map.entry("is_auto_selected", String.valueOf(automatic)),
                        Map.entry("mode", active ? "active" : "passive"),
                        Map.entry("fields", String.join(",", asked.fields())),
                        Map.entry("disclosure_shown_for", String.join(",", disclosed)),
                        Map.entry("params", asked.params())));
    }

    ResourceRequest disconnect(Url endpoint, String accountHint) {
        return post(
                endpoint, List.of(Map.entry("client_id", client.clientId()), Map.entry("account_hint", accountHint)));
    }

    boolean isInOtherSite() {
        return !site.isSameSite(top);
    }

    private ResourceRequest post(Url endpoint, List<Map.Entry<String, String>> fields) {
        String form = FormEncoding.serialize(
                fields.stream().filter(field -> !field.getValue().isEmpty()).toList());
        return credentialed(endpoint)
                .mode(RequestMode.CORS)
                .post("application/x-www-form-urlencoded", form.getBytes(UTF_8))
                .build();
    }

    private ResourceRequest.Builder credentialed(Url url) {
        return anonymous(url).initiator(Optional.of(site)).credentials(CredentialsMode.INCLUDE);
    }

    private static ResourceRequest.Builder anonymous(Url url) {
        return ResourceRequest.to(url, Destination.WEBIDENTITY)
                .initiator(Optional.of(Origin.ANONYMOUS))
                .credentials(CredentialsMode.OMIT)
                .redirect(RedirectMode.ERROR);
    }
}
