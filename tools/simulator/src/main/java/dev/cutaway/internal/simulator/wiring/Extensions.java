package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.browser.extensions.Extension;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.web.url.MatchPattern;
import dev.cutaway.internal.web.url.Origin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Installs a scenario's {@code extensions}. */
final class Extensions {
    private Extensions() {}

    static List<Extension> of(Scenario scenario, EngineRules rules) {
        return scenario.settings().objects("extensions").stream()
                .map(json -> extension(json, rules))
                .toList();
    }

    private static Extension extension(JsonObject json, EngineRules rules) {
        Map<String, String> files = new LinkedHashMap<>();
        json.object("files").forEach((path, text) -> files.put(path, text.toString()));
        return new Extension(
                Origin.tuple(rules.extensionScheme(), json.string("id"), -1),
                files,
                json.objects("content_scripts").stream()
                        .map(Extensions::contentScript)
                        .toList(),
                json.strings("web_accessible_resources"));
    }

    private static Extension.ContentScript contentScript(JsonObject json) {
        return new Extension.ContentScript(
                json.strings("matches").stream()
                        .map(pattern -> MatchPattern.parse(pattern).orElseThrow())
                        .toList(),
                json.strings("js"),
                json.flag("all_frames"),
                Extension.RunAt.valueOf(
                        json.optionalString("run_at").orElse("document_idle").toUpperCase(Locale.ROOT)));
    }
}
