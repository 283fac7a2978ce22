package dev.cutaway.internal.renderer.frame;

import dev.cutaway.internal.protocol.frame.FrameAutomation;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.dom.ElementState;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.events.MouseEvent;
import dev.cutaway.internal.renderer.events.MouseState;
import dev.cutaway.internal.renderer.events.PointerEvent;
import dev.cutaway.internal.renderer.html.Focus;
import dev.cutaway.internal.renderer.html.HtmlElement;
import dev.cutaway.internal.renderer.script.ScriptSource;
import dev.cutaway.internal.renderer.selector.SelectorList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** What a scenario's steps do in a document. */
record Automation(RenderFrame host) implements FrameAutomation {
    private static final int MAX_CANDIDATES = 12;

    @Override
    public void evaluate(String script) {
        host.window().ifPresent(window -> {
            if (window.canRunScript()) {
                window.runScript(new ScriptSource(script, "eval step"));
            } else {
                window.notSimulated("an eval step in a sandbox without allow-scripts");
            }
        });
    }

    @Override
    public CompletableFuture<ClickResult> click(String selector) {
        return CompletableFuture.completedFuture(SelectorList.parse(selector)
                .map(parsed ->
                        host.window().map(window -> click(window, parsed)).orElse(new ClickResult.NoMatch(List.of())))
                .orElse(new ClickResult.BadSelector("it is no valid CSS selector")));
    }

    private static ClickResult click(Window window, SelectorList selector) {
        Optional<Element> element = selector.select(window.document()).findFirst();
        if (element.isEmpty()) {
            return new ClickResult.NoMatch(window.document()
                    .descendants(Element.class)
                    .filter(each -> !each.id().isEmpty() || each.is("a") || each.is("button") || each.is("input"))
                    .map(each -> each.id().isEmpty() ? each.localName() : "#" + each.id())
                    .distinct()
                    .limit(MAX_CANDIDATES)
                    .toList());
        }
        window.post(() -> press(window, element.get()));
        return new ClickResult.Clicked();
    }

    private static void press(Window window, Element element) {
        MouseState down = new MouseState(0, 0, 0, 0, 0, 1, 1, Set.of());
        MouseState up = new MouseState(0, 0, 0, 0, 0, 0, 1, Set.of());
        window.notifyUserActivation();
        if (!element.hasState(ElementState.DISABLED)) {
            element.dispatch(new PointerEvent("pointerdown", EventInit.INPUT, down, null));
            if (element.dispatch(new MouseEvent("mousedown", EventInit.INPUT, down, null))) {
                Focus.of(window.document())
                        .moveTo(element instanceof HtmlElement control && control.isFocusable() ? control : null);
            }
            element.dispatch(new PointerEvent("pointerup", EventInit.INPUT, up, null));
            element.dispatch(new MouseEvent("mouseup", EventInit.INPUT, up, null));
            element.dispatch(new PointerEvent("click", EventInit.INPUT, up, null));
        }
    }
}
