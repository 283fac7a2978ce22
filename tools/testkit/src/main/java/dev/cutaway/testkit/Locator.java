package dev.cutaway.testkit;

import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.protocol.automation.NodeRef;
import dev.cutaway.internal.protocol.automation.Reading;
import dev.cutaway.internal.protocol.automation.RemoteValue;
import dev.cutaway.internal.simulator.automation.Lookup;
import dev.cutaway.internal.web.locator.LocatorParser;
import dev.cutaway.internal.web.locator.TextMatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;

/**
 * Names elements, which are looked up anew whenever it is used. Actions, readings and assertions wait in simulated time, up to
 * the {@linkplain TestBrowser#setTimeout timeout}, and then fail with what was there instead. All but {@link #count},
 * {@link #texts} and {@link #all} fail at once if several elements match.
 */
public final class Locator extends Searchable {
    private final Frame frame;
    private final String text;
    private final String exactText;

    Locator(Frame frame, String text, String exactText) {
        try {
            LocatorParser.parse(text);
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException(text + " is no locator: " + mistake.getMessage(), mistake);
        }
        this.frame = frame;
        this.text = text;
        this.exactText = exactText;
    }

    /** The same, where the last text has to be the whole one, in this very case. */
    public Locator exact() {
        return new Locator(frame, exactText, exactText);
    }

    /** Those of the elements that have this text somewhere inside, as a table's row has a name. */
    public Locator withText(String inside) {
        return byText("has-text=", inside, "");
    }

    /** One of the elements, counted from 0. */
    public Locator nth(int index) {
        return locator("nth=" + index);
    }

    /** The first of the elements. */
    public Locator first() {
        return nth(0);
    }

    /** The last of the elements. */
    public Locator last() {
        return nth(-1);
    }

    /** A locator for each element that matches now. */
    public List<Locator> all() {
        return IntStream.range(0, count()).mapToObj(this::nth).toList();
    }

    /** Clicks it, once it is visible, enabled and not covered. */
    public StepResult click() {
        return play(Step.of(Verb.CLICK, text));
    }

    /** Scrolls it into view, and moves the mouse onto it. */
    public StepResult hover() {
        return play(Step.of(Verb.HOVER, text));
    }

    /** Turns the wheel over it; up, if negative. */
    public StepResult scroll(int pixels) {
        return play(Step.of(Verb.SCROLL, pixels).with("over", text));
    }

    /** Taps it with a finger. */
    public StepResult tap() {
        return play(Step.of(Verb.TAP, text));
    }

    /** Drags a finger from its centre: "up", "down", "left" or "right". */
    public StepResult swipe(String direction, int pixels) {
        return play(Step.of(Verb.SWIPE, direction).with("by", pixels).with("over", text));
    }

    /** Moves two fingers around its centre to this percentage of their distance: 200 zooms in, and 50 out. */
    public StepResult pinch(int percent) {
        return play(Step.of(Verb.PINCH, percent).with("over", text));
    }

    /** Replaces a field's text at once, with no key events. A date is written as in {@code 2031-05-17}. */
    public StepResult fill(String value) {
        return play(Step.fill(text, value));
    }

    /** Gives it the focus, and presses a key for each character. */
    public StepResult type(String keys) {
        return play(Step.of(Verb.TYPE, keys).with("into", text));
    }

    /** Gives it the focus, and presses a key such as {@code Enter} or {@code Shift+Tab}. */
    public StepResult press(String key) {
        return play(Step.of(Verb.PRESS, key).with("into", text));
    }

    /** Clicks a check box or a radio button, unless it is checked. */
    public StepResult check() {
        return play(Step.of(Verb.CHECK, text));
    }

    /** Clicks a check box, if it is checked. */
    public StepResult uncheck() {
        return play(Step.of(Verb.UNCHECK, text));
    }

    /** Selects exactly these options of a {@code <select>}, each named by its value or its label. */
    public StepResult select(String... options) {
        return play(Step.select(text, List.of(options)));
    }

