package dev.cutaway.internal.simulator.profile;

import static dev.cutaway.internal.simulator.profile.StoredValues.each;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.history.SavedFrame;
import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.ScrollState;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The stored form of a tab's history. */
final class TabJson {
    private TabJson() {}

    static JsonObject write(Profile.SavedTab tab) {
        return JsonObject.empty()
                .with("index", tab.index())
                .with("container", StoredValues.container(tab.context()))
                .with("entries", tab.entries().stream().map(TabJson::writeFrame).toList());
    }

    static Profile.SavedTab read(JsonObject json) {
        return new Profile.SavedTab(
                each(json, "entries", TabJson::readFrame), json.intValue("index"), StoredValues.context(json));
    }

    /** Format 1 has only the main frame's URL for each entry. */
    static Profile.SavedTab readUrls(JsonObject json) {
        List<String> urls = json.strings("entries");
        return new Profile.SavedTab(
                IntStream.range(0, urls.size())
                        .mapToObj(i -> SavedFrame.of(i, Url.of(urls.get(i))))
                        .toList(),
                json.intValue("index"),
                UserContext.ORDINARY);
    }

    private static JsonObject writeFrame(SavedFrame frame) {
        SavedFrame.Document document = frame.document();
        return JsonObject.empty()
                .with("url", frame.url().href())
                .with("entry", frame.entry())
                .with("document", document.number())
                .with("origin", document.origin().map(Origin::toString).orElse(null))
                .with("hidesUrl", document.hidesUrl())
                .with("srcdoc", document.srcdoc().orElse(null))
                .with("state", frame.state().map(StoredValues::base64).orElse(null))
                .with("key", frame.identity().map(EntryIdentity::key).orElse(null))
                .with("id", frame.identity().map(EntryIdentity::id).orElse(null))
                .with(
                        "navigationState",
                        frame.identity()
                                .flatMap(EntryIdentity::state)
                                .map(StoredValues::base64)
                                .orElse(null))
                .with("scrollX", frame.scroll().offset().x())
                .with("scrollY", frame.scroll().offset().y())
                .with("manualScroll", frame.scroll().manual())
                .with(
                        "frames",
                        frame.children().entrySet().stream()
                                .map(child -> writeFrame(child.getValue()).with("name", child.getKey()))
                                .toList());
    }

    private static SavedFrame readFrame(JsonObject json) {
        Map<String, SavedFrame> children = new TreeMap<>();
        each(json, "frames", child -> child).forEach(child -> children.put(child.string("name"), readFrame(child)));
        return new SavedFrame(
                json.intValue("entry"),
                Url.of(json.string("url")),
                json.optionalString("state").map(StoredValues::bytes),
                json.optionalString("key")
                        .map(key -> new EntryIdentity(
                                key,
                                json.string("id"),
                                json.optionalString("navigationState").map(StoredValues::bytes))),
                new ScrollState(
                        new Point(json.doubleValue("scrollX"), json.doubleValue("scrollY")), json.flag("manualScroll")),
                new SavedFrame.Document(
                        json.intValue("document"),
                        json.optionalString("origin").map(StoredValues::origin),
                        json.flag("hidesUrl"),
                        json.optionalString("srcdoc")),
                children);
    }
}
