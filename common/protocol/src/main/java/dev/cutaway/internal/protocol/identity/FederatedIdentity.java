package dev.cutaway.internal.protocol.identity;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: <a href="https://w3c-fedid.github.io/FedCM/">FedCM</a> for one document, whose origin it never names. */
@IpcInterface
public interface FederatedIdentity {
    record UserInfo(String email, String name, String givenName, String picture) {}

    /** No provider, too many, or several for an active request are a bad message. */
    CompletableFuture<IdentityResult> requestToken(IdentityRequest request);

    void cancelTokenRequest();

    CompletableFuture<Void> preventSilentAccess();

    CompletableFuture<Boolean> disconnect(IdentityRequest.Client client, String accountHint);

    /** For the provider's own frame in a site that the user has signed in to. Any other gets none. */
    CompletableFuture<List<UserInfo>> requestUserInfo(IdentityRequest.Client client);

    CompletableFuture<Void> setLoginStatus(boolean loggedIn);

    /** From a provider's window that the browser has opened. */
    void closeProviderWindow();

    /** Likewise, with a token in JSON. Replies whether a sign-in was waiting for it. */
    CompletableFuture<Boolean> resolveTokenRequest(byte[] token, Optional<String> accountId);
}