    /** Gives a file input these files. The input may be hidden. */
    public StepResult upload(Path... files) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (Path file : files) {
            try {
                if (contents.put(String.valueOf(file.getFileName()), Files.readAllBytes(file)) != null) {
                    throw new IllegalArgumentException("two of the files are named " + file.getFileName());
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + file, e);
            }
        }
        return play(Step.upload(text, contents));
    }

    /** Gives a file input a file that is on no disk. Its name decides its type. */
    public StepResult upload(String name, byte[] content) {
        return play(Step.upload(text, Map.of(name, content)));
    }

    /** How many elements match now. It does not wait. */
    public int count() {
        return look(lookup -> lookup.all().size());
    }

    /** The {@link #text} of each element that matches now. */
    public List<String> texts() {
        return look(Locator::textsOf);
    }

    /** The text as it is rendered, so none if it is hidden. */
    public String text() {
        return read(Reading.TEXT, "").asText().orElse("");
    }

    /** The value of a form control. */
    public String value() {
        return await(Locator::valueOf);
    }

    /** An attribute, if the element has it. */
    public Optional<String> attribute(String name) {
        return read(Reading.ATTRIBUTE, name).asText();
    }

    /** The computed value of a CSS property. */
    public String style(String property) {
        return read(Reading.STYLE, property)
                .asText()
                .orElseThrow(() -> new AssertionFailedError("Cutaway does not compute the property " + property));
    }

    /** The element's markup, as it is now. */
    public String html() {
        return read(Reading.MARKUP, "").asText().orElse("");
    }

    /** Whether there is such an element now, and it takes up room. It does not wait. */
    public boolean isVisible() {
        return look(Locator::isShown);
    }

    /** Whether it is not disabled. */
    public boolean isEnabled() {
        return read(Reading.ENABLED, "").isTrue();
    }

    /** Whether a check box or a radio button is checked, or an option selected. */
    public boolean isChecked() {
        return await(Locator::checkedOf);
    }

    /** Asserts the whole {@link #text}. Runs of white space count as one space. */
    public Locator assertText(String expected) {
        return expect("The text of", TextMatch.asRead(expected), lookup -> textOf(lookup, lookup.one()));
    }

    /** Asserts a part of the {@link #text}, in this very case. */
    public Locator assertContainsText(String part) {
        String wanted = TextMatch.asRead(part);
        return expect("A part of the text of", wanted, lookup -> {
            String whole = textOf(lookup, lookup.one());
            return whole.contains(wanted) ? wanted : whole;
        });
    }

    /** Asserts the {@link #texts}, in order. */
    public Locator assertTexts(String... expected) {
        return expect(
                "The texts of",
                Stream.of(expected).map(TextMatch::normalize).toList(),
                lookup -> textsOf(lookup).stream().map(TextMatch::normalize).toList());
    }

    /** Asserts the {@link #value}. */
    public Locator assertValue(String expected) {
        return expect("The value of", expected, Locator::valueOf);
    }

    /** Asserts an {@link #attribute}. */
    public Locator assertAttribute(String name, String expected) {
        return expect(
                "The attribute " + name + " of",
                Optional.of(expected),
                lookup -> lookup.pages()
                        .read(lookup.one(), Reading.ATTRIBUTE, name)
                        .asText());
    }

    /** Asserts the {@link #count}. */
    public Locator assertCount(int expected) {
        return expect("The count of", expected, lookup -> lookup.all().size());
    }

    /** Asserts that it is there, and visible. */
    public Locator assertVisible() {
        return expectState(Reading.VISIBLE, true, "visible", "hidden");
    }

    /** Asserts that it is hidden, or not there at all. */
    public Locator assertHidden() {
        return expect("The state of", "hidden", lookup -> isShown(lookup) ? "visible" : "hidden");
    }

    /** Asserts that it is not disabled. */
    public Locator assertEnabled() {
        return expectState(Reading.ENABLED, true, "enabled", "disabled");
    }

    /** Asserts that it is disabled. */
    public Locator assertDisabled() {
        return expectState(Reading.ENABLED, false, "enabled", "disabled");
    }

    /** Asserts that it has its document's focus. */
    public Locator assertFocused() {
        return expectState(Reading.FOCUSED, true, "focused", "not focused");
    }

    /** Asserts {@link #isChecked}. */
    public Locator assertChecked() {
        return expect("The state of", "checked", lookup -> checkedOf(lookup) ? "checked" : "unchecked");
    }

    /** Asserts that it could be checked, and is not. */
    public Locator assertUnchecked() {
        return expect("The state of", "unchecked", lookup -> checkedOf(lookup) ? "checked" : "unchecked");
    }

    /** As a scenario file would spell it. */
    @Override
    public String toString() {
        return text;
    }

    @Override
    Locator below(String part, String exactPart) {
        return new Locator(frame, text + " >> " + part, text + " >> " + exactPart);
    }

    NodeRef element() {
        return await(Lookup::one);
    }

    private StepResult play(Step step) {
        return frame.play(step.with("timeout", frame.browser.onlooker.timeout().toMillis()));
    }

    private RemoteValue read(Reading reading, String name) {
        return await(lookup -> lookup.pages().read(lookup.one(), reading, name));
    }

    private Locator expectState(Reading state, boolean wanted, String on, String off) {
        return expect(
                "The state of",
                wanted ? on : off,
                lookup -> lookup.pages().read(lookup.one(), state).isTrue() ? on : off);
    }

    private Locator expect(String subject, Object expected, Function<Lookup, Object> actual) {
        frame.browser.onlooker.expect(subject + " " + text, frame.lookup(text), expected, actual);
        return this;
    }

    private <T> T look(Function<Lookup, T> reading) {
        return frame.browser.onlooker.look(unused -> reading.apply(frame.lookup(text)));
    }

    private <T> T await(Function<Lookup, T> reading) {
        return frame.browser.onlooker.await(frame.lookup(text), reading);
    }

    private static boolean isShown(Lookup lookup) {
        return !lookup.all().isEmpty()
                && lookup.pages().read(lookup.one(), Reading.VISIBLE).isTrue();
    }

    private static String textOf(Lookup lookup, NodeRef element) {
        return TextMatch.asRead(
                lookup.pages().read(element, Reading.TEXT).asText().orElse(""));
    }

    private static List<String> textsOf(Lookup lookup) {
        return lookup.all().stream()
                .map(element ->
                        lookup.pages().read(element, Reading.TEXT).asText().orElse(""))
                .toList();
    }

    private static String valueOf(Lookup lookup) {
        NodeRef element = lookup.one();
        return lookup.pages()
                .read(element, Reading.VALUE)
                .asText()
                .orElseThrow(() -> lookup.wrong(element, "is no form control"));
    }

    private static boolean checkedOf(Lookup lookup) {
        NodeRef element = lookup.one();
        if (lookup.pages().read(element, Reading.CHECKED) instanceof RemoteValue.Flag checked) {
            return checked.value();
        }
        throw lookup.wrong(element, "is no check box, radio button or option");
    }
}
