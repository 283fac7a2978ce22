package dev.cutaway.internal.web.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.text.Ascii;
import java.util.Arrays;

/** The <a href="https://url.spec.whatwg.org/#percent-encoded-bytes">percent-encode sets</a>, and decoding. */
public enum PercentEncoding {
    C0_CONTROL(""),
    FRAGMENT(" \"<>`"),
    QUERY(" \"#<>"),
    SPECIAL_QUERY(" \"#<>'"),
    PATH(" \"#<>?`{}"),
    USERINFO(" \"#<>?`{}/:;=@[\\]^|"),
    COMPONENT(" \"#<>?`{}/:;=@[\\]^|$%&+,"),
    /** {@code application/x-www-form-urlencoded}, which writes a space as a plus sign. */
    FORM(" \"#<>?`{}/:;=@[\\]^|$%&+,!'()~");

    private static final String HEX = "0123456789ABCDEF";

    private final String printable;

    PercentEncoding(String printable) {
        this.printable = printable;
    }

    public String encode(String text) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c >= ' ' && c <= '~' && printable.indexOf(c) < 0) {
                encoded.append((char) c);
            } else if (c == ' ' && this == FORM) {
                encoded.append('+');
            } else {
                int scalar = Character.getType(c) == Character.SURROGATE ? 0xFFFD : c;
                for (byte b : Character.toString(scalar).getBytes(UTF_8)) {
                    encoded.append('%').append(HEX.charAt((b >> 4) & 0xF)).append(HEX.charAt(b & 0xF));
                }
            }
        }
        return encoded.toString();
    }

    /** A percent sign without two hexadecimal digits stays as it is. */
    public static byte[] decode(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '%' && i + 2 < bytes.length && Ascii.isHex(bytes[i + 1]) && Ascii.isHex(bytes[i + 2])) {
                bytes[length++] = (byte) (Character.digit(bytes[i + 1], 16) << 4 | Character.digit(bytes[i + 2], 16));
                i += 2;
            } else {
                bytes[length++] = bytes[i];
            }
        }
        return Arrays.copyOf(bytes, length);
    }

    public static String decodeText(String text) {
        return new String(decode(text), UTF_8);
    }
}
