package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.web.text.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the third argument of {@code window.open} <a href="https://html.spec.whatwg.org/#concept-window-open-features-tokenize">asks for</a>. Sizes and positions do not count. */
record WindowFeatures(boolean noOpener, boolean noReferrer, boolean popup) {
    static WindowFeatures parse(String text) {
        Map<String, Boolean> features = new HashMap<>();
        for (String word :
                Ascii.words(Ascii.lower(text).replaceAll("\\s*=\\s*", "=").replace(',', ' '))) {
            String[] nameAndValue = word.split("=", 2);
            features.put(nameAndValue[0], nameAndValue.length == 1 || nameAndValue[1].matches("|yes|true|0*[1-9].*"));
        }
        boolean noReferrer = Boolean.TRUE.equals(features.remove("noreferrer"));
        boolean noOpener = Boolean.TRUE.equals(features.remove("noopener"));
        return new WindowFeatures(noOpener || noReferrer, noReferrer, asksForPopup(features));
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#popup-window-is-requested
    private static boolean asksForPopup(Map<String, Boolean> features) {
        Predicate<String> isOn = name -> features.getOrDefault(name, name.equals("resizable"));
        boolean keepsAllBars = (isOn.test("location") || isOn.test("toolbar"))
                && Stream.of("menubar", "resizable", "scrollbars", "status").allMatch(isOn);
        return features.getOrDefault("popup", !features.isEmpty() && !keepsAllBars);
    }
}
