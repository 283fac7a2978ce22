package dev.cutaway.internal.browser.push.crypto;

import dev.cutaway.internal.protocol.chance.Chance;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.EllipticCurve;
import java.util.Arrays;
import javax.crypto.KeyAgreement;

/** The JDK's curve P-256, with keys in the forms that Web Push has: an uncompressed point, and a bare number. */
public final class P256 {
    static final int PUBLIC_KEY_BYTES = 65;
    private static final int NUMBER_BYTES = 32;
    private static final byte UNCOMPRESSED = 4;
    private static final ECParameterSpec CURVE = curve();

    @SuppressWarnings("ArrayRecordComponent")
    public record Pair(byte[] publicKey, byte[] privateKey) {}

    private P256() {}

    /** The same chance gives the same keys, so that a scripted run repeats itself. */
    public static Pair generate(Chance chance) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(CURVE, new Drawn(chance));
            KeyPair pair = generator.generateKeyPair();
            ECPoint point = ((ECPublicKey) pair.getPublic()).getW();
            return new Pair(
                    ByteBuffer.allocate(PUBLIC_KEY_BYTES)
                            .put(UNCOMPRESSED)
                            .put(bytesOf(point.getAffineX()))
                            .put(bytesOf(point.getAffineY()))
                            .array(),
                    bytesOf(((ECPrivateKey) pair.getPrivate()).getS()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The JDK has no curve P-256", e);
        }
    }

    /** Whether the bytes are a point on the curve. */
    public static boolean isPublicKey(byte[] key) {
        if (key.length != PUBLIC_KEY_BYTES || key[0] != UNCOMPRESSED) {
            return false;
        }
        EllipticCurve curve = CURVE.getCurve();
        BigInteger prime = ((ECFieldFp) curve.getField()).getP();
        BigInteger x = pointOf(key).getAffineX();
        BigInteger y = pointOf(key).getAffineY();
        BigInteger right = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB());
        return x.max(y).compareTo(prime) < 0 && y.pow(2).mod(prime).equals(right.mod(prime));
    }

    static byte[] agree(byte[] ownPrivateKey, byte[] otherPublicKey) throws GeneralSecurityException {
        KeyAgreement agreement = KeyAgreement.getInstance("ECDH");
        agreement.init(KeyFactory.getInstance("EC")
                .generatePrivate(new ECPrivateKeySpec(new BigInteger(1, ownPrivateKey), CURVE)));
        agreement.doPhase(publicKeyOf(otherPublicKey), true);
        return agreement.generateSecret();
    }

    /** Checks a signature of the algorithm ES256. */
    public static boolean verifies(byte[] publicKey, byte[] signed, byte[] signature) {
        try {
            Signature check = Signature.getInstance("SHA256withECDSAinP1363Format");
            check.initVerify(publicKeyOf(publicKey));
            check.update(signed);
            return check.verify(signature);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }

    private static PublicKey publicKeyOf(byte[] key) throws GeneralSecurityException {
        if (!isPublicKey(key)) {
            throw new GeneralSecurityException("The key is no point on P-256");
        }
        return KeyFactory.getInstance("EC").generatePublic(new ECPublicKeySpec(pointOf(key), CURVE));
    }

    private static ECPoint pointOf(byte[] key) {
        return new ECPoint(
                new BigInteger(1, key, 1, NUMBER_BYTES), new BigInteger(1, key, 1 + NUMBER_BYTES, NUMBER_BYTES));
    }

    private static byte[] bytesOf(BigInteger number) {
        byte[] padded = number.setBit(8 * NUMBER_BYTES).toByteArray();
        return Arrays.copyOfRange(padded, 1, padded.length);
    }

    private static ECParameterSpec curve() {
        try {
            AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
            parameters.init(new ECGenParameterSpec("secp256r1"));
            return parameters.getParameterSpec(ECParameterSpec.class);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The JDK has no curve P-256", e);
        }
    }

    private static final class Drawn extends SecureRandom {
        private static final long serialVersionUID = 1L;

        private final transient Chance chance;
        private int drawn;

        Drawn(Chance chance) {
            this.chance = chance;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            for (int at = 0; at < bytes.length; at += Chance.BYTES) {
                byte[] block = chance.derive(Integer.toString(drawn++)).bits();
                System.arraycopy(block, 0, bytes, at, Math.min(block.length, bytes.length - at));
            }
        }
    }
}
