package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cutaway.internal.web.exchange.CertificateChain;
import dev.cutaway.internal.web.exchange.ExchangeException;
import dev.cutaway.internal.web.exchange.ExchangeSignature;
import dev.cutaway.internal.web.exchange.MerkleIntegrity;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** An exchange or a chain of certificates is refused with its flaw. Whatever content comes out is the one that its digest names. */
final class ExchangeTarget implements FuzzTarget {
    private static final byte[] CONTENT = "<p>What the publisher has signed, in several records".getBytes(UTF_8);
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final MerkleIntegrity.Encoded encoded = MerkleIntegrity.encode(CONTENT, 16);
    private final byte[] chain;
    private final X509Certificate signer;

    ExchangeTarget() throws IOException, ExchangeException {
        byte[] certificate = Base64.getMimeDecoder().decode(Seeds.text("certificate.txt"));
        chain = CertificateChain.write(certificate, new byte[] {1});
        signer = CertificateChain.parse(chain).signer();
    }

    @Override
    public List<byte[]> seeds() throws Exception {
        Headers headers = Headers.of(
                "Content-Type", "text/html", "Content-Encoding", MerkleIntegrity.CODING, "Digest", encoded.digest());
        ExchangeSignature signature = new ExchangeSignature(
                new byte[] {0x30, 6, 2, 1, 1, 2, 1, 1},
                Url.of("https://a.test/chain"),
                MerkleIntegrity.sha256(signer.getEncoded()),
                "https://a.test/validity",
                NOW.getEpochSecond(),
                NOW.getEpochSecond() + 60);
        byte[] exchange = SignedExchange.write(
                "https://a.test/".getBytes(UTF_8),
                signature,
                SignedExchange.writeHeaders(200, headers),
                encoded.bytes());
        assertArrayEquals(CONTENT, contentOf(SignedExchange.parse(exchange)));
        return List.of(exchange, chain);
    }

    @Override
    public void check(byte[] input) {
        try {
            if (SignedExchange.fallbackUrl(input).isEmpty()) {
                assertTrue(CertificateChain.parse(input).signer() != null);
                return;
            }
            SignedExchange exchange = SignedExchange.parse(input);
            assertThatThrownBy(() -> exchange.verify(signer, NOW), "nobody has the key")
                    .isInstanceOf(ExchangeException.class);
            byte[] content = contentOf(exchange);
            if (exchange.headers().all("Digest").equals(List.of(encoded.digest()))) {
                assertArrayEquals(CONTENT, content);
            }
        } catch (ExchangeException refused) {
            assertTrue(!refused.flaw().isBlank());
        }
    }

    private static byte[] contentOf(SignedExchange exchange) throws ExchangeException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        exchange.readBody(content);
        return content.toByteArray();
    }
}
