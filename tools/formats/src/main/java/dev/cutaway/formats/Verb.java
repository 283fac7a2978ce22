package dev.cutaway.formats;

import dev.cutaway.internal.formats.shape.Field;
import dev.cutaway.internal.formats.shape.KeyShape;
import dev.cutaway.internal.formats.shape.LocatorShape;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.shape.WebShapes;
import java.util.List;
import java.util.Locale;

/**
 * What a step does. Later versions add verbs.
 *
 * <p>A constant here is all that the format needs to know of a verb: the reader, its messages and the JSON Schema come
 * from the shape of its value, its help and its own options.
 */
@SuppressWarnings("ImmutableEnumChecker") // shapes are immutable, but not annotated as such
public enum Verb {
    /** Opens a new tab. */
    OPEN(
            WebShapes.address(),
            "Opens a new tab on the URL, as if it had been typed.",
            new Field("private", Shapes.flag(), "Whether the tab opens in the private window."),
            new Field(
                    "container",
                    Shapes.oneOf("personal", "work", "banking", "shopping"),
                    "The container that the tab opens in.")),
    /** Types into the address bar. */
    NAVIGATE(WebShapes.address(), "Types the URL, or words to search for, into the tab's address bar."),
    /** Clicks an element. */
    CLICK(
            LocatorShape.locator(),
            "Clicks the centre of the first match, which gives user activation.",
            new Field("button", Shapes.oneOf("left", "middle", "right"), "The mouse's button; by default, the left."),
            new Field("modifiers", Shapes.listOf(KeyShape.modifier()), "The keys that are held.")),
    /** Moves the mouse. */
    MOVE(LocatorShape.locator(), "Moves the mouse to the centre of the first match, or to a point such as 120,40."),
    /** Turns the wheel by {@link Step#number} pixels. */
    SCROLL(
            Shapes.integer("pixels", -10_000_000, 10_000_000),
            "Turns the mouse wheel by this many pixels; up, if negative.",
            new Field("over", LocatorShape.locator(), "What the mouse is over; by default, the frame's centre.")),
    /** Types text. */
    TYPE(Shapes.anyText(), "Types the text into whatever has the focus.", into()),
    /** Presses a key. */
    PRESS(KeyShape.key(), "Presses one key, such as Enter, ArrowDown or Shift+Tab.", into()),
    /** Finds in the page. */
    FIND(Shapes.code("the text to find"), "Counts the matches of a text in all frames of the tab."),
    /** Runs a script. */
    EVAL(Shapes.code("a script"), "Runs the script in the frame, without user activation."),
    /** The Back button. */
    BACK(Shapes.nothing(), "Goes back by one history entry, if there is one."),
    /** The Forward button. */
    FORWARD(Shapes.nothing(), "Goes forward by one history entry, if there is one."),
    /** The Reload button. */
    RELOAD(Shapes.nothing(), "Reloads the tab."),
    /** Closes a tab. */
    CLOSE(Shapes.nothing(), "Closes the tab, after beforeunload."),
    /** Kills a renderer, or the service or process that {@link Step#text} names. */
    KILL(
            Shapes.optional(Shapes.processNameOr(
                    "network", "gpu", "media", "cdm", "plugin", "socket", "rdd", "utility", "gmplugin", "held")),
            "Kills the frame's renderer process, the named service or process, or the renderer that is held."),
    /** Lets {@link Step#number} milliseconds pass. */
    WAIT(Shapes.milliseconds(), "Lets this many milliseconds pass."),
    /** Makes a renderer carry out the attack that {@link Step#text} names. */
    COMPROMISE(
            Shapes.oneOf(
                    "commit-url",
                    "commit-origin",
                    "read-cookies",
                    "read-storage",
                    "fake-message-source",
                    "fake-initiator",
                    "bind-interface",
                    "fake-actor",
                    "bind-privileged",
                    "malformed-message",
                    "read-memory"),
            "Makes the frame's renderer send forged messages, as if an attacker had taken it over.",
            new Field("victim", WebShapes.pageUrl(), "A URL of the site that the attack is aimed at.")),
    /** Replaces a field's text. */
    FILL(
            LocatorShape.locator(),
            "Replaces the text of a field at once.",
            new Field("with", Shapes.anyText(), "The new text.")),
    /** Ticks a box. */
    CHECK(LocatorShape.locator(), "Clicks a check box or a radio button, unless it is checked."),
    /** Clears a box. */
    UNCHECK(LocatorShape.locator(), "Clicks a check box, if it is checked."),
    /** Chooses from a {@code <select>}. */
    SELECT(
            LocatorShape.locator(),
            "Chooses from a select element.",
            new Field("option", Shapes.listOf(Shapes.anyText()), "The value or label of each option to select.")),
    /** Gives a file input the step's {@link Step#files}. */
    UPLOAD(
            LocatorShape.locator(),
            "Chooses files for a file input.",
            new Field("file", Shapes.listOf(WebShapes.pathInFolder()), "Files in or below the scenario's folder.")),
    /** Rests the mouse on an element. */
    HOVER(LocatorShape.locator(), "Waits for an element to be visible, and moves the mouse to it."),
    /** Makes the next navigation to a URL pause at the stage that the option {@code at} names. */
    HOLD(
            WebShapes.address(),
            "Makes the next navigation to the URL pause, until a resume step.",
            new Field(
                    "at",
                    Shapes.oneOf(
                            "beforeunload",
                            "start",
                            "restore",
                            "redirect",
                            "response",
                            "commit",
                            "commit-sent",
                            "unload"),
                    "The stage at which it pauses.")),
    /** Runs a script with the system principal. */
    PRIVILEGED(Shapes.code("a script"), "Runs the script in the parent process, with the system principal."),
    /** Lets a held navigation go on. */
    RESUME(
            Shapes.optional(WebShapes.address()),
            "Lets the navigation to the URL go on, or else the one that has been held longest."),

