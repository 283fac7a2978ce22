package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.WindowWish;
import dev.cutaway.internal.web.text.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the third argument of {@code window.open} asks for.
 *
 * @param popup empty for a tab
 */
record WindowFeatures(boolean noOpener, boolean noReferrer, Optional<WindowWish> popup) {
    /** A name, and after an equals sign and before the next comma perhaps a value. */
    private static final Pattern FEATURE =
            Pattern.compile("([^ \\t\\n\\f\\r=,]++)(?:[ \\t\\n\\f\\r]*+=[ \\t\\n\\f\\r=]*+([^ \\t\\n\\f\\r=,]*+))?");

    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
    private static final Map<String, String> SYNONYMS =
            Map.of("screenx", "left", "screeny", "top", "innerwidth", "width", "innerheight", "height");

    static WindowFeatures parse(String text) {
        Map<String, String> features = tokenize(text);
        boolean noReferrer = isOn(features.remove("noreferrer"));
        boolean noOpener = isOn(features.remove("noopener"));
        return new WindowFeatures(
                noOpener || noReferrer,
                noReferrer,
                asksForPopup(features) ? Optional.of(wish(features)) : Optional.empty());
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#concept-window-open-features-tokenize
    private static Map<String, String> tokenize(String text) {
        Map<String, String> features = new HashMap<>();
        for (Matcher feature = FEATURE.matcher(Ascii.lower(text)); feature.find(); ) {
            String name = feature.group(1);
            features.put(SYNONYMS.getOrDefault(name, name), Objects.requireNonNullElse(feature.group(2), ""));
        }
        return features;
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#popup-window-is-requested
    private static boolean asksForPopup(Map<String, String> features) {
        if (features.containsKey("popup")) {
            return isOn(features.get("popup"));
        }
        boolean keepsAllBars = (isOn(features.get("location")) || isOn(features.get("toolbar")))
                && isOn(features.getOrDefault("resizable", "yes"))
                && Stream.of("menubar", "scrollbars", "status").allMatch(bar -> isOn(features.get(bar)));
        return !features.isEmpty() && !keepsAllBars;
    }

    // https://drafts.csswg.org/cssom-view/#set-up-browsing-context-features
    private static WindowWish wish(Map<String, String> features) {
        return new WindowWish(
                nonZero(features.get("left")),
                nonZero(features.get("top")),
                nonZero(features.get("width")),
                nonZero(features.get("height")));
    }

    private static boolean isOn(@Nullable String value) {
        return value != null
                && (List.of("", "yes", "true").contains(value) || nonZero(value).isPresent());
    }

    /** The integer that a value starts with. Zero says as little as no number does. */
    private static Optional<Integer> nonZero(@Nullable String value) {
        Matcher digits = INTEGER.matcher(Objects.requireNonNullElse(value, ""));
        int number = digits.lookingAt() ? (int) Double.parseDouble(digits.group()) : 0;
        return number == 0 ? Optional.empty() : Optional.of(number);
    }
}
