package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.privileged.ActorPlace;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The tabs and frames as the parent's script walks them: {@code gBrowser}, and a {@code BrowsingContext} for each frame. */
final class BrowsingContexts {
    private final PrivilegedScope scope;
    private final Collection<ParentManager> places;
    private final Map<Integer, FrameId> mainFrames = new TreeMap<>();
    private final Map<FrameId, FrameId> parents = new HashMap<>();
    private final Map<FrameId, JsObject> objects = new HashMap<>();
    private final Map<Integer, JsObject> tabs = new HashMap<>();
    private Optional<Integer> selected = Optional.empty();

    /** @param places a live view */
    BrowsingContexts(PrivilegedScope scope, Collection<ParentManager> places) {
        this.scope = scope;
        this.places = places;
        JsObject browser = scope.defineObject(scope.realm().global(), "gBrowser");
        scope.defineGetter(
                browser,
                "tabs",
                () -> mainFrames.keySet().stream().map(this::tab).toList());
        scope.defineGetter(
                browser,
                "browsers",
                () -> mainFrames.keySet().stream().map(this::browserOf).toList());
        scope.defineGetter(
                browser,
                "selectedTab",
                () -> selected.filter(mainFrames::containsKey).map(this::tab));
        scope.defineGetter(
                browser,
                "selectedBrowser",
                () -> selected.filter(mainFrames::containsKey).map(this::browserOf));
        scope.defineAbsent(browser, "gBrowser.", "addTab addTrustedTab removeTab tabContainer");
    }

    void select(Optional<Integer> tab) {
        selected = tab;
    }

    void didMeet(ActorPlace.InFrame document) {
        document.parent()
                .ifPresentOrElse(
                        parent -> places.stream()
                                .filter(place -> place.place().id() == parent)
                                .forEach(place -> parents.put(document.frame(), frameOf(place))),
                        () -> mainFrames.put(document.tab(), document.frame()));
    }

    void didCloseTab(int tab) {
        mainFrames.remove(tab);
        tabs.remove(tab);
    }

    private JsObject tab(int number) {
        return tabs.computeIfAbsent(number, unused -> (JsObject) scope.realm()
                .toJs(Map.of(
                        "linkedBrowser",
                        Map.of("browsingContext", of(Objects.requireNonNull(mainFrames.get(number)))))));
    }

    private JsValue browserOf(int tab) {
        return tab(tab).get("linkedBrowser");
    }

    JsObject of(FrameId frame) {
        return objects.computeIfAbsent(frame, unused -> {
            JsObject context = scope.realm().newObject();
            context.define("id", frame.value());
            scope.defineGetter(
                    context, "currentWindowGlobal", () -> shownIn(frame).map(ActorManager::object));
            scope.defineGetter(
                    context,
                    "parent",
                    () -> Optional.ofNullable(parents.get(frame)).map(this::of));
            scope.defineGetter(context, "top", () -> of(topOf(frame)));
            scope.defineGetter(
                    context, "children", () -> childrenOf(frame).map(this::of).toList());
            scope.define(
                    context,
                    "getAllBrowsingContextsInSubtree",
                    arguments -> subtree(frame).map(this::of).toList());
            return context;
        });
    }

    private FrameId topOf(FrameId frame) {
        FrameId parent = parents.get(frame);
        return parent == null ? frame : topOf(parent);
    }

    private Stream<ParentManager> shown() {
        return places.stream().filter(ParentManager::isCurrent);
    }

    private Optional<ParentManager> shownIn(FrameId frame) {
        return shown().filter(place -> frameOf(place).equals(frame)).reduce((older, newer) -> newer);
    }

    /** In the order of their making. */
    private Stream<FrameId> childrenOf(FrameId frame) {
        return shown().map(BrowsingContexts::frameOf)
                .filter(child -> frame.equals(parents.get(child)))
                .distinct()
                .sorted(Comparator.comparing(FrameId::value));
    }

    private Stream<FrameId> subtree(FrameId frame) {
        return Stream.concat(Stream.of(frame), childrenOf(frame).flatMap(this::subtree));
    }

    private static FrameId frameOf(ParentManager window) {
        return window.place().document().orElseThrow().frame();
    }
}