    /** Sends a push message, as a site's server does. */
    PUSH(
            WebShapes.httpUrl(),
            "Sends a push message to the subscription of the service worker with this scope.",
            new Field("data", Shapes.anyText(), "The text, which is encrypted for the subscription."),
            new Field("encrypted", Shapes.code("base64"), "In place of data: a body that is sent as it is."),
            new Field("ttl", Shapes.integer("seconds", 0, 2_419_200), "How long it may wait for the browser."),
            new Field("topic", Shapes.code("a topic"), "It replaces a waiting message of the same topic.")),

    /** Clicks or closes a notification. */
    NOTIFICATION(
            Shapes.optional(Shapes.code("a part of its title")),
            "Clicks the newest notification whose title contains the text.",
            new Field("action", Shapes.code("an action's name"), "The button to click."),
            new Field(
                    "do", Shapes.oneOf("click", "close"), "Whether the user clicks it, as by default, or closes it.")),
    /** Taps an element. */
    TAP(LocatorShape.locator(), "Taps the centre of the first match with a finger."),
    /** Drags a finger in the direction that {@link Step#text} names. */
    SWIPE(
            Shapes.oneOf("up", "down", "left", "right"),
            "Drags a finger that way, and lets it rest before it lifts.",
            new Field("by", Shapes.integer("pixels", 1, 10_000), "How far the finger goes; by default, 200."),
            fingersOver()),
    /** Moves two fingers to {@link Step#number} percent of their distance. */
    PINCH(
            Shapes.integer("percent", 10, 1000),
            "Moves two fingers to this percentage of their distance: 200 zooms in, and 50 out.",
            fingersOver()),
    /** Does to the picture-in-picture window what {@link Step#text} names. */
    PIP(
            Shapes.oneOf("close", "back-to-tab", "resize"),
            "Closes the picture-in-picture window, puts its video back, or resizes it.",
            new Field("width", Shapes.integer("pixels", 1, 10_000), "The window's new width, for resize."));

    private final Shape value;
    private final String help;
    private final List<Field> options;

    Verb(Shape value, String help, Field... options) {
        this.value = value;
        this.help = help;
        this.options = List.of(options);
    }

    /** What the verb does, in one sentence. */
    String help() {
        return help;
    }

    /** The word in a scenario file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    Field field() {
        return new Field(toString(), value, help);
    }

    String[] requiredOptions() {
        return this == FILL || this == SELECT || this == UPLOAD || this == HOLD
                ? new String[] {options.get(0).key()}
                : new String[0];
    }

    private static Field fingersOver() {
        return new Field("over", LocatorShape.locator(), "Where the touch begins; by default, the frame's centre.");
    }

    private static Field into() {
        return new Field("into", LocatorShape.locator(), "The element that gets the focus first.");
    }

    /** The options that only this verb takes. */
    List<Field> options() {
        return options;
    }
}
