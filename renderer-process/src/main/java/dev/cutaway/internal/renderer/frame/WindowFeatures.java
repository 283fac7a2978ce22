package dev.cutaway.internal.renderer.frame;

import dev.cutaway.internal.web.text.Ascii;
import java.util.List;

/** What the third argument of {@code window.open} <a href="https://html.spec.whatwg.org/#concept-window-open-features-tokenize">asks for</a>. Every popup is a tab, so sizes do not count. */
record WindowFeatures(boolean noOpener, boolean noReferrer) {
    static WindowFeatures parse(String features) {
        List<String> words =
                Ascii.words(Ascii.lower(features).replaceAll("\\s*=\\s*", "=").replace(',', ' '));
        boolean noReferrer = isOn(words, "noreferrer");
        return new WindowFeatures(noReferrer || isOn(words, "noopener"), noReferrer);
    }

    private static boolean isOn(List<String> words, String feature) {
        return words.stream().anyMatch(word -> word.matches(feature + "(=(yes|true|0*[1-9].*)?)?"));
    }
}
