package dev.cutaway.internal.formats.secrets;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a name or the look of a value says about whether it is a secret. */
public final class Clues {
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|[^A-Za-z]+");
    private static final Pattern PASSWORD =
            Pattern.compile("pass ?(w(or)?d|phrase|code)|\\b(pass|pwd|pw|pin|t?otp|cvv|cvc|csc)\\b|one time code"
                    + "|(card|cc) ?number");
    private static final Pattern CREDENTIAL = Pattern.compile("token|secret|authorization|credential|signature"
            + "|(api|access|private|auth|app|client|license|signing|encryption|subscription|session) ?key"
            + "|(auth|recovery|backup|device|verification) ?code|sess(ion)? ?id|[cx]srf|jwt|assertion|saml|verifier"
            + "|\\b(auth|session|sid|bearer|cookies?)\\b");
    /** {@code token_type} and {@code passwordLabel} are about a secret. */
    private static final Pattern ABOUT = Pattern.compile(
            "\\b(types?|urls?|uri|endpoint|path|domain|name|label|title"
                    + "|placeholder|hint|message|error|param|header|field|methods?|mode|scheme|provider|status|supported"
                    + "|required|enabled|expires|expiry|expiration|in|at|time|timeout|ttl|length|count|version|alg|algorithm)$");

    private static final Pattern SOMETIMES = Pattern.compile("code|state|key|sig|nonce|ticket|access|refresh|hmac");
    private static final Pattern SETTING = Pattern.compile(
            "\\b(lang|language|locale|theme|tz|timezone|time zone|currency|country|region|consent|scheme)$");
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)|[01]|true|false|yes|no|on|off|null|undefined|none|deleted|bearer|basic|include|omit|same-origin");
    private static final Pattern WORDS =
            Pattern.compile("(?:[A-Z]?[a-z]{1,14}+(?![a-z])|[A-Z]{1,11}+(?![A-Za-z])|[-_./:, ])++[.?!]?");
    private static final Pattern PLACE_OR_TIME =
            Pattern.compile("(?s)(?:https?://|\\.{0,2}/[a-z_]+\\b|\\d{4}-\\d\\d-\\d\\d(?:T|$)).*");
    private static final Pattern TOKEN_CHARACTERS = Pattern.compile("[\\w.~+/=%:|!@$*#^-]{8,}+");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?");
    private static final int LONGEST_NAME = 100;

    private Clues() {}

    /** Whether a field, header or key of this name holds a secret. */
    public static boolean isTelling(String name) {
        String words = wordsOf(name);
        return (CREDENTIAL.matcher(words).find() || PASSWORD.matcher(words).find())
                && !ABOUT.matcher(words).find();
    }

    /** Whether it holds what a person chose, which may look like anything. */
    static boolean namesPassword(String name) {
        return isTelling(name) && PASSWORD.matcher(wordsOf(name)).find();
    }

    /** {@code state} may be OAuth's, or California. */
    static boolean isSometimesTelling(String name) {
        return SOMETIMES.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    static boolean namesSetting(String name) {
        return SETTING.matcher(wordsOf(name)).find() && !isTelling(name);
    }

    static boolean isKeyword(String value) {
        return KEYWORD.matcher(value).matches();
    }

    /** Whether it reads as words or an identifier, which any page or script may have too. */
    static boolean isWords(String value) {
        return value.length() <= LONGEST_NAME && WORDS.matcher(value).matches();
    }

    static boolean isNumber(String value) {
        return NUMBER.matcher(value).matches();
    }

    static boolean isPlaceOrTime(String value) {
        return PLACE_OR_TIME.matcher(value).matches();
    }

    static boolean looksRandom(String value) {
        return TOKEN_CHARACTERS.matcher(value).matches()
                && !isWords(value)
                && !isPlaceOrTime(value)
                && (value.length() >= 12 || !isNumber(value));
    }

    private static String wordsOf(String name) {
        return name.length() > LONGEST_NAME
                ? ""
                : WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
