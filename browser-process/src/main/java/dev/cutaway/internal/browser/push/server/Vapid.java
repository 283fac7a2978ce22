package dev.cutaway.internal.browser.push.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.browser.push.crypto.P256;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks that a sender holds the key which a subscription names: https://www.rfc-editor.org/rfc/rfc8292#section-4.2 */
final class Vapid {
    private static final Duration LONGEST_LIFE = Duration.ofHours(24);

    private Vapid() {}

    /** What is wrong with an {@code Authorization} header, as a clause. */
    static Optional<String> flawIn(String authorization, byte[] serverKey, Origin audience, Instant now) {
        String[] token = parameter(authorization, "t").split("\\.", -1);
        if (!Ascii.lower(authorization).startsWith("vapid ") || token.length != 3) {
            return Optional.of("its Authorization is not of the form \"vapid t=TOKEN, k=KEY\"");
        }
        if (!Arrays.equals(decode(parameter(authorization, "k")), serverKey)) {
            return Optional.of("its key is not the subscription's applicationServerKey");
        }
        if (!part(token[0]).string("alg").equals(Optional.of("ES256"))
                || !P256.verifies(serverKey, (token[0] + "." + token[1]).getBytes(UTF_8), decode(token[2]))) {
            return Optional.of("its token is not signed with that key by ES256");
        }
        JsonFields claims = part(token[1]);
        if (!claims.string("aud").equals(Optional.of(audience.toString()))) {
            return Optional.of("its token's aud is not " + audience);
        }
        long expiry = claims.number("exp").orElse(0L);
        return expiry > now.getEpochSecond() && expiry <= now.plus(LONGEST_LIFE).getEpochSecond()
                ? Optional.empty()
                : Optional.of("its token's exp is not within the next 24 hours");
    }

    private static String parameter(String header, String name) {
        Matcher found = Pattern.compile("[ ,]" + name + "=\"?([\\w.=-]+)").matcher(header);
        return found.find() ? found.group(1) : "";
    }

    private static JsonFields part(String encoded) {
        return JsonFields.parse(decode(encoded)).orElse(JsonFields.EMPTY);
    }

    private static byte[] decode(String encoded) {
        return Base64Url.decode(encoded).orElse(new byte[0]);
    }
}
