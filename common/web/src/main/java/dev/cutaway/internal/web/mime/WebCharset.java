package dev.cutaway.internal.web.mime;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A legacy encoding under the name that the web gives it. The JDK decodes it, except where the JDK has no decoder. */
final class WebCharset extends Charset {
    private static final char UNMAPPED = '\uFFFD';

    // From 0xA0 on.
    private static final String LATIN_6 =
            "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
    private static final String LATIN_8 =
            "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

    private final String jdkName;

    WebCharset(String name, String jdkName) {
        super(name, null);
        this.jdkName = jdkName;
    }

    @Override
    public CharsetDecoder newDecoder() {
        return switch (name()) {
            case "replacement" -> new Refusing();
            case "x-user-defined" -> new SingleByte(b -> 0xF700 + b);
            case "ISO-8859-10" -> new SingleByte(b -> b < 0xA0 ? b : LATIN_6.charAt(b - 0xA0));
            case "ISO-8859-14" -> new SingleByte(b -> b < 0xA0 ? b : LATIN_8.charAt(b - 0xA0));
            default ->
                name().startsWith("windows-")
                        ? windowsDecoder()
                        : forName(jdkName).newDecoder();
        };
    }

    /** On the web, the holes that a Windows code page has below 0xA0 are the control characters of those numbers. */
    private CharsetDecoder windowsDecoder() {
        Charset codePage = forName(jdkName);
        return new SingleByte(b -> {
            char c = new String(new byte[] {(byte) b}, codePage).charAt(0);
            return c == UNMAPPED && b < 0xA0 ? b : c;
        });
    }

    @Override
    public boolean canEncode() {
        return !List.of("replacement", "x-user-defined", "ISO-8859-10", "ISO-8859-14")
                .contains(name());
    }

    @Override
    public CharsetEncoder newEncoder() {
        if (!canEncode()) {
            throw new UnsupportedOperationException("The JDK cannot write " + name());
        }
        return forName(jdkName).newEncoder();
    }

    @Override
    public boolean contains(Charset other) {
        return equals(other);
    }

    private final class SingleByte extends CharsetDecoder {
        private final char[] table = new char[256];

        SingleByte(IntUnaryOperator aboveAscii) {
            super(WebCharset.this, 1, 1);
            for (int b = 0; b < table.length; b++) {
                table[b] = (char) (b < 0x80 ? b : aboveAscii.applyAsInt(b));
            }
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            for (; in.hasRemaining() && out.hasRemaining(); in.get()) {
                char c = table[Byte.toUnsignedInt(in.get(in.position()))];
                if (c == UNMAPPED) {
                    return CoderResult.malformedForLength(1);
                }
                out.put(c);
            }
            return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
        }
    }

    /** All of the input is one error, since these encodings can hide script from a filter: https://encoding.spec.whatwg.org/#replacement */
    private final class Refusing extends CharsetDecoder {
        private boolean refused;

        Refusing() {
            super(WebCharset.this, 1, 1);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            if (!refused && in.hasRemaining()) {
                if (!out.hasRemaining()) {
                    return CoderResult.OVERFLOW;
                }
                out.put(UNMAPPED);
                refused = true;
            }
            in.position(in.limit());
            return CoderResult.UNDERFLOW;
        }

        @Override
        protected void implReset() {
            refused = false;
        }
    }
}
