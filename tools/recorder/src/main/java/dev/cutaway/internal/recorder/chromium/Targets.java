package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.DevToolsEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Attaches to every tab and out-of-process frame as it appears, and keeps track of them. */
final class Targets {
    /** A refresh that is no slower counts as a redirect, which a step waits for. */
    private static final Duration QUICK_REFRESH = Duration.ofSeconds(1);

    private record FrameInSession(String session, String frame) {}

    private final DevTools devTools;
    private final JsonObject viewport;
    /** Target ids in order of creation, closed tabs too. A tab's is also its main frame's id. */
    private final List<String> tabs = new ArrayList<>();

    private final Map<String, String> sessions = new HashMap<>();
    private final Map<FrameInSession, Long> contexts = new HashMap<>();
    private final Set<String> loading = new HashSet<>();
    private final Set<String> crashed = new HashSet<>();
    private final Map<String, String> browserContexts = new HashMap<>();
    private String incognito = "";
    private long refreshDue = System.nanoTime();

    Targets(DevTools devTools, JsonObject viewport) {
        this.viewport = viewport;
        this.devTools = devTools;
        devTools.onEvent(this::onEvent);
        autoAttach(DevTools.BROWSER, "page");
        devTools.await("the first tab", () -> !tabs.isEmpty());
        // That tab stays open, uncounted, so that closing the scenario's last one does not end the browser.
        tabs.clear();
    }

    /** Opens a tab and gives its number. */
    int open(String url, Optional<String> browserContext) {
        String target = browserContext
                .map(id -> devTools.call(DevTools.BROWSER, "Target.createTarget", "url", url, "browserContextId", id))
                .orElseGet(() -> devTools.call(DevTools.BROWSER, "Target.createTarget", "url", url))
                .string("targetId");
        devTools.await("the new tab", () -> tabs.contains(target));
        return tabs.indexOf(target) + 1;
    }

    /** An off-the-record browser context: that of the private tabs, or a new one if none is open. */
    String incognito() {
        if (browserContexts.entrySet().stream()
                .noneMatch(tab ->
                        sessions.containsKey(tab.getKey()) && tab.getValue().equals(incognito))) {
            incognito = devTools.call(DevTools.BROWSER, "Target.createBrowserContext")
                    .string("browserContextId");
        }
        return incognito;
    }

    List<Integer> openTabs() {
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < tabs.size(); i++) {
            if (sessions.containsKey(tabs.get(i))) {
                open.add(i + 1);
            }
        }
        return open;
    }

    String targetOf(int tab) {
        if (!openTabs().contains(tab)) {
            throw new BrowserException("there is no tab %d; the open tabs are %s".formatted(tab, openTabs()));
        }
        return tabs.get(tab - 1);
    }

    String sessionOf(int tab) {
        return Objects.requireNonNull(sessions.get(targetOf(tab)));
    }

    /** The session of a frame that is the root of its process's subtree, unless that process has died. */
    Optional<String> liveSessionOf(String frame) {
        return Optional.ofNullable(sessions.get(frame)).filter(session -> !crashed.contains(session));
    }

    /** The context in which the page's own scripts run. */
    long contextOf(String session, String frame) {
        Long context = contexts.get(new FrameInSession(session, frame));
        if (context == null) {
            throw new BrowserException("the frame runs no scripts");
        }
        return context;
    }

    boolean isLoading() {
        return refreshDue - System.nanoTime() > 0
                || loading.stream().anyMatch(session -> sessions.containsValue(session) && !crashed.contains(session));
    }

    private void onEvent(DevToolsEvent event) {
        JsonObject params = event.params();
        switch (event.method()) {
            case "Target.attachedToTarget" -> attach(params.string("sessionId"), params.object("targetInfo"));
            case "Target.detachedFromTarget" -> sessions.values().remove(params.string("sessionId"));
            case "Inspector.targetCrashed" -> crashed.add(event.session());
            case "Inspector.targetReloadedAfterCrash" -> crashed.remove(event.session());
            case "Runtime.executionContextCreated" -> noteContext(event.session(), params.object("context"));
            case "Page.frameStartedLoading" -> {
                if (tabs.contains(params.string("frameId"))) {
                    loading.add(event.session());
                }
            }
            case "Page.frameStoppedLoading" -> {
                if (tabs.contains(params.string("frameId"))) {
                    loading.remove(event.session());
                }
            }
            case "Page.frameScheduledNavigation" -> {
                if (params.string("reason").endsWith("Refresh") && params.longValue("delay") <= 1) {
                    refreshDue = System.nanoTime() + QUICK_REFRESH.toNanos();
                }
            }
            default -> {}
        }
    }

    private void noteContext(String session, JsonObject context) {
        JsonObject about = context.object("auxData");
        if (about.flag("isDefault")) {
            contexts.put(new FrameInSession(session, about.string("frameId")), context.longValue("id"));
        }
    }

    /** Auto-attach pauses a worker even when its filter leaves workers out, so they are attached to be resumed. */
    private void attach(String session, JsonObject target) {
        String type = target.string("type");
        if (!type.equals("worker")) {
            sessions.put(target.string("targetId"), session);
            List.of("Page", "Runtime", "Inspector").forEach(domain -> devTools.send(session, domain + ".enable"));
        }
        if (type.equals("page")) {
            devTools.send(
                    session,
                    "Emulation.setDeviceMetricsOverride",
                    "width",
                    viewport.optionalInt("width").orElse(1280),
                    "height",
                    viewport.optionalInt("height").orElse(800),
                    "deviceScaleFactor",
                    1,
                    "mobile",
                    false);
        }
        if (!type.equals("worker")) {
            // Its random delays would make no two runs agree.
            devTools.send(session, "FedCm.enable", "disableRejectionDelay", true);
        }
        if (target.optionalString("browserContextId").equals(Optional.of(incognito))) {
            blockThirdPartyCookies(session);
        }
        autoAttach(session, "iframe", "worker");
        devTools.send(session, "Runtime.runIfWaitingForDebugger");
        if (type.equals("page")) {
            tabs.add(target.string("targetId"));
            browserContexts.put(target.string("targetId"), target.string("browserContextId"));
        }
    }

    /** A real incognito window does so by itself, but a context that DevTools makes does not count as one. */
    private void blockThirdPartyCookies(String session) {
        devTools.send(session, "Network.enable");
        devTools.send(
                session,
                "Network.setCookieControls",
                "enableThirdPartyCookieRestriction",
                true,
                "disableThirdPartyCookieMetadata",
                true,
                "disableThirdPartyCookieHeuristics",
                true);
    }

    private void autoAttach(String session, String... types) {
        List<Map<String, String>> filter =
                Stream.of(types).map(type -> Map.of("type", type)).toList();
        devTools.send(
                session,
                "Target.setAutoAttach",
                "autoAttach",
                true,
                "waitForDebuggerOnStart",
                true,
                "flatten",
                true,
                "filter",
                filter);
    }
}
