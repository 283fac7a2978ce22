package dev.cutaway.testkit;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.PermissionAnswer;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.protocol.automation.Reading;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.storage.StorageType;
import dev.cutaway.internal.simulator.automation.Lookup;
import dev.cutaway.internal.simulator.play.Playthrough;
import dev.cutaway.internal.simulator.report.Frames;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A place in a tab: its main frame, or the iframe of a name. It always shows what is there now. */
public sealed class Frame extends Searchable permits Tab {
    final TestBrowser browser;
    final int tab;
    final Answers answers;
    private final @Nullable String name;

    Frame(TestBrowser browser, int tab, @Nullable String name, Answers answers) {
        this.browser = browser;
        this.tab = tab;
        this.name = name;
        this.answers = answers;
    }

    /** The same frame, whose actions dismiss every dialog. Otherwise dialogs are accepted. */
    public Frame dismissingDialogs() {
        return new Frame(browser, tab, name, answers.dismissingDialogs());
    }

    /** The same frame, whose actions give this answer to every permission prompt. Otherwise prompts are dismissed. */
    public Frame answeringPrompts(PermissionAnswer answer) {
        return new Frame(browser, tab, name, answers.answeringPrompts(answer));
    }

    /** The same frame, whose actions type this text into every {@code prompt()}, and accept it. */
    public Frame answeringPrompts(String text) {
        return new Frame(browser, tab, name, answers.answeringPrompts(text));
    }

    /** Clicks the first match of a CSS selector, which gives user activation. */
    public StepResult click(String selector) {
        return play(Step.of(Verb.CLICK, selector));
    }

    /** Runs a script, without user activation. If it throws, the test fails. */
    public StepResult eval(String script) {
        return play(Step.of(Verb.EVAL, script));
    }

    /**
     * Runs a script as {@link #eval} does, and returns its last value. If that is a function, it is called with the arguments; if
     * it is a promise, it is awaited in simulated time, up to the {@linkplain TestBrowser#setTimeout timeout}.
     *
     * @param arguments null, booleans, numbers, texts, and lists and maps of those; a {@link Locator} arrives as its element
     * @return null, a Boolean, a Long or else a Double, a String, a List or a Map. An element or a window is a text that names it.
     */
    public @Nullable Object evaluate(String script, @Nullable Object... arguments) {
        return browser.onlooker.evaluate(this, script, arguments);
    }

    /** Short for {@code locator(selector).fill(text)}. */
    public StepResult fill(String selector, String text) {
        return locator(selector).fill(text);
    }

    /** Short for {@code locator(selector).check()}. */
    public StepResult check(String selector) {
        return locator(selector).check();
    }

    /** Short for {@code locator(selector).uncheck()}. */
    public StepResult uncheck(String selector) {
        return locator(selector).uncheck();
    }

    /** Short for {@code locator(selector).select(options)}. */
    public StepResult select(String selector, String... options) {
        return locator(selector).select(options);
    }

    /** Short for {@code locator(selector).upload(files)}. */
    public StepResult upload(String selector, Path... files) {
        return locator(selector).upload(files);
    }

    /** Short for {@code locator(selector).hover()}. */
    public StepResult hover(String selector) {
        return locator(selector).hover();
    }

    /** Types into whatever has the focus. */
    public StepResult type(String text) {
        return play(Step.of(Verb.TYPE, text));
    }

    /** Presses a key, such as {@code Enter} or {@code Shift+Tab}, wherever the focus is. */
    public StepResult press(String key) {
        return play(Step.of(Verb.PRESS, key));
    }

    /** Turns the wheel over the middle of the frame; up, if negative. */
    public StepResult scroll(int pixels) {
        return play(Step.of(Verb.SCROLL, pixels));
    }

    /** Taps the centre of the first match with a finger. */
    public StepResult tap(String selector) {
        return play(Step.of(Verb.TAP, selector));
    }

    /** Drags a finger from the frame's centre: "up", "down", "left" or "right". Up scrolls the page down. */
    public StepResult swipe(String direction, int pixels) {
        return play(Step.of(Verb.SWIPE, direction).with("by", pixels));
    }

    /** Moves two fingers around the frame's centre to this percentage of their distance: 200 zooms in, and 50 out. */
    public StepResult pinch(int percent) {
        return play(Step.of(Verb.PINCH, percent));
    }

    /** The document's title. */
    public String title() {
        return read(Reading.TITLE);
    }

