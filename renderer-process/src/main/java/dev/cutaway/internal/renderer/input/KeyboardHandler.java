package dev.cutaway.internal.renderer.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.dom.ElementState;
import dev.cutaway.internal.renderer.dom.Node;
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
import java.util.List;

/** Turns keys into <a href="https://w3c.github.io/uievents/#events-keyboard-event-order">keyboard events</a> at the focused element. */
public final class KeyboardHandler {
    private static final double LINE = 40;

    /** Chromium keeps an eighth of the old page in view. */
    private static final double PAGE = 0.875;

    private final PageFocus focus;

    public KeyboardHandler(PageFocus focus) {
        this.focus = focus;
    }

    public void handle(boolean down, String key) {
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
            if (target.dispatch(new KeyboardEvent("keyup", key)) && key.equals(" ") && isButton(target)) {
                click(target);
            }
            return;
        }
        if (!key.equals("Escape")) {
            view.frame().notifyUserActivation();
        }
        boolean makesText = KeyboardEvent.isCharacter(key) || key.equals("Enter");
        if (target.dispatch(new KeyboardEvent("keydown", key))
                && (!makesText || target.dispatch(new KeyboardEvent("keypress", key)))) {
            byDefault(view, target, key);
        }
    }

    private void byDefault(FrameView view, Element target, String key) {
        if (key.equals("Tab")) {
            focusNext(view, target);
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
    private void focusNext(FrameView view, Element current) {
        BoxTree boxes = view.layout(Trigger.BROWSER);
        for (Node node = current.following(view.document()); node != null; node = node.following(view.document())) {
            Box box = node instanceof Element element ? boxes.boxOf(element) : null;
            if (box != null && node instanceof Element element) {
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
