package dev.cutaway.internal.formats.secrets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The cookies, tokens and passwords of some traffic. Let it learn from all of that first, and then replace them. A value
 * always gets the same stand-in, so a redirect still leads to its URL and a page's check of {@code state} still passes.
 */
public final class Secrets {
    /** A shorter value may occur by chance inside any word. */
    static final int DISTINCTIVE = 8;

    private static final Pattern JSON_WEB_TOKEN = Pattern.compile("eyJ[\\w-]++\\.(eyJ[\\w-]++)\\.[\\w-]*+");
    private static final Pattern ENCODED_JSON = Pattern.compile("(?<![\\w+/.-])eyJ[\\w+/-]{16,}+(?!\\.)");
    /** As where a page prints its cookies, or a message lists one. */
    private static final Pattern ASSIGNED = Pattern.compile("(?:=|[vV]alue: \")([^;&\\s\"']{3,}+)");

    private static final Set<String> CLAIMS_OF_TIME = Set.of("exp", "nbf", "iat");
    private static final long FIRST_NUMERIC_STAND_IN = 900_000_000;

    private final boolean forPlaying;
    private final Map<String, Suspicion> known = new HashMap<>();
    private final Map<String, String> standIns = new HashMap<>();
    private final Set<String> partsOfHosts = new HashSet<>();
    private final Search search = new Search();
    private int changes;

    private Secrets(boolean forPlaying) {
        this.forPlaying = forPlaying;
    }

    /** For text that people read, where even a password that is a common word has to go. */
    public static Secrets forReading() {
        return new Secrets(false);
    }

    /** For pages that must still work: their words stay, a number becomes a number, and a token can still be decoded. */
    public static Secrets forPlaying() {
        return new Secrets(true);
    }

    /** A secret that only names this host is not looked for elsewhere, or the host would vanish. */
    public void spareHost(String host) {
        List<String> labels = List.of(host.split("\\.", -1));
        partsOfHosts.addAll(labels);
        for (int i = 0; i < labels.size(); i++) {
            String domain = String.join(".", labels.subList(i, labels.size()));
            partsOfHosts.addAll(List.of(domain, "." + domain));
        }
    }

    public void learnPassword(String password) {
        learn(password, Suspicion.PASSWORD);
    }

    /** A value that an earlier run took for a secret. */
    public void learnSecret(String value) {
        learn(value, Suspicion.NAMED);
    }

    /** Whatever looks random in a value that nothing more is known of. */
    public void learnIfRandom(String value) {
        learner(false).inValue(Excerpt.of(value), Suspicion.IF_RANDOM);
    }

    public void learnFromHeader(String name, String value) {
        learner(false).inHeader(name, Excerpt.of(value));
    }

    /** From a form's field or an item of storage. */
    public void learnFromField(String name, String value) {
        learner(true).inValue(Excerpt.of(value), Suspicion.of(name, Suspicion.PASSWORD));
    }

    public void learnFromRequest(String body, String contentType) {
        learner(true).inBody(Excerpt.of(body), contentType);
    }

    public void learnFromResponse(String body, String contentType) {
        learner(false).inBody(Excerpt.of(body), contentType);
        ENCODED_JSON
                .matcher(body)
                .results()
                .forEach(json -> learner(false).inText(Excerpt.of(new String(Base64Runs.decode(json.group()), UTF_8))));
    }

    /** From a URL, or a line that may have one. */
    public void learnFromText(String text) {
        learner(false).inProse(Excerpt.of(text));
    }

    public boolean isEmpty() {
        return known.isEmpty();
    }

    public boolean knows(String value) {
        return known.containsKey(value);
    }

    /** Grows whenever a text may have come to read differently. */
    public int changes() {
        return changes;
    }

    /** How many different values have been replaced. */
    public int replaced() {
        return standIns.size();
    }

    public String inHeader(String name, String value) {
        return replace(value, finder -> finder.inHeader(name, Excerpt.of(value)));
    }

    public String inBody(String body, String contentType) {
        return replace(body, finder -> finder.inBody(Excerpt.of(body), contentType));
    }

    public String inText(String text) {
        return replace(text, finder -> finder.inProse(Excerpt.of(text)));
    }

    /** Where a text spells the secrets that are distinctive enough to be looked for. */
    public List<Span> placesIn(String text) {
        List<Span> places = search.in(text);
        places.addAll(inBase64(text));
        return places;
    }

