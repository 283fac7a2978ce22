package dev.cutaway.internal.web.exchange;

import static dev.cutaway.internal.web.exchange.ExchangeException.require;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.url.Url;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code Signature} field of an exchange. Times are in seconds since 1970.
 *
 * @param validityUrl as it is written, since those bytes are signed
 */
@SuppressWarnings("ArrayRecordComponent")
public record ExchangeSignature(
        byte[] value, Url certificateUrl, byte[] certificateHash, String validityUrl, long date, long expires) {
    public static final String ALGORITHM = "SHA256withECDSA";
    public static final Duration LONGEST_LIFETIME = Duration.ofDays(7);

    private static final String INTEGRITY = "digest/" + MerkleIntegrity.CODING;
    private static final Pattern LABEL = Pattern.compile(" *+[A-Za-z][\\w.:%*/-]*+");

    /** A draft of structured fields, which has asterisks around bytes. */
    private static final Pattern PARAMETER = Pattern.compile(
            "[ \\t]*+;[ \\t]*+([a-z][a-z0-9_-]*+)(?:=(\"(?:[ !#-\\[\\]-~]++|\\\\[\"\\\\])*+\"|\\*[A-Za-z0-9+/=]*+\\*|[\\w.:%/-]++))?");

    /** Only the first signature of a list counts. */
    static ExchangeSignature parse(String field) throws ExchangeException {
        String malformed = "its Signature field is malformed";
        Matcher matcher = LABEL.matcher(field);
        require(matcher.lookingAt(), malformed);
        Map<String, String> parameters = new HashMap<>();
        int end = matcher.end();
        while (matcher.usePattern(PARAMETER).region(end, field.length()).lookingAt()) {
            require(
                    parameters.put(matcher.group(1), Objects.requireNonNullElse(matcher.group(2), "")) == null,
                    malformed);
            end = matcher.end();
        }
        require(field.substring(end).isBlank() || field.substring(end).strip().startsWith(","), malformed);
        require(
                quoted(parameters, "integrity", '"').equalsIgnoreCase(INTEGRITY),
                "its signature's integrity is not " + INTEGRITY);
        Url certificateUrl = Url.parse(quoted(parameters, "cert-url", '"'))
                .filter(url -> (url.hasScheme("https") || url.hasScheme("data"))
                        && url.fragment().isEmpty())
                .orElseThrow(() -> new ExchangeException("its cert-url is no https: or data: URL without a fragment"));
        try {
            return new ExchangeSignature(
                    Base64.getDecoder().decode(quoted(parameters, "sig", '*')),
                    certificateUrl,
                    Base64.getDecoder().decode(quoted(parameters, "cert-sha256", '*')),
                    quoted(parameters, "validity-url", '"'),
                    seconds(parameters, "date"),
                    seconds(parameters, "expires"));
        } catch (IllegalArgumentException e) {
            throw new ExchangeException(malformed);
        }
    }

    public ExchangeSignature withValue(byte[] signed) {
        return new ExchangeSignature(signed, certificateUrl, certificateHash, validityUrl, date, expires);
    }

    String toField() {
        Base64.Encoder base64 = Base64.getEncoder();
        return "sig1;cert-sha256=*%s*;cert-url=\"%s\";date=%s;expires=%s;integrity=\"%s\";sig=*%s*;validity-url=\"%s\""
                .formatted(
                        base64.encodeToString(certificateHash),
                        certificateUrl.href().replace("\\", "\\\\"),
                        date,
                        expires,
                        INTEGRITY,
                        base64.encodeToString(value),
                        validityUrl);
    }

    /** The bytes that are signed. */
    public byte[] message(byte[] url, byte[] headers) {
        byte[] context = (" ".repeat(64) + "HTTP Exchange 1 b3\0").getBytes(US_ASCII);
        byte[] validity = validityUrl.getBytes(UTF_8);
        return ByteBuffer.allocate(context.length
                        + 1
                        + certificateHash.length
                        + 5 * Long.BYTES
                        + validity.length
                        + url.length
                        + headers.length)
                .put(context)
                .put((byte) certificateHash.length)
                .put(certificateHash)
                .putLong(validity.length)
                .put(validity)
                .putLong(date)
                .putLong(expires)
                .putLong(url.length)
                .put(url)
                .putLong(headers.length)
                .put(headers)
                .array();
    }

    void verify(byte[] url, byte[] headers, X509Certificate signer, Instant now) throws ExchangeException {
        require(
                expires - date <= LONGEST_LIFETIME.toSeconds(),
                "its signature claims to last for more than seven days");
        require(now.getEpochSecond() >= date, "its signature holds only from " + Instant.ofEpochSecond(date));
        require(now.getEpochSecond() <= expires, "its signature expired at " + Instant.ofEpochSecond(expires));
        try {
            require(
                    Arrays.equals(certificateHash, MerkleIntegrity.sha256(signer.getEncoded())),
                    "its cert-url gives another certificate than its cert-sha256 names");
            require(
                    signer.getPublicKey() instanceof ECPublicKey key
                            && key.getParams().getOrder().bitLength() == 256,
                    "its certificate's key is not one of P-256");
            Signature check = Signature.getInstance(ALGORITHM);
            check.initVerify(signer.getPublicKey());
            check.update(message(url, headers));
            require(check.verify(value), "its URL, headers or dates are not those that were signed");
        } catch (GeneralSecurityException e) {
            throw new ExchangeException("its signature cannot be read as one of ECDSA");
        }
    }

    private static String quoted(Map<String, String> parameters, String name, char quote) throws ExchangeException {
        String text = parameters.getOrDefault(name, "");
        require(text.length() >= 2 && text.charAt(0) == quote, "its signature has no " + name);
        return text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1");
    }

    private static long seconds(Map<String, String> parameters, String name) throws ExchangeException {
        String text = parameters.getOrDefault(name, "");
        require(text.matches("\\d{1,15}"), "its signature has no " + name);
        return Long.parseLong(text);
    }
}
