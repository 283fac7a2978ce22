package dev.cutaway.internal.formats.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the cookies, tokens and passwords of real traffic, and replaces them wherever they occur. A value always gets the
 * same stand-in, so a redirect still leads to its URL and a page's check of {@code state} still passes.
 */
public final class Secrets {
    /** Shorter values are replaced only beside their name: they occur by chance in any script. */
    private static final int DISTINCTIVE_LENGTH = 8;

    private static final String SENSITIVE = "token|secret|passw(?:or)?d|api[-_]?key|access[-_]?key|private[-_]?key"
            + "|authorization|credential|signature|session[-_]?id|[cx]srf|jwt|assertion|saml|verifier";
    private static final Pattern SENSITIVE_NAME =
            Pattern.compile("(?i)" + SENSITIVE + "|(^|[-_])(auth|session|sid)($|[-_])");
    private static final Pattern SENSITIVE_PARAMETER =
            Pattern.compile("(?i)code|state|key|sig|nonce|pwd|pass|otp|ticket");

    // In each of these, group 1 is a name and group 2 its value.
    private static final Pattern PARAMETER = Pattern.compile("[?&#;]([\\w.-]{1,64})=([^&#;\\s\"'<>\\\\]++)");
    private static final Pattern FIELD =
            Pattern.compile("(?<![\\w-])([\\w-]{1,64}+)[\"']?\\s{0,4}[:=]\\s{0,4}[\"']([^\"'\\\\\\r\\n]++)[\"']");
    private static final Pattern JSON_FIELD = Pattern.compile("\"([\\w-]{1,64})\"\\s{0,4}:\\s{0,4}\"([^\"\\\\]++)\"");
    private static final Pattern HIDDEN_INPUT =
            Pattern.compile("name=[\"']?([\\w.-]{1,64})[^<>]{0,200}?\\s(?:value|content)=[\"']?([^\"'\\s<>]++)");
    private static final Pattern USER_AND_PASSWORD = Pattern.compile("://([^/:@\\s]{1,200}):([^/@\\s]{1,200})@");

    // https://www.rfc-editor.org/rfc/rfc7519
    private static final Pattern JSON_WEB_TOKEN = Pattern.compile("(?<![\\w-])eyJ[\\w-]{8,}+\\.[\\w-]{8,}+\\.[\\w-]*+");

    private final Map<String, String> standIns = new HashMap<>();
    /** Each spelling of a distinctive secret, to the secret. The longest comes first, as it may hold a shorter one. */
    private final Map<String, String> spellings =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    private final Set<String> hosts;

    /** A cookie that only names one of these hosts is not looked for elsewhere, or the hosts would vanish. */
    public Secrets(Set<String> hosts) {
        this.hosts = hosts;
    }

    /** How many different values have been replaced. */
    public int replaced() {
        return standIns.size();
    }

    /** From a form's field, whose name alone can tell. */
    public void learnFromParameter(String name, String value) {
        if (isSensitiveParameter(name)) {
            learnCertain(value);
        }
    }

    /** From the body of a request, as a form or as JSON. */
    public void learnFromPost(String body) {
        find(PARAMETER, "?" + body, Secrets::isSensitiveParameter, this::learnCertain);
        find(JSON_FIELD, body, Secrets::isSensitive, this::learnCertain);
    }

    public void learnFromText(String text) {
        find(PARAMETER, text, Secrets::isSensitiveParameter, this::learnIfRandom);
        find(FIELD, text, Secrets::isSensitive, this::learnIfRandom);
        find(HIDDEN_INPUT, text, Secrets::isSensitive, this::learnIfRandom);
        find(USER_AND_PASSWORD, text, user -> true, this::learn);
        JSON_WEB_TOKEN.matcher(text).results().forEach(token -> learn(token.group()));
    }

    public String inUrl(String url) {
        String withoutUser = USER_AND_PASSWORD.matcher(url).replaceAll("://");
        return inText(replace(PARAMETER, withoutUser, Secrets::isSensitiveParameter));
    }

    public String inHeader(String name, String value) {
        if (name.equalsIgnoreCase("Set-Cookie")) {
            String pair = value.split(";", 2)[0];
            int start = pair.indexOf('=') + 1;
            String cookie = pair.substring(start).strip();
            return pair.substring(0, start)
                    + (cookie.isEmpty() ? "" : standIn(cookie))
                    + value.substring(pair.length());
        }
        return isSensitiveHeader(name) && !value.isEmpty() ? standIn(value) : inUrl(value);
    }