    /** Which of those secrets a text has. */
    public Set<String> valuesIn(String text) {
        Set<String> values = new HashSet<>();
        UnaryOperator<String> note = part -> {
            search.in(part).forEach(place -> values.add(place.value()));
            return part;
        };
        Base64Runs.changed(note.apply(text), note);
        return values;
    }

    public String standIn(String value) {
        return standIns.computeIfAbsent(value.replace('+', ' '), unused -> newStandIn(value, standIns.size() + 1));
    }

    /** Only what was learnt is replaced, but beside its name that is so however short it is. */
    private String replace(String text, Consumer<Finder> read) {
        List<Span> places = new ArrayList<>(search.in(text));
        read.accept(new Finder(
                (span, suspicion) -> {
                    if (knows(span.value())) {
                        places.add(span);
                    }
                },
                false));
        if (!forPlaying) {
            ASSIGNED.matcher(text)
                    .results()
                    .filter(value -> knows(value.group(1)))
                    .forEach(value -> places.add(new Span(value.start(1), value.end(1), value.group(1))));
        }
        String plain = Span.replace(text, places, this::standIn);
        return Span.replace(plain, inBase64(plain), encoded -> encoded);
    }

    private List<Span> inBase64(String text) {
        return Base64Runs.changed(text, decoded -> search.replace(decoded, this::standIn));
    }

    private Finder learner(boolean sent) {
        return new Finder((span, suspicion) -> learn(span.value(), suspicion), sent);
    }

    private void learn(String value, Suspicion suspicion) {
        Suspicion before = known.getOrDefault(value, Suspicion.NONE);
        if (value.isEmpty() || before.compareTo(suspicion) >= 0) {
            return;
        }
        known.put(value, suspicion);
        changes++;
        if (!suspicion.fits(value) || partsOfHosts.contains(value.toLowerCase(Locale.ROOT))) {
            return;
        }
        boolean words = Clues.isWords(value);
        if (value.length() >= DISTINCTIVE && !words) {
            search.add(value, value, Clues.isNumber(value));
            search.add(new String(value.getBytes(UTF_8), ISO_8859_1), value, false);
            search.add(HexFormat.of().formatHex(value.getBytes(UTF_8)), value, false);
            // The lines of a key are also printed one by one.
            value.lines().filter(Clues::looksRandom).forEach(line -> search.add(line, value, false));
        } else if (isWorthLookingFor(value, words, suspicion)) {
            search.add(value, value, true);
        }
    }

    /** Of a value that is short or reads as words. One such as "Forgot your password?" is a label. */
    private boolean isWorthLookingFor(String value, boolean words, Suspicion suspicion) {
        if (suspicion == Suspicion.PASSWORD) {
            return !forPlaying || value.length() >= (words ? 12 : 6);
        }
        if (!words) {
            return value.length() >= 6 && !Clues.isNumber(value);
        }
        return !value.contains(" ") && (value.length() >= 16 || (!forPlaying && value.length() >= 10));
    }

    private String newStandIn(String value, int number) {
        String name = "REDACTED" + number;
        if (!forPlaying) {
            return name;
        }
        if (Clues.isNumber(value)) {
            return Long.toString(FIRST_NUMERIC_STAND_IN + number);
        }
        Matcher token = JSON_WEB_TOKEN.matcher(value);
        return token.matches() ? "e30." + blankClaims(token.group(1)) + "." + name : name;
    }

    /** Pages decode a token to see when it expires: https://www.rfc-editor.org/rfc/rfc7519#section-4.1 */
    private static String blankClaims(String payload) {
        Map<String, Object> blank = new LinkedHashMap<>();
        try {
            JsonObject.parse(new String(Base64Runs.decode(payload), UTF_8))
                    .forEach((claim, value) -> blank.put(claim, CLAIMS_OF_TIME.contains(claim) ? value : blank(value)));
        } catch (FormatException notJson) {
            blank.clear();
        }
        // The space keeps it from looking like a live token to a scanner.
        return Base64.getUrlEncoder().withoutPadding().encodeToString((" " + JsonObject.copyOf(blank)).getBytes(UTF_8));
    }

    private static Object blank(Object claim) {
        if (claim instanceof List<?>) {
            return List.of();
        }
        return claim instanceof Map<?, ?> ? Map.of() : claim instanceof Boolean ? claim : "REDACTED";
    }
}
