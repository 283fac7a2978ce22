package dev.cutaway.internal.browser.push.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.internal.protocol.chance.Chance;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of https://www.rfc-editor.org/rfc/rfc8291#appendix-A */
class MessageCipherTest {
    private static final byte[] PLAIN = "When I grow up, I want to be a watermelon".getBytes(UTF_8);
    private static final P256.Pair SENDER = new P256.Pair(
            bytes("BP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A8"),
            bytes("yfWPiYE-n46HLnH0KqZOF1fJJU3MYrct3AELtAQ-oRw"));
    private static final P256.Pair RECEIVER = new P256.Pair(
            bytes("BCVxsr7N_eNgVRqvHtD0zTZsEc6-VV-JvLexhqUzORcxaOzi6-AYWXvTBHm4bjyPjs7Vd8pZGH6SRpkNtoIAiw4"),
            bytes("q1dXpw3UpT5VOmu_cf_v6ih07Aems3njxI-JWgLcM94"));
    private static final byte[] AUTH = bytes("BTBZMqHH6r4Tts7J_aSIgg");
    private static final byte[] SALT = bytes("DGv6ra1nlYgDCS1FRnbzlw");
    private static final byte[] MESSAGE = bytes("DGv6ra1nlYgDCS1FRnbzlwAAEABBBP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27ml"
            + "mlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A_yl95bQpu6cVPT"
            + "pK4Mqgkf1CXztLVBSt2Ks3oZwbuwXPXLWyouBWLVWGNWQexSgSxsj_Qulcy4a-fN");

    @Test
    void theStandardsExampleComesOutBothWays() throws MessageCipher.Unreadable {
        assertThat(MessageCipher.encrypt(PLAIN, RECEIVER.publicKey(), AUTH, SENDER, SALT))
                .isEqualTo(MESSAGE);
        assertThat(MessageCipher.decrypt(MESSAGE, RECEIVER, AUTH)).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "0, other keys",
        "18, more than one record",
        "20, public key",
        "30, public key",
        "100, changed on the way"
    })
    void aChangedByteIsNoticed(int place, String words) {
        byte[] changed = MESSAGE.clone();
        changed[place] ^= 0x10;

        assertThatThrownBy(() -> MessageCipher.decrypt(changed, RECEIVER, AUTH)).hasMessageContaining(words);
    }

    @Test
    void keysFollowFromTheirChance() throws MessageCipher.Unreadable {
        P256.Pair keys = P256.generate(Chance.of(1));

        assertThat(P256.generate(Chance.of(1)).publicKey()).isEqualTo(keys.publicKey());
        assertThat(P256.generate(Chance.of(2)).publicKey()).isNotEqualTo(keys.publicKey());
        assertThat(MessageCipher.decrypt(
                        MessageCipher.encrypt(PLAIN, keys.publicKey(), AUTH, SENDER, SALT), keys, AUTH))
                .isEqualTo(PLAIN);
    }

    private static byte[] bytes(String text) {
        return Base64.getUrlDecoder().decode(text);
    }
}
