package dev.cutaway.internal.formats.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Resource;
import dev.cutaway.internal.web.exchange.CertificateChain;
import dev.cutaway.internal.web.exchange.ExchangeSignature;
import dev.cutaway.internal.web.exchange.MerkleIntegrity;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scenario's web as it is served: each {@code signed} response is an exchange, with its certificate beside it.
 *
 * @param authority the certificate, in PEM form, that vouches for the exchanges, if there are any
 * @param keyHash of the key that has signed them, in Base64
 */
public record SignedWeb(List<Resource> resources, Optional<String> authority, Optional<String> keyHash) {
    private static final int RECORD_SIZE = 4096;

    public static SignedWeb of(List<Resource> web, Instant now) {
        if (web.stream()
                .flatMap(each -> each.answers().stream())
                .allMatch(each -> each.signed().isEmpty())) {
            return new SignedWeb(web, Optional.empty(), Optional.empty());
        }
        try {
            Authority authority = new Authority(now);
            KeyPair keys = Authority.newKeys();
            List<Resource> served = new ArrayList<>();
            Map<String, Resource> chains = new LinkedHashMap<>();
            Map<String, Authority.Issued> certificates = new HashMap<>();
            for (Resource resource : web) {
                List<Resource> answers = new ArrayList<>();
                for (Resource answer : resource.answers()) {
                    if (answer.signed().isEmpty()) {
                        answers.add(answer);
                        continue;
                    }
                    String host = answer.signed()
                            .optionalString("certificate")
                            .orElse(Url.of(answer.signed().string("url")).host());
                    if (!certificates.containsKey(host)) {
                        certificates.put(host, authority.issue(host, keys.getPublic()));
                    }
                    Authority.Issued issued = requireNonNull(certificates.get(host));
                    Url chainUrl = Url.of("https://%s/certificates/%s.cbor"
                            .formatted(Url.of(answer.url()).hostAndPort(), host));
                    chains.put(
                            chainUrl.href(),
                            Resource.of(chainUrl.href())
                                    .withBody(issued.chain())
                                    .withHeader("Content-Type", CertificateChain.MEDIA_TYPE));
                    answers.add(wrap(answer, sign(answer, issued, chainUrl, keys, now)));
                }
                served.add(Resource.of(answers));
            }
            web.forEach(own -> chains.remove(own.url()));
            served.addAll(chains.values());
            String keyHash = Base64.getEncoder()
                    .encodeToString(MerkleIntegrity.sha256(keys.getPublic().getEncoded()));
            return new SignedWeb(served, Optional.of(authority.pem()), Optional.of(keyHash));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this JDK cannot sign with P-256", e);
        }
    }

    private static byte[] sign(Resource inner, Authority.Issued issued, Url chainUrl, KeyPair keys, Instant now)
            throws GeneralSecurityException {
        JsonObject how = inner.signed();
        Url url = Url.of(how.string("url"));
        byte[] urlBytes = url.href().getBytes(UTF_8);
        MerkleIntegrity.Encoded payload = MerkleIntegrity.encode(inner.body(), RECORD_SIZE);
        Headers headers = new Headers(inner.headers().stream()
                        .map(line -> new Header(line.getKey(), line.getValue()))
                        .toList())
                .with("Digest", payload.digest())
                .with("Content-Encoding", MerkleIntegrity.CODING);
        Instant date = now.minus(Duration.ofDays(how.optionalInt("age").orElse(0)));
        Duration lifetime = how.containsKey("lifetime")
                ? Duration.ofDays(how.intValue("lifetime"))
                : ExchangeSignature.LONGEST_LIFETIME;
        ExchangeSignature unsigned = new ExchangeSignature(
                new byte[0],
                chainUrl,
                MerkleIntegrity.sha256(issued.certificate()),
                url.origin() + "/validity",
                date.getEpochSecond(),
                date.plus(lifetime).getEpochSecond());
        ExchangeSignature signature = unsigned.withValue(Authority.sign(
                keys.getPrivate(), unsigned.message(urlBytes, SignedExchange.writeHeaders(inner.status(), headers))));
        String altered = how.optionalString("altered").orElse("");
        return SignedExchange.write(
                urlBytes,
                signature,
                SignedExchange.writeHeaders(
                        inner.status(), altered.equals("headers") ? headers.plus("X-Altered", "1") : headers),
                altered.equals("body")
                        ? MerkleIntegrity.encode("Altered".getBytes(UTF_8), RECORD_SIZE)
                                .bytes()
                        : payload.bytes());
    }

    /** Keeps which requests get the answer, and when. */
    private static Resource wrap(Resource inner, byte[] exchange) {
        Resource outer = inner;
        for (Map.Entry<String, String> header : inner.headers()) {
            outer = outer.withoutHeader(header.getKey());
        }
        return outer.withBody(exchange)
                .withStatus(200)
                .withHeader("Content-Type", SignedExchange.MEDIA_TYPE)
                .withHeader("X-Content-Type-Options", "nosniff");
    }
}
