package dev.cutaway.internal.simulator.profile;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.permissions.PermissionStore;
import dev.cutaway.internal.protocol.permissions.Permission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The user's decisions in a profile. The field is optional. */
final class PermissionJson {
    private PermissionJson() {}

    static JsonObject write(PermissionStore.Saved saved) {
        List<JsonObject> decisions = saved.decisions().entrySet().stream()
                .map(decision -> JsonObject.empty()
                        .with("name", decision.getKey().permission().toString())
                        .with("holder", decision.getKey().holder())
                        .with("embedder", decision.getKey().embedder().orElse(null))
                        .with("allowed", decision.getValue()))
                .toList();
        return JsonObject.empty().with("decisions", decisions).with("usedSites", saved.usedSites());
    }

    static PermissionStore.Saved read(JsonObject json) {
        Map<PermissionStore.Key, Boolean> decisions = new LinkedHashMap<>();
        for (JsonObject decision : json.objects("decisions")) {
            String name = decision.string("name");
            Permission permission = Permission.named(name)
                    .orElseThrow(() -> new IllegalArgumentException("no permission is called " + name));
            decisions.put(
                    new PermissionStore.Key(
                            permission, decision.string("holder"), decision.optionalString("embedder"), 0),
                    decision.flag("allowed"));
        }
        return new PermissionStore.Saved(decisions, List.copyOf(json.strings("usedSites")));
    }
}
