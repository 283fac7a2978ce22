package dev.cutaway.internal.browser.push.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** <a href="https://www.rfc-editor.org/rfc/rfc8291">Message encryption for Web Push</a>: one record of the coding {@code aes128gcm}. */
public final class MessageCipher {
    public static final String CODING = "aes128gcm";
    public static final int SECRET_BYTES = 16;

    private static final int RECORD_SIZE = 4096;
    private static final int TAG_BYTES = 16;
    private static final int HEADER_BYTES = SECRET_BYTES + Integer.BYTES + 1 + P256.PUBLIC_KEY_BYTES;
    private static final byte LAST_RECORD = 2;

    /** A message that cannot be read. Its text says why, as a clause. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String why) {
            super(why);
        }
    }

    private MessageCipher() {}

    /** @param sender like the salt, for this message alone */
    public static byte[] encrypt(byte[] plain, byte[] receiverKey, byte[] authSecret, P256.Pair sender, byte[] salt) {
        try {
            byte[] material =
                    material(P256.agree(sender.privateKey(), receiverKey), authSecret, receiverKey, sender.publicKey());
            byte[] record = cipher(Cipher.ENCRYPT_MODE, material, salt).doFinal(join(plain, new byte[] {LAST_RECORD}));
            return ByteBuffer.allocate(HEADER_BYTES + record.length)
                    .put(salt)
                    .putInt(RECORD_SIZE)
                    .put((byte) P256.PUBLIC_KEY_BYTES)
                    .put(sender.publicKey())
                    .put(record)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException("These are no keys of Web Push", e);
        }
    }

    public static byte[] decrypt(byte[] message, P256.Pair receiver, byte[] authSecret) throws Unreadable {
        int recordBytes = message.length - HEADER_BYTES;
        if (recordBytes <= TAG_BYTES) {
            throw new Unreadable("it is too short for a header and a record");
        }
        ByteBuffer header = ByteBuffer.wrap(message);
        byte[] salt = new byte[SECRET_BYTES];
        long recordSize = Integer.toUnsignedLong(header.get(salt).getInt());
        int keyLength = header.get();
        byte[] senderKey = new byte[P256.PUBLIC_KEY_BYTES];
        header.get(senderKey);
        if (keyLength != senderKey.length || !P256.isPublicKey(senderKey)) {
            throw new Unreadable("its header does not hold the sender's public key");
        }
        if (recordBytes > recordSize) {
            throw new Unreadable("it has more than one record");
        }
        byte[] padded;
        try {
            byte[] material =
                    material(P256.agree(receiver.privateKey(), senderKey), authSecret, receiver.publicKey(), senderKey);
            padded = cipher(Cipher.DECRYPT_MODE, material, salt).doFinal(message, HEADER_BYTES, recordBytes);
        } catch (GeneralSecurityException forged) {
            throw new Unreadable("it was encrypted for other keys, or changed on the way");
        }
        int end = padded.length - 1;
        while (end > 0 && padded[end] == 0) {
            end--;
        }
        if (padded[end] != LAST_RECORD) {
            throw new Unreadable("its padding does not begin with the byte 2");
        }
        return Arrays.copyOf(padded, end);
    }

    private static byte[] material(byte[] shared, byte[] authSecret, byte[] receiverKey, byte[] senderKey)
            throws GeneralSecurityException {
        return hkdf(authSecret, shared, join(label("WebPush: info"), join(receiverKey, senderKey)), 32);
    }

    /** https://www.rfc-editor.org/rfc/rfc8188#section-2.2 */
    private static Cipher cipher(int mode, byte[] material, byte[] salt) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(hkdf(salt, material, label("Content-Encoding: " + CODING), 16), "AES"),
                new GCMParameterSpec(8 * TAG_BYTES, hkdf(salt, material, label("Content-Encoding: nonce"), 12)));
        return cipher;
    }

    /** For results of at most one block. */
    private static byte[] hkdf(byte[] salt, byte[] material, byte[] info, int length) throws GeneralSecurityException {
        return Arrays.copyOf(hmac(hmac(salt, material), join(info, new byte[] {1})), length);
    }

    private static byte[] hmac(byte[] key, byte[] data) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
        return mac.doFinal(data);
    }

    private static byte[] label(String text) {
        return (text + '\0').getBytes(UTF_8);
    }

    private static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
