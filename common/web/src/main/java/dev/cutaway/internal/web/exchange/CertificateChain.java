package dev.cutaway.internal.web.exchange;

import static dev.cutaway.internal.web.exchange.ExchangeException.require;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a signature's {@code cert-url} answers.
 *
 * @param certificates the signer's first
 * @param ocsp an authority's word that the first is not revoked
 */
@SuppressWarnings("ArrayRecordComponent")
public record CertificateChain(List<X509Certificate> certificates, byte[] ocsp) {
    public static final String MEDIA_TYPE = "application/cert-chain+cbor";

    /** The extension without which a certificate may not sign exchanges. */
    public static final String CAN_SIGN_EXCHANGES = "1.3.6.1.4.1.11129.2.1.22";

    private static final String MAGIC = "\uD83D\uDCDC\u26D3";

    public static CertificateChain parse(byte[] bytes) throws ExchangeException {
        String flaw = "what its cert-url answers is no certificate chain";
        if (!(Cbor.decode(bytes, "its certificate chain") instanceof List<?> items
                && items.size() > 1
                && items.get(0).equals(MAGIC))) {
            throw new ExchangeException(flaw);
        }
        List<X509Certificate> certificates = new ArrayList<>();
        byte[] ocsp = new byte[0];
        for (Object item : items.subList(1, items.size())) {
            if (!(item instanceof Map<?, ?> members && members.get("cert") instanceof ByteBuffer certificate)) {
                throw new ExchangeException(flaw);
            }
            require(
                    members.containsKey("ocsp") == certificates.isEmpty(),
                    "its first certificate, and no other, must have an OCSP response");
            if (members.get("ocsp") instanceof ByteBuffer response) {
                ocsp = Cbor.bytesOf(response);
            }
            try {
                certificates.add((X509Certificate) CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(Cbor.bytesOf(certificate))));
            } catch (CertificateException e) {
                throw new ExchangeException("a certificate of its chain is damaged");
            }
        }
        return new CertificateChain(List.copyOf(certificates), ocsp);
    }

    public static byte[] write(byte[] certificate, byte[] ocsp) {
        return Cbor.encode(List.of(MAGIC, Map.of("cert", ByteBuffer.wrap(certificate), "ocsp", ByteBuffer.wrap(ocsp))));
    }

    public X509Certificate signer() {
        return certificates.get(0);
    }
}
