package dev.cutaway.internal.renderer.modules.credentials;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.DomExceptionObject;
import java.util.Optional;

/** https://w3c-fedid.github.io/FedCM/#browser-api-identity-credential-error-interface */
@WebInterface("IdentityCredentialError")
final class IdentityCredentialError extends DomExceptionObject {
    private final String error;
    private final String url;

    IdentityCredentialError(String message, String error, String url) {
        super(Optional.of(message), Optional.of("IdentityCredentialError"));
        this.error = error;
        this.url = url;
    }

    @Constructor
    IdentityCredentialError(String message, Dictionary options) {
        this(message, options.string("error").orElse(""), options.string("url").orElse(""));
    }

    @Getter
    String error() {
        return error;
    }

    @Getter("code")
    String olderNameOfError() {
        return error;
    }

    @Getter
    String url() {
        return url;
    }
}
