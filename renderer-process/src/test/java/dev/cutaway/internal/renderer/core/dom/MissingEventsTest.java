package dev.cutaway.internal.renderer.core.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.renderer.core.events.GlobalEventHandlers;
import dev.cutaway.internal.web.text.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the list of missing events against Chromium's names, so that a new one has to be judged. */
class MissingEventsTest {
    private static final List<String> OF_PAGES = Ascii.words("Window Document Element HTMLElement HTMLBodyElement");

    /** It takes a second button, a drag, the clipboard, a device or a menu of the browser's. */
    private static final String NO_STEP_CAUSES = """
            afterprint appinstalled auxclick beforecopy beforecut beforeinstallprompt beforepaste beforeprint contextmenu copy
            cut dblclick drag dragend dragenter dragleave dragover dragstart drop gamepadconnected gamepaddisconnected
            languagechange offline online paste prerenderingchange""";

    /** The API that leads to it gives the warning. */
    private static final String BEHIND_A_MISSING_API = """
            beforexrselect contextlost contextrestored fullscreenchange fullscreenerror
            pointerlockchange pointerlockerror slotchange""";

    @Test
    void eachEventOfAPageIsFiredOrMissingOrCannotHappen() throws IOException {
        Set<String> unjudged = new TreeSet<>(chromiumsEvents());
        assertThat(unjudged).contains("click", "selectionchange");

        unjudged.removeAll(MissingEvents.TYPES);
        Stream.of(
                        GlobalEventHandlers.TYPES,
                        GlobalEventHandlers.WINDOW_TYPES,
                        "readystatechange visibilitychange freeze resume mousewheel",
                        NO_STEP_CAUSES,
                        BEHIND_A_MISSING_API)
                .forEach(names -> Ascii.words(names).forEach(unjudged::remove));

        assertThat(unjudged).isEmpty();
    }

    private static List<String> chromiumsEvents() throws IOException {
        try (InputStream in = MissingEvents.class.getResourceAsStream(
                "/dev/cutaway/internal/renderer/bindings/graal/standard-names.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> OF_PAGES.contains(line.replaceFirst("(\\+secure)?:.*", "")))
                    .flatMap(line -> Ascii.words(line).stream())
                    .filter(name -> name.startsWith("on"))
                    .map(name -> name.substring(2))
                    .toList();
        }
    }
}
