package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.Browser;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.NavigationGate;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.simulator.automation.PageReader;
import dev.cutaway.internal.simulator.time.StepClock;
import dev.cutaway.internal.simulator.wiring.NavigationHolds;
import dev.cutaway.internal.simulator.wiring.ProcessTable;
import dev.cutaway.internal.simulator.wiring.Wiring;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.EventId;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What actions work with, for the whole of a run. */
public final class StepContext {
    private final Wiring wiring;
    private final StepClock clock;
    private final List<Runnable> checksAtRest = new ArrayList<>();
    private final List<NavigationHolds.Hold> ownHolds = new ArrayList<>();
    private EventId stepEvent = EventId.NONE;
    private Person person = Person.ABSENT;
    private int defaultTab;

    public StepContext(Wiring wiring, StepClock clock) {
        this.wiring = wiring;
        this.clock = clock;
    }

    /** Records the event that is the root cause of all that a step does. */
    public void beginStep(int number, String verb, Step step) {
        checksAtRest.clear();
        wiring.simulation().browser().mainSequence().post(() -> {
            stepEvent = tracer().event("step", "Step", Data.of("index", number, "verb", verb));
            wiring.habits().begin(number, step, browser().permissions().user());
            new Replies(step, wiring, person).install();
            UserFiles.prepare(step, browser().storage().files().userDisk(), tracer());
            holds().pauseAtEveryStage(step.json().containsKey("pause") ? Optional.of(tracer()) : Optional.empty());
            browser().rates().userActs();
        });
    }

    /** Who answers in the steps that begin from now on, where a step has no reply of its own. */
    public void letAnswer(Person next) {
        person = next;
    }

    public void warn(String kind, String text) {
        act(() -> wiring.simulation().browser().tracer().warning(kind, text));
    }

    /** Runs a task in the browser, and all that follows from it at this instant. */
    public void act(Runnable task) {
        ask(() -> {
            task.run();
            return true;
        });
    }

    /** Runs the checks that had to wait for the browser to come to rest. */
    public void finishStep() {
        checksAtRest.forEach(Runnable::run);
    }

    /** The number of the tab that a step is aimed at. */
    public int tabNumberOf(Step step) {
        return step.tab().orElse(defaultTab);
    }

    public <V> V ask(Supplier<V> task) {
        return wiring.simulation().call(() -> {
            tracer().causeWhatFollows(stepEvent);
            return task.get();
        });
    }

    void checkAtRest(Runnable check) {
        checksAtRest.add(check);
    }

    /** Use it inside {@link #act} or {@link #ask}. */
    public Browser browser() {
        return wiring.browser();
    }

    Tracer tracer() {
        return wiring.simulation().browser().tracer();
    }

    /** Use it outside {@link #act} and {@link #ask}. */
    public PageReader pages() {
        return new PageReader(wiring);
    }

    /** When the run began, on the pages' calendar. */
    Instant date() {
        return wiring.startDate().date();
    }

    NavigationHolds holds() {
        return wiring.holds();
    }

    void hold(NavigationGate.Point point, Url url) {
        ownHolds.add(holds().add(point, url, tracer()));
    }

    /** Those of {@code hold} steps. A program answers for the holds that it has made itself. */
    public List<String> unreachedHolds() {
        return holds().waiting().stream()
                .filter(ownHolds::contains)
                .map(Object::toString)
                .toList();
    }

    ProcessTable processes() {
        return wiring.processes();
    }

    public StepClock clock() {
        return clock;
    }

    public void makeDefault(FrameTree tab) {
        defaultTab = tab.tab();
    }

    /** Brings the step's tab to the front, and then acts on it. */
    void actOnTab(Step step, Consumer<FrameTree> task) {
        act(() -> browser().frames().activate(tabOf(step)));
        act(() -> task.accept(tabOf(step)));
    }

    /** Brings the step's tab to the front, and then acts on the document of its frame, which must not have crashed. */
    void actOnDocument(Step step, Consumer<RenderFrameHost> task) {
        actOnTab(step, tab -> {
            RenderFrameHost document = step.frame()
                    .map(name -> iframeNamed(name, tab))
                    .orElse(tab.root().current());
            if (document.state() == RenderFrameHost.State.CRASHED) {
                throw new ImpossibleStepException("the frame has crashed; `reload` brings it back");
            }
            task.accept(document);
        });
    }

    /** What the address bar makes of some text. */
    Url resolve(String typed) {
        return browser()
                .addressBar()
                .resolve(typed)
                .orElseThrow(() -> new ImpossibleStepException(
                        Wording.quote(typed) + " is no URL, and the scenario has no `search` engine to send it to"));
    }

    private FrameTree tabOf(Step step) {
        int number = tabNumberOf(step);
        List<FrameTree> open = browser().frames().tabs();
        return open.stream()
                .filter(tab -> tab.tab() == number)
                .findFirst()
                .orElseThrow(() -> new ImpossibleStepException(
                        number == 0 ? "there is no tab to act on" : "tab " + number + " is not open",
                        "the open tabs are",
                        open.stream()
                                .map(tab ->
                                        tab.tab() + " (" + tab.root().current().url() + ")")
                                .toList(),
                        "`open` one first"));
    }

    private static RenderFrameHost iframeNamed(String name, FrameTree tab) {
        List<RenderFrameHost> iframes = tab.documents().stream().skip(1).toList();
        return iframes.stream()
                .filter(iframe -> iframe.frame().owner().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ImpossibleStepException(
                        "tab %d has no iframe named %s".formatted(tab.tab(), Wording.quote(name)),
                        "its iframes are named",
                        iframes.stream()
                                .map(iframe -> iframe.frame().owner().name())
                                .filter(each -> !each.isEmpty())
                                .distinct()
                                .toList(),
                        iframes.isEmpty() ? "it has no iframe at all" : "none of its iframes has a `name` attribute"));
    }
}
