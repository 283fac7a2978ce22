package dev.cutaway.internal.simulator.report;

import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.Expectations;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.tab.AddressBar;
import dev.cutaway.internal.protocol.automation.Reading;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.simulator.automation.AutomationException;
import dev.cutaway.internal.simulator.automation.BrowserReader;
import dev.cutaway.internal.simulator.automation.PageReader;
import dev.cutaway.internal.simulator.wiring.Wiring;
import dev.cutaway.internal.web.locator.TextMatch;
import dev.cutaway.internal.web.text.Wildcards;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The keys of {@code expect} that the report cannot answer, so that the browser is asked. */
record PageExpectations(Wiring wiring, int tab, Optional<String> frame) {
    private static final int LONGEST_TEXT = 600;

    private record Outcome(boolean held, String actual) {}

    List<ExpectationResult> check(Expectations expected) {
        List<ExpectationResult> results = new ArrayList<>();
        expected.history().ifPresent(urls -> results.add(result("history", urls, () -> history(urls))));
        expected.cookies().ifPresent(wanted -> results.add(result("cookies", describe(wanted), () -> cookies(wanted))));
        expected.text().ifPresent(texts -> results.add(result("text", texts, () -> text(texts, true))));
        expected.noText().ifPresent(texts -> results.add(result("noText", texts, () -> text(texts, false))));
        return results;
    }

    private static ExpectationResult result(String key, Object expected, Supplier<Outcome> check) {
        try {
            Outcome outcome = check.get();
            return ExpectationResult.of(key, outcome.held(), expected.toString(), outcome.actual());
        } catch (AutomationException noAnswer) {
            return ExpectationResult.of(key, false, expected.toString(), String.valueOf(noAnswer.getMessage()));
        }
    }

    private Outcome history(List<String> expected) {
        List<String> urls = new BrowserReader(wiring).history(tab);
        List<String> normal = expected.stream()
                .map(url -> AddressBar.addressIn(url).map(Url::href).orElse(url))
                .toList();
        return new Outcome(!urls.isEmpty() && urls.equals(normal), urls.isEmpty() ? "no such tab" : urls.toString());
    }

    /** What was there reads as a {@code Cookie} header, and is redacted as one. */
    private Outcome cookies(JsonObject wanted) {
        RenderFrameHost document = pages().document(pages().frame(tab, frame));
        Site topSite = document.top().url().site();
        List<Cookie> jar = new BrowserReader(wiring)
                .cookies(document.userContext()).stream()
                        .filter(cookie -> cookie.appliesTo(document.url()))
                        .filter(cookie -> cookie.partition()
                                .map(where -> where.topLevelSite().equals(topSite))
                                .orElse(true))
                        .toList();
        boolean held = wanted.keySet().stream().allMatch(name -> {
            List<String> values = jar.stream()
                    .filter(cookie -> cookie.name().equals(name))
                    .map(Cookie::value)
                    .toList();
            return wanted.optionalString(name)
                    .map(pattern -> values.stream().anyMatch(value -> Wildcards.matches(pattern, value)))
                    .orElse(values.isEmpty());
        });
        return new Outcome(held, jar.isEmpty() ? "none" : Cookie.serialize(jar));
    }

    private static String describe(JsonObject cookies) {
        return cookies.keySet().stream()
                .map(name -> cookies.optionalString(name)
                        .map(value -> name + "=" + value)
                        .orElse("no " + name))
                .collect(Collectors.joining("; "));
    }

    private Outcome text(List<String> texts, boolean present) {
        FrameId id = pages().frame(tab, frame);
        RenderFrameHost document = pages().document(id);
        if (document.document().isErrorPage()) {
            return new Outcome(false, "the error page for " + document.url());
        }
        String shown = TextMatch.asRead(pages().read(id, Reading.TEXT).asText().orElse(""));
        Optional<String> wrong = texts.stream()
                .map(TextMatch::asRead)
                .filter(text -> shown.contains(text) != present)
                .findFirst();
        if (wrong.isEmpty()) {
            // A report that passes need not carry the page's content.
            return new Outcome(true, present ? "all of them" : "none of them");
        }
        return new Outcome(
                false,
                "%s \"%s\" in \"%s\""
                        .formatted(
                                present ? "no" : "there is", wrong.get(), excerpt(shown, shown.indexOf(wrong.get()))));
    }

    /** Cuts between words only, since half a secret would not be known for one. */
    private static String excerpt(String text, int around) {
        int start = text.lastIndexOf(' ', around - LONGEST_TEXT / 2) + 1;
        int end = text.indexOf(' ', Math.max(around, start + LONGEST_TEXT));
        return (start > 0 ? "… " : "") + (end < 0 ? text.substring(start) : text.substring(start, end) + " …");
    }

    private PageReader pages() {
        return new PageReader(wiring);
    }
}
