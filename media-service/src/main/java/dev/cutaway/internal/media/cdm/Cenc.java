package dev.cutaway.internal.media.cdm;

import dev.cutaway.internal.protocol.media.Encryption;
import dev.cutaway.internal.protocol.media.Sample;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The {@code cenc} scheme of ISO/IEC 23001-7: a sample's encrypted ranges are together one AES-CTR stream. */
public final class Cenc {
    static final int BLOCK = 16;

    private Cenc() {}

    public static Sample decrypt(Sample sample, byte[] key) {
        Encryption encryption = sample.encryption().orElseThrow();
        byte[] data = sample.data().clone();
        List<Encryption.Subsample> ranges = encryption.subsamples().isEmpty()
                ? List.of(new Encryption.Subsample(0, data.length))
                : encryption.subsamples();
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(key, "AES"),
                    new IvParameterSpec(Arrays.copyOf(encryption.iv(), BLOCK)));
            int at = 0;
            for (Encryption.Subsample range : ranges) {
                at += range.clear();
                cipher.update(sample.data(), at, range.encrypted(), data, at);
                at += range.encrypted();
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this JDK has no AES-CTR", e);
        }
        return new Sample(sample.time(), data, Optional.empty(), sample.newFormat());
    }
}
