package dev.cutaway.internal.protocol.identity;

import dev.cutaway.internal.web.url.Url;
import java.util.List;

/**
 * The options of <a href="https://w3c-fedid.github.io/FedCM/#browser-api-credential-request-options">a sign-in</a>.
 *
 * @param active whether the user has asked for it with a button
 */
public record IdentityRequest(List<Provider> providers, Mediation mediation, boolean active, Context context) {
    /** As in Chromium. */
    public static final int MOST_PROVIDERS = 10;

    /** Whether the user may, or must, be asked. */
    public enum Mediation {
        SILENT,
        OPTIONAL,
        REQUIRED
    }

    /** What the dialog calls it. */
    public enum Context {
        SIGNIN,
        SIGNUP,
        USE,
        CONTINUE
    }

    /** An identity provider, and the name under which it knows the site. */
    public record Client(Url configUrl, String clientId) {}

    /**
     * A text that was not given is empty.
     *
     * @param fields what the user is told will be shared
     * @param params JSON for the provider
     */
    public record Provider(
            Client client, String nonce, String loginHint, String domainHint, List<String> fields, String params) {}
}
