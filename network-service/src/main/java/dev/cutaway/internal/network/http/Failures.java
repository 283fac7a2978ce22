package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.url.Url;
import io.netty.channel.ConnectTimeoutException;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslHandshakeTimeoutException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Gives Java's exceptions the names that a browser would show. */
final class Failures {
    private Failures() {}

    static HttpFailure of(Url url, Throwable thrown) {
        List<Throwable> chain =
                Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).toList();
        Throwable root = chain.get(chain.size() - 1);
        String server = url.hostAndPort();
        if (root instanceof BrokenResponse broken) {
            return new HttpFailure(url, broken.error(), Objects.requireNonNull(broken.getMessage()));
        }
        if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
            return new HttpFailure(
                    url,
                    NetError.ERR_CERT_DATE_INVALID,
                    "the certificate of " + server + " has expired, or is not valid yet");
        }
        // The JDK reports a wrong name by the bare class, and an untrusted chain by one of its own.
        if (root.getClass() == CertificateException.class) {
            return new HttpFailure(
                    url,
                    NetError.ERR_CERT_COMMON_NAME_INVALID,
                    "the certificate of " + server + " is for another name");
        }
        if (chain.stream().anyMatch(CertificateException.class::isInstance)) {
            return new HttpFailure(
                    url,
                    NetError.ERR_CERT_AUTHORITY_INVALID,
                    "no trusted authority has signed the certificate of " + server + "; --trust adds one of your own");
        }
        if (root instanceof ConnectTimeoutException || root instanceof SslHandshakeTimeoutException) {
            return new HttpFailure(
                    url,
                    NetError.ERR_CONNECTION_TIMED_OUT,
                    server + " did not accept the connection within Cutaway's own limit");
        }
        if (chain.stream().anyMatch(SSLException.class::isInstance)) {
            return new HttpFailure(
                    url,
                    NetError.ERR_SSL_PROTOCOL_ERROR,
                    root instanceof NotSslRecordException
                            ? server + " does not speak TLS; try http:"
                            : "TLS with " + server + " failed");
        }
        if (root instanceof UnknownHostException) {
            return new HttpFailure(url, NetError.ERR_NAME_NOT_RESOLVED, "no address is known for " + url.host());
        }
        if (root instanceof ConnectException) {
            return new HttpFailure(url, NetError.ERR_CONNECTION_REFUSED, "nothing listens at " + server);
        }
        if (root instanceof NoRouteToHostException) {
            return new HttpFailure(url, NetError.ERR_ADDRESS_UNREACHABLE, "there is no route to " + server);
        }
        if (root instanceof ClosedChannelException) {
            return new HttpFailure(url, NetError.ERR_CONNECTION_CLOSED, server + " closed the connection");
        }
        return new HttpFailure(
                url,
                root instanceof IOException ? NetError.ERR_CONNECTION_RESET : NetError.ERR_FAILED,
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()));
    }
}
