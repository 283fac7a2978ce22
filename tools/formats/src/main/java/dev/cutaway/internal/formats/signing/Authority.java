package dev.cutaway.internal.formats.signing;

import static dev.cutaway.internal.formats.signing.Der.NULL;
import static dev.cutaway.internal.formats.signing.Der.TRUE;
import static dev.cutaway.internal.formats.signing.Der.bits;
import static dev.cutaway.internal.formats.signing.Der.integer;
import static dev.cutaway.internal.formats.signing.Der.octets;
import static dev.cutaway.internal.formats.signing.Der.oid;
import static dev.cutaway.internal.formats.signing.Der.sequence;
import static dev.cutaway.internal.formats.signing.Der.tagged;
import static dev.cutaway.internal.formats.signing.Der.time;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.cutaway.internal.web.exchange.CertificateChain;
import dev.cutaway.internal.web.exchange.ExchangeSignature;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import javax.security.auth.x500.X500Principal;

/** A certificate authority for one run. Its key is new and never stored, so no real server can sign in its name. */
final class Authority {
    private static final byte[] ECDSA_SHA256 = sequence(oid("1.2.840.10045.4.3.2"));
    private static final byte[] NAME = new X500Principal("CN=Cutaway scenario authority").getEncoded();
    private static final int POINT_LENGTH = 65;

    /** Of the three lengths that a signature may have, always this, so that the sizes in a report repeat. */
    private static final int SIGNATURE_LENGTH = 71;

    private final KeyPair keys = newKeys();
    private final Instant now;
    private int serial = 1;

    Authority(Instant now) throws GeneralSecurityException {
        this.now = now;
    }

    /** A certificate, and the chain in which it is served. */
    @SuppressWarnings("ArrayRecordComponent")
    record Issued(byte[] certificate, byte[] chain) {}

    static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }

    static byte[] sign(PrivateKey key, byte[] message) throws GeneralSecurityException {
        Signature signer = Signature.getInstance(ExchangeSignature.ALGORITHM);
        signer.initSign(key);
        byte[] signature;
        do {
            signer.update(message);
            signature = signer.sign();
        } while (signature.length != SIGNATURE_LENGTH);
        return signature;
    }

    String pem() throws GeneralSecurityException {
        byte[] own = certificate(1, NAME, keys.getPublic(), sequence(oid("2.5.29.19"), TRUE, octets(sequence(TRUE))));
        return "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----"
                .formatted(Base64.getMimeEncoder().encodeToString(own));
    }

    Issued issue(String host, PublicKey key) throws GeneralSecurityException {
        byte[] certificate = certificate(
                ++serial,
                new X500Principal("CN=Cutaway scenario publisher").getEncoded(),
                key,
                sequence(oid("2.5.29.17"), octets(sequence(tagged(0x82, host.getBytes(US_ASCII))))),
                sequence(oid(CertificateChain.CAN_SIGN_EXCHANGES), octets(NULL)));
        return new Issued(certificate, CertificateChain.write(certificate, ocsp(serial)));
    }

    /** https://www.rfc-editor.org/rfc/rfc5280#section-4.1 */
    private byte[] certificate(int number, byte[] subject, PublicKey key, byte[]... extensions)
            throws GeneralSecurityException {
        return signed(sequence(
                tagged(0xa0, integer(2)),
                integer(number),
                ECDSA_SHA256,
                NAME,
                sequence(time(now.minus(Duration.ofDays(30))), time(now.plus(Duration.ofDays(60)))),
                subject,
                key.getEncoded(),
                tagged(0xa3, sequence(extensions))));
    }

    /** Says that the certificate is good: https://www.rfc-editor.org/rfc/rfc6960#section-4.2.1 */
    private byte[] ocsp(int number) throws GeneralSecurityException {
        MessageDigest sha1 = MessageDigest.getInstance("SHA-1");
        byte[] key = keys.getPublic().getEncoded();
        byte[] certificateId = sequence(
                sequence(oid("1.3.14.3.2.26"), NULL),
                octets(sha1.digest(NAME)),
                octets(sha1.digest(Arrays.copyOfRange(key, key.length - POINT_LENGTH, key.length))),
                integer(number));
        byte[] answer = sequence(
                certificateId,
                tagged(0x80),
                time(now),
                tagged(0xa0, time(now.plus(Duration.ofDays(7)).minusSeconds(1))));
        byte[] response = signed(sequence(tagged(0xa1, NAME), time(now), sequence(answer)));
        return sequence(
                tagged(0x0a, new byte[1]), tagged(0xa0, sequence(oid("1.3.6.1.5.5.7.48.1.1"), octets(response))));
    }

    private byte[] signed(byte[] content) throws GeneralSecurityException {
        return sequence(content, ECDSA_SHA256, bits(sign(keys.getPrivate(), content)));
    }
}
