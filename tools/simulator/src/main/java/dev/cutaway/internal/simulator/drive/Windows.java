package dev.cutaway.internal.simulator.drive;

import dev.cutaway.internal.browser.Browser;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.tab.Dialogs;
import dev.cutaway.internal.protocol.automation.AutomationError;
import dev.cutaway.internal.protocol.frame.LocalFrameHost.DialogType;
import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.simulator.automation.AutomationException;
import dev.cutaway.internal.simulator.steps.StepContext;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** The tabs and popups. Each goes by its main frame, and must be open. */
public record Windows(StepContext context) {
    /** A dialog that waits for its answer. */
    public record Prompt(DialogType type, String message) {}

    /** Oldest first. */
    public List<FrameId> all() {
        return browser().frames().tabs().stream().map(tab -> tab.root().id()).toList();
    }

    /** An empty tab, at the front. */
    public FrameId open() {
        return context.ask(() -> {
            FrameTree tab = browser().tabs().openFor(Url.ABOUT_BLANK, UserContext.ORDINARY);
            browser().navigator().navigateTyped(tab, Url.ABOUT_BLANK);
            return tab.root().id();
        });
    }

    public int number(FrameId window) {
        return tab(window).tab();
    }

    /** A tab that a page has opened takes the place of the main window, which it shares. */
    public void show(FrameId window, Optional<Rect> mainWindow) {
        FrameTree tab = tab(window);
        if (!browser().frames().frontTab().equals(Optional.of(tab))) {
            context.act(() -> browser().frames().activate(tab));
        }
        mainWindow
                .filter(bounds -> !tab.placement().ownWindow()
                        && !bounds.equals(tab.placement().bounds()))
                .ifPresent(bounds -> place(window, bounds));
    }

    public WindowPlacement placement(FrameId window) {
        return tab(window).placement();
    }

    /** The screen grows to hold the window. */
    public void place(FrameId window, Rect bounds) {
        WindowPlacement old = placement(window);
        Size screen = new Size(
                Math.max(old.screen().width(), bounds.width()),
                Math.max(old.screen().height(), bounds.height()));
        context.act(() -> browser()
                .frames()
                .place(tab(window), new WindowPlacement(screen, bounds, old.ownWindow(), old.hasBars())));
    }

    public void navigate(FrameId window, Url url) {
        context.act(() -> browser().navigator().navigateTyped(tab(window), url));
    }

    public void traverse(FrameId window, int offset) {
        context.act(() -> browser().history().go(tab(window), offset));
    }

    public void reload(FrameId window) {
        context.act(() -> browser().navigator().reload(tab(window)));
    }

    public void close(FrameId window) {
        context.act(() -> browser().tabs().close(tab(window)));
    }

    /** Empty, too, if the window has closed. */
    public Optional<Prompt> prompt(FrameId window) {
        return dialog(window).map(shown -> new Prompt(shown.type(), shown.message()));
    }

    public void answer(FrameId window, boolean accept, Optional<String> typed) {
        dialog(window).ifPresent(shown -> context.act(() -> browser().dialogs().answer(shown, accept, typed)));
    }

    private Optional<Dialogs.Shown> dialog(FrameId window) {
        return find(window).flatMap(browser().dialogs()::openIn);
    }

    FrameTree tab(FrameId window) {
        return find(window)
                .orElseThrow(() -> new AutomationException(AutomationError.NO_DOCUMENT, "the window has closed"));
    }

    private Optional<FrameTree> find(FrameId window) {
        return browser().frames().tabs().stream()
                .filter(tab -> tab.root().id().equals(window))
                .findFirst();
    }

    private Browser browser() {
        return context.browser();
    }
}