    /** Data holds no code that a replacement could break, so there a telling name is enough. */
    public String inJson(String json) {
        return inText(
                replace(JSON_FIELD, json, name -> isSensitive(name) && !name.matches("(?i).*(type|url|uri|endpoint)")));
    }

    public String inText(String text) {
        String result = text;
        for (Map.Entry<String, String> spelling : spellings.entrySet()) {
            if (result.contains(spelling.getKey())) {
                result = result.replace(spelling.getKey(), standIn(spelling.getValue()));
            }
        }
        return result;
    }

    /** For text in which long values are cut short with three dots, so that only the start of a secret is left. */
    public String inShortened(String text) {
        String result = text;
        for (int cut = result.lastIndexOf("..."); cut > 0; cut = result.lastIndexOf("...", cut - 1)) {
            for (Map.Entry<String, String> spelling : spellings.entrySet()) {
                int start = startOfCutOff(spelling.getKey(), result.substring(0, cut));
                if (start >= 0) {
                    result = result.substring(0, start) + standIn(spelling.getValue()) + result.substring(cut);
                    cut = start;
                    break;
                }
            }
        }
        return result;
    }

    /** Where the beginning of the secret starts, if the text ends in one; otherwise -1. */
    private static int startOfCutOff(String secret, String text) {
        String head = secret.substring(0, Math.min(secret.length(), DISTINCTIVE_LENGTH));
        int start = text.indexOf(head);
        while (start >= 0 && !secret.startsWith(text.substring(start))) {
            start = text.indexOf(head, start + 1);
        }
        return start;
    }

    public void learnFromHeader(String name, String value) {
        if (name.equalsIgnoreCase("Cookie")) {
            Stream.of(value.split(";")).forEach(pair -> learn(pair.substring(pair.indexOf('=') + 1)));
        } else if (name.equalsIgnoreCase("Set-Cookie")) {
            learnFromHeader("Cookie", value.split(";", 2)[0]);
        } else if (isSensitiveHeader(name)) {
            learnCertain(value.substring(value.lastIndexOf(' ') + 1)); // after a scheme such as Bearer
        } else {
            learnFromText(value);
        }
    }

    /** In code, {@code tokenType: "identifier"} is no secret; a run of letters and digits is. */
    private void learnIfRandom(String value) {
        boolean mixed =
                value.chars().anyMatch(Character::isDigit) && value.chars().anyMatch(Character::isLetter);
        if (mixed && value.matches("[\\w.~+/=%-]+") && !value.startsWith("/")) {
            learn(value);
        }
    }

    /** Many cookies hold a setting such as {@code undefined} or {@code standard}, which scripts also spell. */
    private void learn(String value) {
        if (!value.strip().matches("[a-z]{0,11}")) {
            learnCertain(value);
        }
    }

    private void learnCertain(String written) {
        String value = decoded(written.strip().replace("\"", ""));
        if (value.length() >= DISTINCTIVE_LENGTH
                && hosts.stream().noneMatch(host -> host.contains(value) || value.contains("//" + host))) {
            String encoded = URLEncoder.encode(value, UTF_8);
            Stream.of(written.strip().replace("\"", ""), value, encoded, value.replace("/", "\\/"))
                    .forEach(spelling -> spellings.putIfAbsent(spelling, value));
        }
    }

    private String standIn(String value) {
        return standIns.computeIfAbsent(decoded(value), key -> "REDACTED" + (standIns.size() + 1));
    }

    private static void find(Pattern pattern, String text, Predicate<String> name, Consumer<String> found) {
        pattern.matcher(text)
                .results()
                .filter(match -> name.test(match.group(1)))
                .forEach(match -> found.accept(match.group(2)));
    }

    private String replace(Pattern pattern, String text, Predicate<String> name) {
        return pattern.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        name.test(match.group(1))
                                ? text.substring(match.start(), match.start(2))
                                        + standIn(match.group(2))
                                        + text.substring(match.end(2), match.end())
                                : match.group()));
    }

    private static boolean isSensitive(String name) {
        return SENSITIVE_NAME.matcher(name).find();
    }

    private static boolean isSensitiveParameter(String name) {
        return isSensitive(name) || SENSITIVE_PARAMETER.matcher(name).matches();
    }

    /** {@code Access-Control-Allow-Credentials} is a policy, whatever its name says. */
    private static boolean isSensitiveHeader(String name) {
        return isSensitive(name) && !name.toLowerCase(Locale.ROOT).startsWith("access-control-");
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return value;
        }
    }
}