    /** The document's text as it is rendered, without that of its iframes. */
    public String text() {
        return read(Reading.TEXT);
    }

    /** The document's markup, as it is now. */
    public String html() {
        return read(Reading.MARKUP);
    }

    /** The {@code localStorage} that the frame's scripts see. */
    public Map<String, String> localStorage() {
        return storage(StorageType.LOCAL);
    }

    /** The {@code sessionStorage} that the frame's scripts see. */
    public Map<String, String> sessionStorage() {
        return storage(StorageType.SESSION);
    }

    /** Waits for the {@link #title} to be this one. */
    public void assertTitle(String expected) {
        browser.onlooker.expect(
                "The title of " + this,
                lookup(":root"),
                expected,
                root -> root.pages().read(root.one(), Reading.TITLE).asText().orElse(""));
    }

    /** Waits for the {@link #text} to contain this. Runs of white space count as one space. */
    public void assertContainsText(String part) {
        locator(":root").assertContainsText(part);
    }

    /** Kills the frame's renderer process. */
    public StepResult killProcess() {
        return play(Step.of(Verb.KILL));
    }

    /** The committed URL; for an error page, the one that failed. */
    public String url() {
        return state().url();
    }

    /** The name of the frame's process, such as {@code R1}. */
    public String process() {
        return state().process().orElseThrow(() -> new AssertionFailedError(this + " has crashed, and has no process"));
    }

    /** Whether the frame's process has died. */
    public boolean isCrashed() {
        return state().state() == FrameReport.State.CRASHED;
    }

    /** All that is known of the frame, with its children. */
    public FrameReport state() {
        FrameReport main = browser.stateOfTab(tab).frame();
        return name == null
                ? main
                : Frames.named(main, name)
                        .orElseThrow(() -> new AssertionFailedError("Tab %d has no iframe named %s. It has %s."
                                .formatted(
                                        tab,
                                        name,
                                        Frames.depthFirst(main)
                                                .skip(1)
                                                .flatMap(frame -> frame.name().stream())
                                                .toList())));
    }

    /** Asserts that the frame shows the document of this URL, and not an error page for it. */
    public void assertUrl(String expected) {
        Checks.equal("The URL of " + this, expected, Frames.describe(state()));
    }

    /** Asserts that the frame shows the browser's error page for this URL. */
    public void assertErrorPage(String url) {
        Checks.equal(
                "The page in " + this,
                Frames.describe(FrameReport.of(url, FrameReport.State.ERROR)),
                Frames.describe(state()));
    }

    /** Asserts that both frames have loaded, and live in one process. */
    public void assertSameProcessAs(Frame other) {
        requireLoaded();
        other.requireLoaded();
        Checks.equal("The process of " + this + " should be that of " + other, other.process(), process());
    }

    /** Asserts that both frames have loaded, and live in two processes. */
    public void assertOtherProcessThan(Frame other) {
        requireLoaded();
        other.requireLoaded();
        Checks.that(
                !process().equals(other.process()),
                "The process of " + this + " should not be that of " + other,
                "not " + other.process(),
                process());
    }

    @Override
    public String toString() {
        return name == null ? "tab " + tab : "the iframe " + name + " in tab " + tab;
    }

    /** An error page has a process too, but not the one that its URL would have got. */
    private void requireLoaded() {
        Checks.that(state().state() != FrameReport.State.ERROR, "The page in " + this, url(), Frames.describe(state()));
    }

    @Override
    final Locator below(String part, String exactPart) {
        return new Locator(this, part, exactPart);
    }

    final StepResult play(Step step) {
        return browser.play(aim(step));
    }

    final Step aim(Step step) {
        Step aimed = answers.applyTo(step.withTab(tab));
        return name == null ? aimed : aimed.withFrame(name);
    }

    final Lookup lookup(String locator) {
        return new Lookup(browser.onlooker.look(Playthrough::pages), tab, Optional.ofNullable(name), locator);
    }

    final FrameId id() {
        return browser.onlooker.look(run -> run.pages().frame(tab, Optional.ofNullable(name)));
    }

    private String read(Reading reading) {
        FrameId frame = id();
        return browser.onlooker.look(
                run -> run.pages().read(frame, reading).asText().orElse(""));
    }

    private Map<String, String> storage(StorageType type) {
        FrameId frame = id();
        return browser.onlooker.look(run -> run.kept().storage(frame, type));
    }
}
