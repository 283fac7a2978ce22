package dev.cutaway.internal.renderer.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.dom.ElementState;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.events.MouseState;
import dev.cutaway.internal.renderer.events.PointerEvent;
import dev.cutaway.internal.renderer.html.Focus;
import dev.cutaway.internal.renderer.html.forms.FormControl;
import dev.cutaway.internal.renderer.html.forms.HtmlFormElement;
import dev.cutaway.internal.renderer.html.forms.HtmlInputElement;
import dev.cutaway.internal.renderer.html.forms.HtmlSelectElement;
import dev.cutaway.internal.renderer.html.forms.TextControl;
import dev.cutaway.internal.renderer.layout.Box;
import dev.cutaway.internal.renderer.layout.BoxTree;
import dev.cutaway.internal.renderer.view.FrameView;
import dev.cutaway.internal.renderer.view.ScrollOffsets;
import dev.cutaway.internal.renderer.view.Trigger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns keys into <a href="https://w3c.github.io/uievents/#events-keyboard-event-order">keyboard events</a> at the focused element. */
public final class KeyboardHandler {
    private static final double LINE = 40;

    /** Chromium keeps an eighth of the old page in view. */
    private static final double PAGE = 0.875;

    private final PageFocus focus;

    public KeyboardHandler(PageFocus focus) {
        this.focus = focus;
    }

    public void handle(boolean down, String key, Set<String> held) {
        FrameView view = focus.focusedView().orElse(null);
        Element target = view == null
                ? null
                : Focus.of(view.document())
                        .element()
                        .or(view.document()::body)
                        .orElse(view.document().documentElement());
        if (view == null || target == null) {
            return;
        }
        if (!down) {
            if (target.dispatch(new KeyboardEvent("keyup", key, held)) && key.equals(" ") && isButton(target)) {
                click(target);
            }
            return;
        }
        boolean isShortcut = held.stream().anyMatch(modifier -> !modifier.equals("Shift"));
        if (!key.equals("Escape") && !KeyboardEvent.isModifier(key) && !isShortcut) {
            view.frame().notifyUserActivation();
        }
        boolean makesText = !isShortcut && (KeyboardEvent.isCharacter(key) || key.equals("Enter"));
        if (target.dispatch(new KeyboardEvent("keydown", key, held))
                && (!makesText || target.dispatch(new KeyboardEvent("keypress", key, held)))) {
            if (held.isEmpty() || (makesText && target instanceof TextControl)) {
                byDefault(view, target, key);
            } else if (!KeyboardEvent.isModifier(key)) {
                withModifiers(view, target, key, held);
            }
        }
    }

    private void withModifiers(FrameView view, Element target, String key, Set<String> held) {
        String chord = String.join("+", new TreeSet<>(held)) + "+" + key;
        if (chord.equals("Shift+Tab")) {
            focusNext(view, target, true);
        } else if ((chord.equals("Control+a") || chord.equals("Meta+a")) && target instanceof TextControl field) {
            field.setSelectionRange(0, field.value().length());
        } else if (!chord.matches("Shift\\+\\S")) {
            view.document().scope().notSimulated("the browser's own shortcut " + chord);
        }
    }

    private void byDefault(FrameView view, Element target, String key) {
        if (key.equals("Tab")) {
            focusNext(view, target, false);
        } else if (key.equals("Enter") && target instanceof HtmlInputElement input && !isPushButton(input)) {
            focus.editor().commit();
            input.form().ifPresent(HtmlFormElement::submitImplicitly);
        } else if (target instanceof TextControl field && !isButton(field)) {
            focus.editor().press(field, key);
        } else if (key.equals("Enter") && (isButton(target) || target.hasState(ElementState.LINK))) {
            click(target);
        } else if (target instanceof HtmlSelectElement) {
            view.document().scope().notSimulated("choosing from a menu by key");
        } else if (!key.equals(" ") || !isButton(target)) {
            scroll(view, key);
        }
    }

    /** In tree order, within the frame. */
    private void focusNext(FrameView view, Element current, boolean backwards) {
        BoxTree boxes = view.layout(Trigger.BROWSER);
        List<Element> order =
                new ArrayList<>(view.document().descendants(Element.class).toList());
        if (backwards) {
            Collections.reverse(order);
        }
        int first = Focus.of(view.document()).element().isPresent() ? order.indexOf(current) + 1 : 0;
        for (Element element : order.subList(first, order.size())) {
            Box box = boxes.boxOf(element);
            if (box != null) {
                if (element.is("iframe")) {
                    view.document().scope().notSimulated("the Tab key to move focus into an iframe");
                } else if (PageFocus.isFocusable(element)
                        && !element.attribute("tabindex").orElse("").startsWith("-")) {
                    view.scrolling().reveal(box, box.borderBox(), ScrollOffsets.NEAREST);
                    focus.moveTo(view, element);
                    return;
                }
            }
        }
        focus.moveTo(view, null);
    }

    private static void scroll(FrameView view, String key) {
        Box viewport = view.layout(Trigger.BROWSER).viewport();
        double page = viewport.scrollport().height() * PAGE;
        Point delta = switch (key) {
            case "ArrowDown" -> new Point(0, LINE);
            case "ArrowUp" -> new Point(0, -LINE);
            case "ArrowRight" -> new Point(LINE, 0);
            case "ArrowLeft" -> new Point(-LINE, 0);
            case "PageDown", " " -> new Point(0, page);
            case "PageUp" -> new Point(0, -page);
            case "End" -> new Point(0, viewport.maxScroll().y());
            case "Home" -> new Point(0, -viewport.maxScroll().y());
            default -> Point.ZERO;
        };
        view.scrolling().scrollTo(viewport, view.scrolling().offset(viewport).plus(delta));
    }

    private static void click(Element target) {
        target.dispatch(new PointerEvent("click", EventInit.INPUT, MouseState.NONE, null));
    }

    private static boolean isButton(Element element) {
        return element instanceof FormControl control
                && (isPushButton(control)
                        || control.type().equals("checkbox")
                        || control.type().equals("radio"));
    }

    private static boolean isPushButton(FormControl control) {
        return List.of("button", "submit", "reset", "image").contains(control.type());
    }
}
