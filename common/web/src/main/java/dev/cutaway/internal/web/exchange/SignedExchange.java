package dev.cutaway.internal.web.exchange;

import static dev.cutaway.internal.web.exchange.ExchangeException.require;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.http.CacheControl;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A response that its publisher has signed, so that anybody may serve it. Nothing in it is believed before {@link #verify}. */
public final class SignedExchange {
    public static final String ESSENCE = "application/signed-exchange";
    public static final String MEDIA_TYPE = ESSENCE + ";v=b3";

    /** The {@code Accept} header of a prefetch. */
    public static final String PREFETCH_ACCEPT = MEDIA_TYPE + ";q=0.7,*/*;q=0.8";

    private static final byte[] MAGIC = "sxg1-b3\0".getBytes(US_ASCII);
    private static final int URL_START = MAGIC.length + Short.BYTES;
    private static final int MAX_SIGNATURE = 16 * 1024;
    private static final int MAX_HEADERS = 512 * 1024;

    /** These belong to one connection or one user, and an exchange is everybody's. */
    private static final List<String> UNSHAREABLE = Ascii.words(
            "connection keep-alive proxy-connection trailer transfer-encoding upgrade authentication-control authentication-info"
                    + " clear-site-data optional-www-authenticate proxy-authenticate proxy-authentication-info public-key-pins"
                    + " sec-websocket-accept set-cookie set-cookie2 setprofile strict-transport-security www-authenticate");

    private final Url url;
    private final byte[] urlBytes;
    private final ExchangeSignature signature;
    private final byte[] headerBytes;
    private final Headers headers;
    private final byte[] payload;

    private SignedExchange(Url url, ByteBuffer in) throws ExchangeException {
        this.url = url;
        require(Arrays.equals(take(in, MAGIC.length), MAGIC), "it is not of version b3");
        urlBytes = take(in, takeLength(in, 2));
        int signatureLength = takeLength(in, 3);
        int headerLength = takeLength(in, 3);
        require(
                signatureLength <= MAX_SIGNATURE && headerLength <= MAX_HEADERS,
                "its signature or its headers are too long");
        signature = ExchangeSignature.parse(new String(take(in, signatureLength), ISO_8859_1));
        require(
                plainHttps(signature.validityUrl())
                        .filter(url.origin()::isSameOrigin)
                        .isPresent(),
                "its validity-url is not of the origin " + url.origin());
        headerBytes = take(in, headerLength);
        headers = readHeaders(headerBytes);
        requireShareable(headers);
        payload = take(in, in.remaining());
    }

    /** The publisher's URL, which every version has at the same place, so that a browser can fall back to it. */
    public static Optional<Url> fallbackUrl(byte[] bytes) {
        int length = bytes.length < URL_START ? 0 : ByteBuffer.wrap(bytes).getShort(MAGIC.length) & 0xffff;
        try {
            return bytes.length < URL_START + length
                    ? Optional.empty()
                    : plainHttps(UTF_8.newDecoder()
                            .decode(ByteBuffer.wrap(bytes, URL_START, length))
                            .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    public static SignedExchange parse(byte[] bytes) throws ExchangeException {
        return new SignedExchange(
                fallbackUrl(bytes).orElseThrow(() -> new ExchangeException("it does not begin with an https: URL")),
                ByteBuffer.wrap(bytes));
    }

    public static byte[] writeHeaders(int status, Headers headers) {
        Map<ByteBuffer, ByteBuffer> map = new LinkedHashMap<>();
        headers.combined()
                .plus(":status", Integer.toString(status))
                .entries()
                .forEach(header -> map.put(
                        ByteBuffer.wrap(Ascii.lower(header.name()).getBytes(UTF_8)),
                        ByteBuffer.wrap(header.value().getBytes(UTF_8))));
        return Cbor.encode(map);
    }

    public static byte[] write(byte[] url, ExchangeSignature signature, byte[] headers, byte[] payload) {
        byte[] field = signature.toField().getBytes(ISO_8859_1);
        return ByteBuffer.allocate(URL_START + url.length + 6 + field.length + headers.length + payload.length)
                .put(MAGIC)
                .putShort((short) url.length)
                .put(url)
                .put((byte) (field.length >> 16))
                .putShort((short) field.length)
                .put((byte) (headers.length >> 16))
                .putShort((short) headers.length)
                .put(field)
                .put(headers)
                .put(payload)
                .array();
    }

    public Url url() {
        return url;
    }

    public ExchangeSignature signature() {
        return signature;
    }

    /** Those of the inner response, whose status is always 200. */
    public Headers headers() {
        return headers;
    }

    /** Checks the dates and the signature. Whether anybody vouches for the certificate is the caller's to ask. */
    public void verify(X509Certificate signer, Instant now) throws ExchangeException {
        signature.verify(urlBytes, headerBytes, signer, now);
    }

    /** Writes the body, as far as it is the one whose digest is among the headers. */
    public void readBody(ByteArrayOutputStream content) throws ExchangeException {
        MerkleIntegrity.decode(headers, payload, content);
    }

    private static Headers readHeaders(byte[] bytes) throws ExchangeException {
        String malformed = "its headers are no map of lower-case names and their values";
        if (!(Cbor.decode(bytes, "its map of headers") instanceof Map<?, ?> map)) {
            throw new ExchangeException(malformed);
        }
        List<Header> lines = new ArrayList<>();
        String status = "missing";
        for (Map.Entry<?, ?> member : map.entrySet()) {
            if (!(member.getKey() instanceof ByteBuffer name && member.getValue() instanceof ByteBuffer value)) {
                throw new ExchangeException(malformed);
            }
            Header line = new Header(
                    ISO_8859_1.decode(name.duplicate()).toString(),
                    ISO_8859_1.decode(value.duplicate()).toString());
            if (line.name().equals(":status")) {
                status = line.value();
            } else {
                require(line.isValid() && line.name().equals(Ascii.lower(line.name())), malformed);
                lines.add(line);
            }
        }
        require(status.equals("200"), "the status inside it is not 200");
        return new Headers(lines);
    }

    private static void requireShareable(Headers headers) throws ExchangeException {
        for (String name : UNSHAREABLE) {
            require(!headers.has(name), "it holds the header %s, which must not be shared".formatted(name));
        }
        Map<String, String> caching = CacheControl.from(headers).directives();
        require(
                !caching.containsKey("no-store") && !caching.containsKey("private"),
                "its Cache-Control forbids a shared cache to keep it");
        require(
                MimeType.from(headers).filter(type -> !type.is(ESSENCE)).isPresent(),
                "it holds another exchange, or no Content-Type");
        require(
                headers.has("Digest")
                        && headers.get("Content-Encoding")
                                .filter(MerkleIntegrity.CODING::equalsIgnoreCase)
                                .isPresent(),
                "its payload has no Digest and Content-Encoding of " + MerkleIntegrity.CODING);
    }

    private static Optional<Url> plainHttps(String text) {
        return Url.parse(text)
                .filter(url -> url.hasScheme("https") && url.fragment().isEmpty() && !url.hasCredentials());
    }

    private static int takeLength(ByteBuffer in, int size) throws ExchangeException {
        return new BigInteger(1, take(in, size)).intValue();
    }

    private static byte[] take(ByteBuffer in, int length) throws ExchangeException {
        require(length <= in.remaining(), "it is cut short");
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }
}
