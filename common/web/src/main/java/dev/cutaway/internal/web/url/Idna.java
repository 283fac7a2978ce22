package dev.cutaway.internal.web.url;

import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUInputTooLongException;
import dev.cutaway.internal.web.text.Ascii;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** https://url.spec.whatwg.org/#concept-domain-to-ascii */
final class Idna {
    private Idna() {}

    static Optional<String> toAscii(String domain) {
        String lower = Ascii.lower(domain);
        boolean isPlain = Ascii.all(lower, c -> c < 0x80) && !lower.startsWith("xn--") && !lower.contains(".xn--");
        return isPlain ? Optional.of(lower) : Uts46.toAscii(domain);
    }

    /** A class of its own, so that only an international name loads ICU. */
    private static final class Uts46 {
        private static final IDNA ICU =
                IDNA.getUTS46Instance(IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ | IDNA.NONTRANSITIONAL_TO_ASCII);

        /** The URL standard turns off CheckHyphens and VerifyDnsLength. */
        private static final Set<IDNA.Error> TOLERATED = EnumSet.of(
                IDNA.Error.LEADING_HYPHEN,
                IDNA.Error.TRAILING_HYPHEN,
                IDNA.Error.HYPHEN_3_4,
                IDNA.Error.EMPTY_LABEL,
                IDNA.Error.LABEL_TOO_LONG,
                IDNA.Error.DOMAIN_NAME_TOO_LONG);

        static Optional<String> toAscii(String domain) {
            IDNA.Info info = new IDNA.Info();
            try {
                String ascii =
                        ICU.nameToASCII(domain, new StringBuilder(), info).toString();
                return TOLERATED.containsAll(info.getErrors()) ? Optional.of(ascii) : Optional.empty();
            } catch (ICUInputTooLongException e) {
                return Optional.empty();
            }
        }
    }
}
